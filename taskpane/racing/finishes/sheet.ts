import { t } from "../../../src/text/language";
import type { SheetPlan } from "../../sheets/plan";
import { TABLE_FIELDS } from "../regatta-columns";
import { FINISH_ROWS, NAMES, type NewRegatta, roomForTimes, sheet, table, title } from "../sheet-parts";

export function finishesSheet({ input }: NewRegatta): SheetPlan {
  const finishes = table(NAMES.finishes, TABLE_FIELDS.finishes, input.finishes);
  return sheet(
    t`Finishes`,
    t`Type a finish time (19:42:10, 19.42.10 or 194210), an elapsed time, or a code such as DNF. A boat with none is DNC.`,
    [title(), finishes, ...roomForTimes(finishes, FINISH_ROWS)],
  );
}
