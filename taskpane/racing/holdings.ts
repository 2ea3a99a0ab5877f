import { notesToCheck } from "../../src/publish/notes-to-check";
import { raceTitle } from "../../src/publish/titles";
import { messages } from "../../src/scoring/regatta/messages";
import { t } from "../../src/text/language";
import { isKind, needsAction, type Note } from "../../src/text/notes";
import { type Holding, leadsOf, readHolding } from "../components/holding";
import { nameBoats } from "../components/name-boats";
import { findRegattas, type FoundRegatta } from "./open-regatta";
import { raceStates } from "./race-states";
import { keptRegatta } from "./ratings/keep";
import { noticeOf } from "./ratings/waiting-update";

function holdingOf(found: FoundRegatta): Promise<Holding> {
  return readHolding({ id: found.id, title: found.name }, "races", async () => {
    const regatta = await keptRegatta(found);
    const { races, notes, scored } = raceStates(regatta.input);
    // One that has no ratings of its own gets the offer to bring the workbook up to date.
    const { failure = "", boats = [] } = regatta.tables.ratings ? await noticeOf(regatta) : {};
    const noted = races
      .filter((race) => race.notes.some(needsAction))
      .map(({ name }) => raceTitle(name))
      .reverse();
    const sailed = races.filter(({ isSailed }) => isSailed).length;
    const isOther = (note: Note): boolean =>
      needsAction(note) && !(boats.length > 0 && isKind(note, messages.retyped));
    const toDo = leadsOf(
      [failure, failure, "update-ratings"],
      [boats.length, t`An update is waiting for ${nameBoats(boats)}`, "update-ratings"],
      [notes.some(isOther), t`Its entries or settings need action`, "races"],
      [noted.length, t`Needs action: ${noted.join(", ")}`, "races"],
    );
    // Some notes are only in the standings, and Publish lists those.
    const hasMore = toDo.length === 0 && sailed > 0 && notesToCheck(scored).length > 0;
    return {
      summary: t`Races sailed: ${sailed} of ${races.length}.`,
      toDo: [...toDo, ...leadsOf([hasMore, t`Its standings need action`, "publish"])],
      usual: leadsOf(
        [true, t`Enter finishes`, "enter-finishes"],
        [sailed, t`Publish the results`, "publish"],
      ),
    };
  });
}

export async function regattaHoldings(): Promise<Holding[]> {
  return Promise.all((await findRegattas()).map(holdingOf));
}
