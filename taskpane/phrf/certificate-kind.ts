import type { PhrfRecord } from "../../src/phrf/fields";
import { messages } from "../../src/phrf/messages";
import { PHRF } from "../../src/phrf/rule";
import type { RatedBoat } from "../../src/register/rate";
import { phrase, t } from "../../src/text/language";
import type { Note } from "../../src/text/notes";
import type { CertificateKind } from "../registers/certificate/kind";
import { PHRF_REGISTER } from "./kind";

function ownAdjustment(boat: RatedBoat): Note[] {
  const { adjustment, reason } = boat.record as PhrfRecord;
  if (!adjustment) return reason ? [messages.ownRemark(reason)] : [];
  return [reason ? messages.ownAdjustment(adjustment, reason) : messages.noReason()];
}

export const PHRF_CERTIFICATE: CertificateKind = {
  register: PHRF_REGISTER,
  history: { sheet: phrase("PHRF history"), table: "PhrfHistory" },
  ignored: [],
  remarked: ["base", "adjustment", "reason"],
  title: () => t`PHRF rating certificate`,
  remarks: ownAdjustment,
  provisional: () => undefined,
  caution: (_, { record }) =>
    record.adjustment && !record.reason
      ? t`Your own adjustment has no reason, and the certificate will say so.`
      : undefined,
  settingsUsed(grid) {
    const { luffExcess, table4 } = PHRF.readSettings(grid);
    return [
      luffExcess === "as printed"
        ? t`Luff excess: as printed, so the girth ratio is divided by the luff ratio.`
        : t`Luff excess: a spinnaker luff longer than SLIM adds girth.`,
      table4 === "even steps"
        ? t`Table 4: even steps, with +10 for M/G 1.90–1.99 and +9 for 2.00–2.19.`
        : t`Table 4: as printed.`,
    ];
  },
  smallPrint: () =>
    t`Ratings are in seconds per nautical mile. PHRF differs by region: Scratchsheet uses the regional PHRF Regulations that adjust headsails by SACF (Table 1) and RMF (Table 2), spinnakers by G/JS (Table 3) and non-spinnaker ratings by M/G (Table 4). The base rating and the boat type are the handicapper's.`,
};
