import { t } from "../text/language";
import { declareNotes, fault, warning } from "../text/notes";

export const messages = declareNotes("finrating", {
  disagrees: warning(
    (rating: string, given: string, computed: string) =>
      t`${rating} is ${given}, but the allowances give ${computed}.`,
  ),
  unknownSource: fault(
    () =>
      t`Source must be a time-on-distance number, a table of allowances with its wind speeds, or the certificates table with its header row.`,
  ),
  boatNeeded: fault(() => t`Say which boat: give her sail number or reference number as the third argument.`),
  boatWithoutTable: fault(
    () => t`A boat can be looked up only in the certificates table, with its header row.`,
  ),
});
