export interface ChartSeries {
  name: string;
  /** All but bars can share a chart. Uprights are points with a labelled line through each, from top to bottom. */
  kind: "dots" | "rings" | "crosses" | "line" | "dashed" | "uprights" | "bars";
  /** An x that is text is a category. A point's name shows when it is pointed at. */
  points: { x: number | string; y: number; name?: string }[];
}

export interface Axis {
  title: string;
  /** Of the figures shown when a point is pointed at. */
  decimals?: number;
}

export interface ChartSpec {
  /** What a screen reader says in place of the picture. */
  label: string;
  x: Axis;
  y: Axis;
  series: ChartSeries[];
  /** For bars: x's categories run down the side, and the chart is as tall as they need. */
  horizontal?: boolean;
  /** Called with a category when its row of a horizontal chart is clicked. Offer the keyboard another way. */
  onPick?(category: string): void;
}

/** The x values that are text, in the order in which they first appear. */
export function categoriesOf({ series }: ChartSpec): string[] {
  const xs = series.flatMap(({ points }) => points.map(({ x }) => x));
  return [...new Set(xs.filter((x) => typeof x === "string"))];
}

export interface PolarSpec {
  /** What a screen reader says in place of the picture. */
  label: string;
  /** Two at most. Angles are degrees from the wind, and speeds are knots. A marked point gets a dot. */
  curves: { name: string; points: { angle: number; speed: number; marked: boolean }[] }[];
}
