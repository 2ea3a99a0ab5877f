import { regattaStandings } from "../functions/regatta";
import "../test/support/functions";
import { regatta } from "./made-up/races";
import { type Finding, shown, timeSideBySide } from "./measure";

const BOATS = 60;
const RACES = 30;

/** A season's standings from clock times as text, against copying the same cells through JSON. */
export function standings(): Finding[] {
  const { entries, races, finishes, settings } = regatta(BOATS, RACES);
  const cells = [entries, races, finishes, settings] as unknown as Parameters<typeof regattaStandings>;
  const rows = regattaStandings(...cells).length;
  if (rows !== 1 + BOATS) throw new Error(`REGATTA_STANDINGS gave ${rows} rows for ${BOATS} boats.`);
  const [copying, scoring] = timeSideBySide(
    [() => JSON.parse(JSON.stringify(cells)), () => regattaStandings(...cells)],
    101,
    30,
  );
  return [
    {
      name: `REGATTA_STANDINGS for ${BOATS} boats in ${RACES} races, against a JSON round trip`,
      figure: scoring / copying,
      unit: "×",
      atMost: 15,
      detail: `${shown(scoring)} ms and ${shown(copying)} ms`,
    },
  ];
}
