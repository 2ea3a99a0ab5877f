import type { Plugin } from "chart.js";
import type { ChartSeries } from "./chart-spec";

/** In pixels: the width of a line of text on its side, and its distance from its upright and from the chart's edge. */
const TEXT = 13;
const GAP = 3;

/** Draws a line through each point of the uprights, and each series' name once, where there is room. The legend has them all. */
export function uprights(
  series: readonly ChartSeries[],
  font: string,
  background: string,
): Plugin<"line" | "bar"> {
  const drawn = series.filter(({ points }) => points.length > 0);
  return {
    id: "uprights",
    beforeDatasetsDraw(chart) {
      const { ctx, chartArea } = chart;
      const { top, bottom, left, right } = chartArea;
      const shown = drawn.flatMap(({ kind, name }, at) => {
        if (kind !== "uprights" || !chart.isDatasetVisible(at)) return [];
        const colour = chart.data.datasets[at].borderColor as string;
        return [{ name, colour, points: chart.getDatasetMeta(at).data }];
      });
      ctx.save();
      ctx.setLineDash([3, 3]);
      for (const { colour, points } of shown) {
        Object.assign(ctx, { strokeStyle: colour, lineWidth: 1 }).beginPath();
        for (const { x } of points) {
          ctx.moveTo(x, top);
          ctx.lineTo(x, bottom);
        }
        ctx.stroke();
      }
      // After a quarter turn, text runs upwards, and (x, y) is drawn at (-y, x).
      ctx.rotate(-Math.PI / 2);
      Object.assign(ctx, { font, textBaseline: "middle", textAlign: "left" });
      const taken: number[] = [];
      const isFree = (x: number): boolean =>
        x > left + TEXT / 2 && x < right - TEXT / 2 && taken.every((other) => Math.abs(other - x) >= TEXT);
      for (const { name, colour, points } of shown) {
        const places = points.flatMap(({ x, y }) =>
          [1, -1].map((side) => ({ x: x + side * (TEXT / 2 + 1), y })),
        );
        const place = places.find(({ x }) => isFree(x));
        if (!place) continue;
        taken.push(place.x);
        const { width } = ctx.measureText(name);
        const start = -(place.y > (top + bottom) / 2 ? top + GAP + width : bottom - GAP);
        ctx.fillStyle = background;
        ctx.fillRect(start, place.x - TEXT / 2, width, TEXT);
        ctx.fillStyle = colour;
        ctx.fillText(name, start, place.x);
      }
      ctx.restore();
    },
  };
}
