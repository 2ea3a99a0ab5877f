import type { OmrRecord } from "../../src/omr/fields";
import { messages } from "../../src/omr/messages";
import { penaltyStart } from "../../src/omr/weight";
import type { OmrResult } from "../../src/omr/rate-boat";
import { OMR } from "../../src/omr/rule";
import { lengthFactorText, type OmrSettings } from "../../src/omr/settings";
import type { RatedBoat } from "../../src/register/rate";
import { isoDate } from "../../src/tables/dates";
import { phrase, t } from "../../src/text/language";
import type { CertificateKind } from "../registers/certificate/kind";
import { OMR_REGISTER } from "./kind";

function resultOf({ result }: RatedBoat): OmrResult | undefined {
  return result as OmrResult | undefined;
}

function lengthFactorLine({ lengthFactor }: OmrSettings, boat: RatedBoat): string {
  const used = String(resultOf(boat)?.lf);
  if (boat.record.lf) return t`Length factor: ${used}, given for this boat.`;
  if (lengthFactor === undefined) return t`Length factor: not set, so ${used} is used.`;
  if (typeof lengthFactor === "number") return t`Length factor: ${used}.`;
  return t`Length factor: by rated length (${lengthFactorText(lengthFactor)}).`;
}

export const OMR_CERTIFICATE: CertificateKind = {
  register: OMR_REGISTER,
  history: { sheet: phrase("OMR history"), table: "OmrHistory" },
  ignored: ["published"],
  remarked: ["notation", "items"],
  title: () => t`Offshore Multihull Rating certificate`,
  remarks: ({ record: { notation, items } }) => [
    ...(notation ? [messages.notation(String(notation))] : []),
    ...(items ? [messages.weighedItems(String(items))] : []),
  ],
  provisional: (boat) => (resultOf(boat)?.provisional ? t`The length factor has not been set.` : undefined),
  caution(grid, boat, today) {
    const { weighed, rw, published } = boat.record as OmrRecord;
    const omr = resultOf(boat)?.omr;
    if (published && omr && published !== omr)
      return t`Her Published OMR is ${published.toFixed(3)}, but this certificate will say ${omr.toFixed(3)}.`;
    const { ratingDate = 0 } = OMR.readSettings(grid);
    if (rw) return undefined;
    if (!weighed) return t`She has no date of weighing, so the ten-year penalty can't be checked.`;
    const start = penaltyStart(weighed);
    if (ratingDate >= start || today < start) return undefined;
    return t`Her ten-year penalty started on ${isoDate(start)}, and is not in this rating. Bring the setting Rating date up to date.`;
  },
  settingsUsed(grid, boat) {
    const settings = OMR.readSettings(grid);
    const { ratingDate, crewWeight } = settings;
    return [
      lengthFactorLine(settings, boat),
      ratingDate ? t`Rating date: ${isoDate(ratingDate)}.` : t`Rating date: not set.`,
      crewWeight === "as printed"
        ? t`Crew weight: as printed, the larger of the crew and the allowance (§6.6).`
        : t`Crew weight: capped at the allowance (§6.5).`,
    ];
  },
  smallPrint: () =>
    t`Worked out by Scratchsheet from the OMR Specification 2023. Only MYCQ issues official OMR ratings (§3.1).`,
};
