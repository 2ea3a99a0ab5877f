import { type AllowanceRow, ROW_LABELS, WIND_ANGLES } from "../../orc/allowances";
import type { ResultTable } from "../../tables/results";
import { phrase, t, translate } from "../../text/language";
import { type Comparison, favoured, type Side } from "./compare";
import { polarOf } from "./polar";

const LEGS: readonly [AllowanceRow, string][] = [
  ["Beat", phrase("Upwind")],
  ["R90", phrase("Beam reach")],
  ["Run", phrase("Downwind")],
  ["WL", phrase("Windward/leeward")],
  ["CR", phrase("All-purpose course")],
];

/** The winds that both certificates cover. */
export function windSpeedsOf({ conditions }: Comparison): number[] {
  return [...new Set(conditions.map(({ windSpeed }) => windSpeed))];
}

/** Neighbouring winds are joined: "4–8, 20 kt". */
function windsFavouring(comparison: Comparison, row: AllowanceRow, side: Side): string {
  const runs: number[][] = [[]];
  for (const condition of comparison.conditions.filter((each) => each.row === row)) {
    if (favoured(comparison, condition) === side) runs[runs.length - 1].push(condition.windSpeed);
    else runs.push([]);
  }
  const spans = runs
    .filter(({ length }) => length > 0)
    .map((run) => (run.length > 1 ? `${run[0]}–${run[run.length - 1]}` : run[0]));
  return spans.length > 0 ? t`${spans.join(", ")} kt` : t`never`;
}

/** The winds in which each wins on corrected time, on the main points of sail and courses. */
export function favouredTable(comparison: Comparison): ResultTable {
  const sides = [comparison.boat, comparison.other];
  const scored = LEGS.filter(([row]) =>
    comparison.conditions.some((each) => each.row === row && each.gain !== undefined),
  );
  return {
    columns: [t`Sailing`, ...sides.map(({ name }) => name)].map((header) => ({ header, format: "text" })),
    rows: scored.map(([row, name]) => [
      translate(name),
      ...sides.map((side) => windsFavouring(comparison, row, side)),
    ]),
  };
}

/** The polar diagram's figures: both boats' best angles, and their speeds through the water. */
export function polarTable({ boat, other }: Comparison, windSpeed: number): ResultTable {
  const polars = [boat, other].map(({ certificate }) => polarOf(certificate.allowances, windSpeed));
  const line = (label: string, row: AllowanceRow, part: "speed" | "angle"): (string | number)[] => [
    label,
    ...polars.map((polar) => {
      const point = polar.find((each) => each.row === row);
      if (!point) return "";
      return part === "angle" ? `${point.angle.toFixed(1)}°` : point.speed;
    }),
  ];
  const rows = [
    line(t`Beat angle`, "Beat", "angle"),
    line(t`Speed on the beat`, "Beat", "speed"),
    ...WIND_ANGLES.map((angle) => line(ROW_LABELS[`R${angle}`], `R${angle}`, "speed")),
    line(t`Speed on the run`, "Run", "speed"),
    line(t`Gybe angle`, "Run", "angle"),
  ];
  return {
    columns: [
      { header: t`Knots in ${windSpeed} kt`, format: "text" },
      ...[boat, other].map(({ name }) => ({ header: name, format: 2 })),
    ],
    rows: rows.filter(([, ...values]) => values.some((value) => value !== "")),
  };
}
