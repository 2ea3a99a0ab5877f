import { SAMPLE_BOATS } from "../../../src/finrating/sail-check/sample";
import { BOAT_FIELDS } from "../../../src/finrating/sail-check/fields";
import { checkBoats } from "../../../src/finrating/sail-check/verdict";
import { notesCell } from "../../../src/text/notes";
import { gridOf } from "../../support/tables";

const TYPES = gridOf([{ Type: "Kuikka 27", P: 9.2, E: 3.1, J: 3.1, HLP: 4.6, HLU: 9.7, SL: 9.5, SHW: 5.6 }]);
const SOUND = Object.fromEntries(
  Object.entries(SAMPLE_BOATS[0]).map(([key, value]) => [
    BOAT_FIELDS[key].header,
    value === false ? "no" : value,
  ]),
);
const notesOf = (boat) => notesCell(checkBoats(gridOf([boat]), TYPES)[0].notes);

test("a boat that is measured in full needs no action, though she has no asymmetric", () => {
  expect(notesOf(SOUND)).toBe("ⓘ Her type's entry sets no limit to: SFL.");
});

test("an asymmetric that is counted and not measured does", () => {
  expect(notesOf({ ...SOUND, Spinnakers: 1, Asymmetrics: 1 })).toMatch(
    /^Not measured: Asym SL, Asym SHW, TPS\./,
  );
});

test("so does a column that was left out and may be one of ours", () => {
  expect(notesOf({ ...SOUND, Stayssail: "yes" })).toMatch(/^[^ⓘ]*Stayssail/);
});
