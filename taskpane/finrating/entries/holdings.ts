import { t } from "../../../src/text/language";
import { type Holding, leadsOf, readHolding } from "../../components/holding";
import { boatsOf, findEntryLists, openList } from "./workbook";

export async function entryListHoldings(): Promise<Holding[]> {
  const holdings = (await findEntryLists()).map((ref) =>
    readHolding({ id: ref.id, title: t`The entry list on "${ref.sheet}"` }, "finrating-entries", async () => {
      const { boats, flagged } = boatsOf((await openList(ref)).list);
      return {
        summary: t`Entries: ${boats.length}.`,
        toDo: leadsOf([flagged.length, t`Flagged entries: ${flagged.length}`, "finrating-entries"]),
        usual: leadsOf([true, t`Entry list`, "finrating-entries"], [true, t`New regatta`, "new-regatta"]),
      };
    }),
  );
  return Promise.all(holdings);
}
