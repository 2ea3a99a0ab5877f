// A list that is pasted on the sheet may lack its race, or have each whole line in one cell.
import { cellText } from "../../../src/tables/cells";
import { raceKey } from "../../../src/scoring/series/race-names";
import { cellReader, type Cells, type RowChange } from "./changes";
import { matcherOf, readLine } from "./line";
import { type Night, RESULT_KEYS } from "./night";
import { timeText } from "./proposal";

/** What makes finishes of this race of the rows that have no race, or have a time or a code in Sail. */
export function looseRowChanges(night: Night): RowChange[] {
  const { regatta, race, raceCell, codes } = night;
  const read = cellReader("finishes", regatta.input.finishes);
  const match = matcherOf(night);

  function parted(from: Cells): Cells | undefined {
    if (RESULT_KEYS.some((key) => from[key]) || "key" in regatta.findEntry(from.sail)) return undefined;
    const { query, result: { time, codes: given, ...more } = {} } = readLine(cellText(from.sail), match, {
      codes,
    });
    // Without her hour, a line needs the preview of a list that is pasted in the pane.
    if ((time ? time.hours === undefined : !given) || Object.keys(more).length > 0) return undefined;
    const finish = time && (time.dated ?? timeText(time.hours! * 3600 + time.seconds));
    return {
      sail: query,
      [night.kind === "elapsed" ? "elapsed" : "finish"]: finish ?? "",
      code: given?.text ?? "",
    };
  }

  return regatta.finishTable.rows.flatMap(({ index, record }): RowChange[] => {
    if (!record.sail || (record.race && raceKey(regatta.nameOf(record.race)) !== raceKey(race.name)))
      return [];
    const from = read(index, ["race", "sail", ...RESULT_KEYS]);
    const cells = parted(from);
    const lacksRace = !from.race && RESULT_KEYS.some((key) => from[key]);
    return cells || lacksRace
      ? [{ part: "finishes", from, to: { ...from, ...cells, race: from.race || raceCell } }]
      : [];
  });
}
