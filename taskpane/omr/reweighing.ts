import { FIELDS } from "../../src/omr/fields";
import { penaltyStart } from "../../src/omr/weight";
import type { Day } from "../../src/tables/dates";
import type { Texts } from "../../src/tables/field-text";
import { readField } from "../../src/tables/fields";
import { attempt } from "../../src/tables/input-error";
import { t } from "../../src/text/language";

/** §6.4: a boat that is weighed again keeps her penalty, or gets it early, unless she gets a new date too. */
export function reweighingQuestion(saved: Texts, typed: Texts, today: Day): string | undefined {
  const weighed = attempt(() => readField(FIELDS.weighed, saved.weighed));
  if (typeof weighed !== "number" || "weighed" in typed) return undefined;
  const isReweighed = typed.cell1?.trim() || (typed.wm?.trim() && penaltyStart(weighed) <= today);
  if (!isReweighed) return undefined;
  return t`Her weight is new, but Weighed is still ${saved.weighed}. If she was weighed again, type that day: the ten-year penalty counts from it (§6.4).`;
}
