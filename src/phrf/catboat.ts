import { InputError } from "../tables/input-error";
import { FIELDS, type PhrfRecord } from "./fields";
import { messages } from "./messages";

const FORE_OF_THE_MAST = ["i", "j", "lp", "sacf", "g", "msl", "alu", "ale", "asf", "amg", "mg"] as const;

/** Any of these would be left out of her rating without a word. */
export function checkCatboat(record: PhrfRecord): void {
  const key = FORE_OF_THE_MAST.find((each) => record[each] !== undefined);
  if (key) throw new InputError(messages.catboatHas(FIELDS[key].header));
}
