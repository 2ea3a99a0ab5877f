import type { OmrResult } from "../../src/omr/rate-boat";
import { staleRatingDate } from "../../src/omr/rating-date";
import { weighingTable } from "../../src/omr/weighing";
import { t } from "../../src/text/language";
import { type Holding, leadsOf } from "../components/holding";
import { registerHoldings } from "../registers/holdings";
import { today } from "../today";
import { OMR_CERTIFICATE } from "./certificate-kind";

export function omrHoldings(): Promise<Holding[]> {
  return registerHoldings(OMR_CERTIFICATE, ({ cells, settings }, boats) => {
    const due = weighingTable(cells, settings, today(), true).rows.length;
    return leadsOf(
      [staleRatingDate(cells, settings, today()), t`Bring the Rating date up to date`, "omr-register"],
      [
        boats.some(({ result }) => (result as OmrResult | undefined)?.provisional),
        t`Set the length factor: the ratings are provisional`,
        "omr-audit",
      ],
      [due, t`Boats that are due for weighing: ${due}`, "omr-weighing"],
    );
  });
}
