import type { Cell } from "../tables/cells";
import { shown } from "../tables/messages";
import { t } from "../text/language";
import { declareNotes, fault, information, warning } from "../text/notes";
import { ruleInWords } from "./code-words";
import { standardCode } from "./standard-codes";

export const messages = declareNotes("code", {
  unknown: fault(
    (cell: Cell, codes: readonly string[], name: string) =>
      t`Code is ${shown(cell)}; expected one of: ${codes.join(", ")}.` +
      ` ${t`For a code of your own, add a setting such as "${name} points" = "finishers + 2".`}`,
  ),
  badRule: fault(
    (code: string, cell: Cell) =>
      t`${code} points is ${shown(cell)}; expected a number, or one rule such as "starters + 1", "finishers + 2", "place + 2", "place + 20%", "average", "average of counted", "like DNF" or "typed". A comma and "not discardable" or "not a starter" may follow.`,
  ),
  addedOrFixed: fault(
    (code: string, points: number) =>
      t`${code} points is ${points}, which is ambiguous. Type what it adds, such as "place + 2" or "place + 20%", or else "fixed ${points}".`,
  ),
  likeUnknown: fault(
    (code: string, other: string) => t`${code} points is like ${shown(other)}, which is no code with points.`,
  ),
  likeItself: fault(
    (code: string) => t`${code} points leads back to ${code}. Give one of the codes its points.`,
  ),
  needsPlainPoints: fault(
    (code: string) => t`${code} points must be a number, or entries, starters or finishers plus a number.`,
  ),
  misspelt: fault(
    (code: string, meant: string) =>
      t`Did you mean "${meant} points"? If ${code} is a code of your own, add its name in quotes: 5, "Guest".`,
  ),
  unused: warning(
    (code: string, meant: string) =>
      t`No boat has the code ${code}.` +
      ` ${t`Did you mean "${meant} points"? If ${code} is a code of your own, add its name in quotes: 5, "Guest".`}`,
  ),

  byDefault: information(
    (code: string) =>
      t`${code} scores ${ruleInWords(standardCode(code)!)}, unless the setting "${code} points" says otherwise.`,
  ),
  betterThanPlace: warning(
    (code: string, given: number, earned: number) =>
      t`Her penalty makes her score better: ${given} is typed, and her place is worth ${earned}. To add points, clear Points and type ${code} +${given} under Code.`,
  ),
  betterThanCode: warning(
    (code: string, given: number, due: number) =>
      t`Her points are typed as ${given}, but ${code} scores ${due}. Clear Points, unless that is meant.`,
  ),
  belowCode: information(
    (code: string, given: number, due: number) =>
      t`Her points are typed as ${given}, where ${code} would score ${due}.`,
  ),
  includesPenalty: information(
    (given: number, codes: string) => t`Her ${given} points are taken to include ${codes}.`,
  ),
  nobodyFinished: information(
    () => t`Nobody finished, so the race is not scored. The setting "Nobody finished" can make it count.`,
  ),
});
