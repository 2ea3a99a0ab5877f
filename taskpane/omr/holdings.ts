import { rateEvent } from "../../src/omr/event";
import type { OmrResult } from "../../src/omr/rate-boat";
import { staleRatingDate } from "../../src/omr/rating-date";
import { weighingTable } from "../../src/omr/weighing";
import { t } from "../../src/text/language";
import { needsAction } from "../../src/text/notes";
import { boatNotes } from "../components/boat-notes";
import { type Holding, leadsOf, readHolding } from "../components/holding";
import { registerHoldings } from "../registers/holdings";
import { today } from "../today";
import { OMR_CERTIFICATE } from "./certificate-kind";
import { findDeclarations, openDeclarations } from "./declarations";

/** No view lists the notes on declarations, so the home page quotes this many. Their sheet has them all. */
const MOST_NOTES = 3;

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

export async function declarationHoldings(): Promise<Holding[]> {
  const holdings = (await findDeclarations()).map((ref) =>
    readHolding(
      { id: ref.id, title: t`The OMR declarations on "${ref.sheet}"` },
      "omr-declarations",
      async () => {
        const { register, declarations, eventDate } = await openDeclarations(ref);
        const boats = rateEvent(register.cells, declarations, register.settings, eventDate).flatMap(
          (boat) => boat ?? [],
        );
        const notes = boatNotes(
          boats.map(({ record, notes: own }) => ({ name: record.boat ?? record.sail ?? "", notes: own })),
        );
        return {
          summary: t`Boats with a rating: ${boats.filter(({ result }) => result).length} of ${boats.length}.`,
          toDo: notes
            .filter(needsAction)
            .slice(0, MOST_NOTES)
            .map((note) => ({ text: note.text(), to: ref })),
          usual: leadsOf([true, t`New regatta`, "new-regatta"]),
        };
      },
    ),
  );
  return Promise.all(holdings);
}
