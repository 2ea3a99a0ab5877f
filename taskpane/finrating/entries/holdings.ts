import { verdictOf } from "../../../src/finrating/entries/eligibility";
import { t } from "../../../src/text/language";
import { type Holding, leadsOf, readHolding } from "../../components/holding";
import { findEntryLists, openList } from "./workbook";

export async function entryListHoldings(): Promise<Holding[]> {
  const holdings = (await findEntryLists()).map((ref) =>
    readHolding({ id: ref.id, title: t`The entry list on "${ref.sheet}"` }, "finrating-entries", async () => {
      const boats = (await openList(ref)).list.rows.filter((row) => row !== undefined);
      const flagged = boats.filter(({ flags }) => verdictOf(flags) !== "yes").length;
      return {
        summary: t`Entries: ${boats.length}.`,
        toDo: leadsOf([flagged, t`Flagged entries: ${flagged}`, "finrating-entries"]),
        usual: leadsOf([true, t`Entry list`, "finrating-entries"], [true, t`New regatta`, "new-regatta"]),
      };
    }),
  );
  return Promise.all(holdings);
}
