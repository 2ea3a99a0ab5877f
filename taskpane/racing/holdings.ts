import { t } from "../../src/text/language";
import { needsAction } from "../../src/text/notes";
import { type Holding, leadsOf, readHolding } from "../components/holding";
import { findRegattas, type FoundRegatta } from "./open-regatta";
import { raceStates } from "./race-states";
import { keptRegatta } from "./ratings/keep";

function holdingOf(found: FoundRegatta): Promise<Holding> {
  return readHolding({ id: found.id, title: found.name }, "races", async () => {
    const { races, notes } = raceStates((await keptRegatta(found)).input);
    const noted = races
      .filter((race) => race.notes.some(needsAction))
      .map(({ name }) => name)
      .reverse();
    const sailed = races.filter(({ isSailed }) => isSailed).length;
    return {
      summary: t`Races sailed: ${sailed} of ${races.length}.`,
      toDo: leadsOf(
        [notes.some(needsAction), t`Its entries or settings need action`, "races"],
        [noted.length, t`Races that need action: ${noted.join(", ")}`, "races"],
      ),
      usual: leadsOf(
        [true, t`Enter a race's finishes`, "enter-finishes"],
        [sailed, t`Publish it`, "publish"],
      ),
    };
  });
}

export async function regattaHoldings(): Promise<Holding[]> {
  return Promise.all((await findRegattas()).map(holdingOf));
}
