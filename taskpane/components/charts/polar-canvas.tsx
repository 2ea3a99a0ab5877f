import type { Theme } from "@fluentui/react-components";
import {
  Chart,
  type ChartDataset,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  type Plugin,
  PointElement,
  Tooltip,
} from "chart.js";
import { type ReactElement, useEffect, useRef } from "react";
import { t } from "../../../src/text/language";
import type { PolarSpec } from "./chart-spec";

Chart.register(LineController, LineElement, PointElement, LinearScale, Legend, Tooltip);

type ThemeValue = (token: keyof Theme) => string;
type Point = PolarSpec["curves"][number]["points"][number] & { x: number; y: number };

const COLOURS: (keyof Theme)[] = ["colorPaletteBlueForeground2", "colorPaletteDarkOrangeForeground1"];
const SPOKES = [0, 30, 60, 90, 120, 150, 180];
/** In pixels: the room for the labels around the outer ring. */
const MARGIN = { left: 34, right: 34, top: 18, bottom: 18 };

function place(angle: number, speed: number): { x: number; y: number } {
  const radians = (angle * Math.PI) / 180;
  return { x: speed * Math.sin(radians), y: speed * Math.cos(radians) };
}

/** Chart.js's radial charts space their angles evenly, so this is a line chart on rings and spokes. */
function polarGrid(top: number, step: number, theme: ThemeValue): Plugin<"line"> {
  return {
    id: "polarGrid",
    // A knot is as long across as it is up, whatever the pane's width.
    afterLayout({ scales: { x, y }, chartArea: { left, top: y0, width, height } }) {
      const radius = Math.min(width - MARGIN.left - MARGIN.right, (height - MARGIN.top - MARGIN.bottom) / 2);
      const [centreX, centreY] = [left + (width - radius) / 2, y0 + height / 2];
      Object.assign(x, { left: centreX, right: centreX + radius });
      Object.assign(y, { top: centreY - radius, bottom: centreY + radius });
      x.configure();
      y.configure();
    },
    beforeDatasetsDraw({ ctx, scales: { x, y } }) {
      const [centreX, centreY] = [x.getPixelForValue(0), y.getPixelForValue(0)];
      const knot = x.getPixelForValue(1) - centreX;
      if (knot <= 0) return;
      ctx.save();
      ctx.strokeStyle = theme("colorNeutralStroke2");
      ctx.fillStyle = theme("colorNeutralForeground2");
      ctx.font = `11px ${theme("fontFamilyBase")}`;
      ctx.textBaseline = "middle";
      ctx.textAlign = "right";
      for (let speed = step; speed <= top; speed += step) {
        ctx.beginPath();
        ctx.arc(centreX, centreY, speed * knot, -Math.PI / 2, Math.PI / 2);
        ctx.stroke();
        ctx.fillText(t`${speed} kt`, centreX - 5, centreY - speed * knot);
      }
      ctx.textAlign = "center";
      for (const angle of SPOKES) {
        const [end, label] = [place(angle, top * knot), place(angle, top * knot + 14)];
        ctx.beginPath();
        ctx.moveTo(centreX, centreY);
        ctx.lineTo(centreX + end.x, centreY - end.y);
        ctx.stroke();
        ctx.fillText(`${angle}°`, centreX + label.x + 3, centreY - label.y);
      }
      ctx.restore();
    },
  };
}

function datasets({ curves }: PolarSpec, theme: ThemeValue): ChartDataset<"line", Point[]>[] {
  return curves.map(({ name, points }, index) => ({
    label: name,
    data: points.map((point) => ({ ...point, ...place(point.angle, point.speed) })),
    tension: 0.3,
    clip: false,
    borderWidth: 2,
    borderDash: index === 0 ? [] : [5, 4],
    borderColor: theme(COLOURS[index]),
    backgroundColor: theme(COLOURS[index]),
    pointStyle: index === 0 ? "circle" : "triangle",
    pointRadius: points.map(({ marked }) => (marked ? 4 : 0)),
    pointHitRadius: 8,
    order: -index,
  }));
}

export default function PolarCanvas(spec: PolarSpec): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  // A canvas can't use CSS variables, so it is drawn afresh on every render, which a change of theme causes too.
  useEffect(() => {
    const style = getComputedStyle(canvas.current!);
    const theme: ThemeValue = (token) => style.getPropertyValue(`--${token}`).trim();
    const fastest = Math.max(1, ...spec.curves.flatMap(({ points }) => points.map(({ speed }) => speed)));
    const step = Math.ceil(fastest / 7);
    const top = Math.ceil(fastest / step) * step;
    const labels = { color: theme("colorNeutralForeground2"), usePointStyle: true, boxHeight: 8 };
    const chart = new Chart<"line", Point[]>(canvas.current!, {
      type: "line",
      data: { datasets: datasets(spec, theme) },
      plugins: [polarGrid(top, step, theme)],
      options: {
        animation: false,
        maintainAspectRatio: false,
        scales: {
          x: { type: "linear", display: false, min: 0, max: top },
          y: { display: false, min: -top, max: top },
        },
        plugins: {
          legend: { position: "bottom", reverse: true, labels },
          tooltip: {
            callbacks: {
              title: () => "",
              label: ({ raw, dataset }) => {
                const { speed, angle } = raw as Point;
                return t`${dataset.label ?? ""}: ${speed.toFixed(2)} kt at ${angle}°`;
              },
            },
          },
        },
      },
    });
    return () => chart.destroy();
  });
  return <canvas ref={canvas} role="img" aria-label={spec.label} />;
}
