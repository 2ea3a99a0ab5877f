import type { Grid, Value } from "../../tables/cells";
import { type Column, NOTES, type ResultTable, tabulate } from "../../tables/results";
import { notesCell } from "../../text/notes";
import { readScoringSettings } from "../settings";
import { hasFinishes, scoreFinishes } from "./finishes";
import { messages } from "./messages";
import type { Standing } from "./ranking";
import { readResults, type Shown } from "./results";
import { scoreSeries, type Series, standingsOf } from "./series";

/** A plain counted score stays a number. A code follows the points, and a discard is in brackets. */
export function scoreCell(score: Standing["scores"][number]): Value | undefined {
  if (typeof score !== "object") return score && "ABN";
  if (score.unreadable) return undefined;
  const { points, codes, discarded } = score;
  const shown = codes ? `${points} ${codes.text}` : points;
  return discarded ? `(${shown})` : shown;
}

function seriesColumns(
  races: readonly string[],
  shown: Shown = { boat: true, class: true },
): Column<Standing>[] {
  const text = (header: string, key: "sail" | "boat" | "class"): Column<Standing> => ({
    header,
    format: "text",
    value: (standing) => standing[key],
  });
  return [
    { header: "Rank", format: 0, value: ({ rank }) => rank },
    text("Sail", "sail"),
    ...(shown.boat ? [text("Boat", "boat")] : []),
    ...(shown.class ? [text("Class", "class")] : []),
    ...races.map((header, at) => ({ header, value: ({ scores }: Standing) => scoreCell(scores[at]) })),
    { header: "Total", value: ({ total }) => total },
    { header: "Nett", value: ({ nett }) => nett },
    {
      ...NOTES,
      value: ({ notes, tieBreak }) => notesCell(tieBreak ? [...notes, messages[tieBreak]()] : notes),
    },
  ];
}

/** What belongs to no boat is reported in a row below the standings. */
export function standingsTable(series: Series, shown?: Shown): ResultTable {
  const { races, notes } = series;
  const rest: Standing[] = notes.length > 0 ? [{ sail: "", boat: "", class: "", scores: [], notes }] : [];
  return tabulate(seriesColumns(races, shown), [...standingsOf(series), ...rest]);
}

export function seriesTable(results: Grid, settingsGrid?: Grid): ResultTable {
  const settings = readScoringSettings(settingsGrid);
  if (hasFinishes(results)) {
    const { series, shown } = scoreFinishes(results, settings);
    return standingsTable(series, shown);
  }
  const { shown, ...input } = readResults(results, settings.codes);
  return standingsTable(scoreSeries({ ...input, settings }), shown);
}
