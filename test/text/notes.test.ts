import { InputError } from "../../src/tables/input-error";
import { addPhrases, t, withLanguage } from "../../src/text/language";
import {
  declareNotes,
  distinct,
  fault,
  information,
  inWords,
  notesCell,
  isKind,
  placed,
  warning,
} from "../../src/text/notes";

const notes = declareNotes("boat", {
  late: warning((minutes: number) => t`She is ${minutes} minutes late.`),
  lost: fault(() => t`She is lost.`),
});

test("a note has a code, a severity and its values", () => {
  expect(notes.late(5)).toMatchObject({ code: "boat.late", severity: "warning", values: [5] });
  expect(isKind(notes.late(5), notes.lost, notes.late)).toBe(true);
  expect(isKind(notes.late(5), notes.lost)).toBe(false);
});

test("a note is worded in the language in which it is shown, not that in which it was made", () => {
  addPhrases("fi", { "She is {0} minutes late.": "Vene on {0} minuuttia myöhässä." });
  const note = notes.late(5);
  expect(withLanguage("fi", () => inWords([note]))).toBe("Vene on 5 minuuttia myöhässä.");
});

test("faults come first, and in a cell information stands behind its sign", () => {
  const { early } = declareNotes("boat", { early: information(() => "She is early.") });
  const all = [early(), notes.late(5), notes.lost()];
  expect(inWords(all)).toBe("She is lost. She is 5 minutes late. She is early.");
  expect(notesCell(all)).toBe("She is lost. She is 5 minutes late. ⓘ She is early.");
  expect([notesCell([early()]), notesCell([])]).toEqual(["ⓘ She is early.", ""]);
});

test("a note that is shown elsewhere keeps its kind, and says what it is about", () => {
  const note = placed(notes.lost(), { race: "3" }, (sentence) => `Race 3: ${sentence}`);
  expect(note).toMatchObject({ code: "boat.lost", severity: "fault", about: { race: "3" } });
  expect(note.text()).toBe("Race 3: She is lost.");
});

test("notes are the same only if their kind, values and place are", () => {
  const inRace = (race) => placed(notes.lost(), { race }, (sentence) => `${race}: ${sentence}`);
  const all = [notes.late(5), notes.late(6), notes.late(5), inRace("1"), inRace("2"), inRace("1")];
  expect(distinct(all).map((note) => note.text())).toEqual([
    "She is 5 minutes late.",
    "She is 6 minutes late.",
    "1: She is lost.",
    "2: She is lost.",
  ]);
});

test("a refusal carries its note", () => {
  const error = new InputError(notes.lost());
  expect([error.message, error.note.code]).toEqual(["She is lost.", "boat.lost"]);
  expect(new InputError("No.").note).toMatchObject({ code: "input.refused", severity: "fault" });
});
