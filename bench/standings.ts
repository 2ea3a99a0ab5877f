import { regattaStandings } from "../functions/regatta";
import "../test/support/functions";
import { regatta } from "./made-up/races";
import { type Finding, shown, timeSideBySide } from "./measure";

const BOATS = 60;
const RACES = 30;

type Cells = Parameters<typeof regattaStandings>;

function against(name: string, cells: unknown[], boats: number, atMost: number): Finding {
  const rows = regattaStandings(...(cells as Cells)).length;
  if (rows !== 1 + boats) throw new Error(`REGATTA_STANDINGS gave ${rows} rows for ${boats} boats.`);
  const [copying, scoring] = timeSideBySide(
    [() => JSON.parse(JSON.stringify(cells)), () => regattaStandings(...(cells as Cells))],
    101,
    30,
  );
  return {
    name: `${name}, against a JSON round trip`,
    figure: scoring / copying,
    unit: "×",
    atMost,
    detail: `${shown(scoring)} ms and ${shown(copying)} ms`,
  };
}

/** A season's standings from clock times as text, against copying the same cells through JSON. */
export function standings(): Finding[] {
  const { entries, races, finishes, settings } = regatta(BOATS, RACES);
  const withPhs = entries.map((row, at) => [...row, at === 0 ? "PHS" : row[2]]);
  const scorings = [
    ["Scoring", "Rating column", "Progressive"],
    ["OMR", "", ""],
    ["PHS", "PHS", "PHS"],
  ];
  const name = `REGATTA_STANDINGS for ${BOATS} boats in ${RACES} races`;
  return [
    against(name, [entries, races, finishes, settings], BOATS, 15),
    against(
      "The same under OMR and PHS",
      [withPhs, races, finishes, settings, [], [], scorings],
      2 * BOATS,
      40,
    ),
  ];
}
