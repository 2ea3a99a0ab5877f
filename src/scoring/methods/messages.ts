import type { Cell } from "../../tables/cells";
import { shown } from "../../tables/messages";
import { t } from "../../text/language";
import { declareNotes, fault, warning } from "../../text/notes";

export const messages = declareNotes("method", {
  needsSetting: fault((method: string, setting: string) => t`${method} needs the setting ${setting}.`),
  baseOnly: fault(
    () =>
      t`The constant 600 of §6.4 and §6.5 fits only the base FinRating. Set Wind to base, or score by time on time.`,
  ),
  wrongWind: fault((method: string, choices: string) => t`With ${method}, Wind is one of: ${choices}.`),
  badWind: fault(
    (cell: Cell) => t`Wind is ${shown(cell)}; expected base, light, heavy, low, medium, high, or knots.`,
  ),
  windInKnots: fault(() => t`With ORC PCS, Wind is in knots, or blank for the implied wind.`),
  noSuchNumber: fault((name: string) => t`ORC publishes no ${name}. Change ORC number or Wind.`),
  wrongCourse: fault((method: string) => t`${method} has no number for a constructed course. Use ORC PCS.`),
  needsLegs: fault(() => t`A constructed course needs its legs.`),
  someLegWinds: fault(() => t`Give a Wind speed for every leg, or for none.`),
  notPhrf: warning(
    (rating: number) => t`Rating is ${rating}, which doesn't look like PHRF seconds. Check Method.`,
  ),
  notTimeOnTime: fault(
    (system: string, method: string) =>
      t`${system} needs time on time, which ${method} is not. Change Method to ToT, or Progressive to none.`,
  ),
  noRating: fault((column: string, cause = "") => t`She has no ${column} in the ratings. ${cause}`.trim()),
});
