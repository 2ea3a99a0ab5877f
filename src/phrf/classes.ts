// A list of classes supplies figures through columns of the register, so whatever reads a register has them too.
import { InputError } from "../tables/input-error";
import type { Note } from "../text/notes";
import { FIELDS, type PhrfRecord } from "./fields";
import { messages } from "./messages";

/** For each figure that a class supplies, the field that it is looked up into. */
export const SUPPLIED = { base: "classBase", js: "classJs", standardI: "classI" } as const;
export const SUPPLIED_KEYS = Object.keys(SUPPLIED) as (keyof typeof SUPPLIED)[];

/** Her class's figure fills each blank of hers. */
export function withClassFigures(given: PhrfRecord, notes: Note[]): PhrfRecord {
  let record = given;
  for (const key of SUPPLIED_KEYS) {
    const [own, ofClass] = [given[key], given[SUPPLIED[key]]];
    if (ofClass === undefined) continue;
    if (own === undefined) record = { ...record, [key]: ofClass };
    else if (own !== ofClass) notes.push(messages.notHerClass(FIELDS[key].header, own, ofClass));
  }
  if (record.base === undefined && given.design) throw new InputError(messages.noClass(given.design));
  return record;
}
