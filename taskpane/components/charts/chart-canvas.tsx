import type { Theme } from "@fluentui/react-components";
import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  type ChartDataset,
  type ChartOptions,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
} from "chart.js";
import { type ReactElement, useEffect, useRef } from "react";
import { display } from "../../../src/tables/display";
import { type Axis, categoriesOf, type ChartSpec, type ChartSeries } from "./chart-spec";
import { uprights } from "./uprights";

Chart.register(BarController, BarElement, LineController, LineElement, PointElement);
Chart.register(CategoryScale, LinearScale, Legend, Tooltip);

type Kind = "line" | "bar";
type Points = ChartSeries["points"];
type ThemeValue = (token: keyof Theme) => string;

/** By a series' place in the list. An empty series keeps its colour from the others. */
const COLOURS: (keyof Theme)[] = [
  "colorBrandForeground1",
  "colorPaletteRedForeground1",
  "colorPaletteBlueForeground2",
  "colorPaletteMarigoldForeground1",
  "colorPaletteBerryForeground1",
  "colorNeutralForeground3",
];

const LINE = { type: "line", borderWidth: 2, pointRadius: 0, pointHitRadius: 6, pointStyle: "line" } as const;
/** The lower order is drawn on top. */
const MARKS = { type: "line", showLine: false, order: -1 } as const;
const LOOKS = {
  dots: { ...MARKS, pointRadius: 2.5 },
  rings: { ...MARKS, pointRadius: 8, pointHoverRadius: 9, borderWidth: 2 },
  crosses: { ...MARKS, pointRadius: 5, pointHoverRadius: 6, pointStyle: "crossRot", borderWidth: 2 },
  line: LINE,
  dashed: { ...LINE, borderDash: [5, 4] },
  uprights: { ...MARKS, pointRadius: 3.5, pointStyle: "rectRot" },
  bars: { type: "bar", pointStyle: "rect", categoryPercentage: 0.75, barPercentage: 1 },
} satisfies Record<ChartSeries["kind"], Partial<ChartDataset<Kind, Points>>>;

function datasets({ series, horizontal }: ChartSpec, theme: ThemeValue): ChartDataset<Kind, Points>[] {
  return series.flatMap(({ name, kind, points }, index) => {
    // Green and red bars would read as good and bad.
    const colour = theme(COLOURS[(kind === "bars" ? index + 2 : index) % COLOURS.length]);
    const dataset = {
      ...LOOKS[kind],
      label: name,
      data: points,
      ...(horizontal && { parsing: { xAxisKey: "y", yAxisKey: "x" } }),
      borderColor: colour,
      backgroundColor: kind === "rings" ? "transparent" : colour,
    };
    return points.length > 0 ? [dataset] : [];
  });
}

/** Chart.js cuts off a label that is wider than about half the chart. */
function inLines(label: string): string[] {
  return label.length > 24 ? label.replace(": ", ":\n").split("\n") : [label];
}

function options(spec: ChartSpec, theme: ThemeValue): ChartOptions<Kind> {
  const { x, y, horizontal, onPick } = spec;
  const text = {
    color: theme("colorNeutralForeground2"),
    font: { family: theme("fontFamilyBase"), size: 11 },
  };
  const scale = ({ title }: Axis): object => ({
    title: { ...text, display: true, text: title },
    ticks: text,
    grid: { color: theme("colorNeutralStroke2") },
  });
  const labels = categoriesOf(spec);
  const along = { ...scale(x), ...(labels.length > 0 ? { type: "category", labels } : { type: "linear" }) };
  const rows = {
    ...along,
    title: { display: false },
    ticks: { ...text, autoSkip: false, callback: (at: number) => inLines(labels[at]) },
    grid: { display: false },
  };
  const scales = horizontal ? { x: { ...scale(y), type: "linear" }, y: rows } : { x: along, y: scale(y) };
  return {
    animation: false,
    maintainAspectRatio: false,
    // The pane's tables have decimal points in every language.
    locale: "en",
    indexAxis: horizontal ? "y" : "x",
    scales: scales as ChartOptions<Kind>["scales"],
    onClick(event, _, { scales: { y: side } }) {
      const at = event.y ?? -1;
      if (horizontal && at > side.top && at < side.bottom) onPick?.(labels[side.getValueForPixel(at)!]);
    },
    plugins: {
      legend: { position: "bottom", labels: { ...text, usePointStyle: true, boxHeight: 8 } },
      tooltip: {
        displayColors: false,
        callbacks: {
          title: ([{ raw, dataset }]) => (raw as Points[number]).name ?? dataset.label,
          label: ({ raw }) => [
            `${x.title}: ${display((raw as Points[number]).x, x.decimals)}`,
            `${y.title}: ${display((raw as Points[number]).y, y.decimals)}`,
          ],
        },
      },
    },
  };
}

/** The only module that imports Chart.js, so that it is loaded with the first chart. */
export default function ChartCanvas(spec: ChartSpec): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  // A canvas can't use CSS variables, so it is drawn afresh on every render, which a change of theme causes too.
  useEffect(() => {
    const style = getComputedStyle(canvas.current!);
    const theme: ThemeValue = (token) => style.getPropertyValue(`--${token}`).trim();
    const chart = new Chart<Kind, Points>(canvas.current!, {
      type: spec.series.some(({ kind }) => kind === "bars") ? "bar" : "line",
      data: { datasets: datasets(spec, theme) },
      options: options(spec, theme),
      plugins: [uprights(spec.series, `11px ${theme("fontFamilyBase")}`, theme("colorNeutralBackground1"))],
    });
    return () => chart.destroy();
  });
  return <canvas ref={canvas} role="img" aria-label={spec.label} />;
}
