// What a table's headings mean for the records under them.
import { isKind, type Note } from "../text/notes";
import type { Fields } from "./fields";
import { messages } from "./messages";
import type { OtherRow, OtherRows } from "./other-rows";

const CLOCK = /\b\d\d?[:.]\d\d\b/;
const MOST_BESIDE_A_ROW = 3;

/** Adds to a record what the headings say of it. `at` is its position in the table's body. */
export type Sections = (at: number, record: Record<string, unknown>, notes: Note[]) => void;

/**
 * In a register, a heading is the division of the boats under it. In a race it is their class, if every boat is under
 * one that names a class. A heading that may have been meant so, or that may be a boat, gets a note on the row next to it.
 * `records` gives the position of each record.
 */
export function sectionsOf(fields: Fields, others: OtherRows, records: () => readonly number[]): Sections {
  if (others.all.size + others.bareNames.size === 0) return () => undefined;
  if ("division" in fields)
    return (at, record) => void (others.headingOver(at) && (record.division ??= others.headingOver(at)));
  const rows = records();
  const under = new Set(rows.map((at) => others.headingOver(at)));
  const used = [...others.all.values()].filter(({ kind, text }) => kind === "heading" && under.has(text));
  const areClasses = under.size > 1 && !under.has(undefined) && used.every(({ namesClass }) => namesClass);

  const starts = new Set(used.map(({ text }) => CLOCK.exec(text)?.[0]).filter(Boolean));

  /** A key to the codes, such as "DNF = did not finish", says nothing of any boat. */
  function noteOf({ kind, text, guessed }: OtherRow, isBetween: boolean): Note | undefined {
    if (kind === "remark" && !text.includes("=") && fields.code?.isTelltale?.(text))
      return messages.unreadRemark(text);
    if (guessed) return messages.takenAsHeading(text);
    return kind === "heading" && isBetween && "class" in fields && !areClasses
      ? messages.unusedHeading(text)
      : undefined;
  }
  const beside = new Map<number, Note[]>();
  let next = 0;
  for (const [at, other] of others.all) {
    while (rows[next] < at) next++;
    const note = noteOf(other, next > 0 && next < rows.length);
    const row = rows[Math.min(next, rows.length - 1)];
    if (note) beside.set(row, [...(beside.get(row) ?? []), note].slice(0, MOST_BESIDE_A_ROW));
  }
  return (at, record, notes) => {
    if (others.bareNames.has(at) && "finish" in fields)
      notes.push(messages.takenAsBoat(others.bareNames.get(at)!));
    notes.push(
      ...(beside.get(at) ?? []).filter((note) => !record.class || !isKind(note, messages.unusedHeading)),
    );
    const heading = others.headingOver(at) ?? "";
    if (starts.size > 1 && CLOCK.test(heading) && record.finish && !record.start)
      notes.push(messages.startInHeading(heading));
    if (!areClasses || record.class || !("class" in fields)) return;
    record.class = others.headingOver(at);
    notes.push(messages.classFromHeading(others.headingOver(at)!));
  };
}
