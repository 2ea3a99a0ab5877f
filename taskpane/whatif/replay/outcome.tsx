import { Text } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { boatName } from "../../../src/register/find-boat";
import { display } from "../../../src/tables/display";
import { pickColumns, type ResultTable } from "../../../src/tables/results";
import { t } from "../../../src/text/language";
import { needsAction } from "../../../src/text/notes";
import type { Replay, Replayed } from "../../../src/whatif/replay/replay";
import { replayTable } from "../../../src/whatif/replay/table";
import { boatNotes } from "../../components/boat-notes";
import { Section } from "../../components/layout";
import { ResultView } from "../../components/result-view";
import { NoteList } from "../../components/note-list";

function headline({ before: { place: was }, after: { place } }: Replayed): string {
  if (!was || !place) return t`She has no place in this race.`;
  if (place === was) return t`She stays in place ${place}.`;
  return place < was
    ? t`She rises from place ${was} to ${place}.`
    : t`She drops from place ${was} to ${place}.`;
}

/** Her row of the function's table, turned on its side. */
function ownTable({ race, own }: Replay): ResultTable {
  const table = replayTable({ race, boats: [own] });
  const shown = (header: string): string => {
    const { columns, rows } = pickColumns(table, [[header]]);
    return display(rows[0][0], columns[0].format);
  };
  const names = { Rating: t`Rating`, Corrected: t`Corrected time`, Place: t`Place`, Points: t`Points` };
  return {
    columns: [{ header: t`Result` }, { header: t`Before`, format: 0 }, { header: t`After`, format: 0 }],
    rows: Object.entries(names).map(([key, name]) => [name, shown(`${key} before`), shown(`${key} after`)]),
  };
}

function fleetTable(boats: readonly Replayed[]): ResultTable {
  return {
    columns: [
      { header: t`Boat` },
      { header: t`Before`, format: 0 },
      { header: t`After`, format: 0 },
      { header: t`Corrected`, format: "duration" },
    ],
    rows: boats.map(({ before, after }) => [
      before.entry.boat || before.entry.sail,
      before.place ?? before.codes?.text ?? "",
      after.place ?? after.codes?.text ?? "",
      after.corrected === undefined ? "" : after.corrected / 86_400,
    ]),
  };
}

export function Outcome({ replay, tried }: { replay: Replay; tried: boolean }): ReactElement {
  const { race, own } = replay;
  const rivals = replay.boats.filter(
    ({ after }) => race.settings.scoreBy === "overall" || after.entry.classKey === own.after.entry.classKey,
  );
  const notes = boatNotes(rivals.map(({ before, notes }) => ({ name: boatName(before.entry), notes })));
  const [toGain, toWin] = [own.toGain, own.toWin].map((rating) =>
    rating === undefined ? undefined : display(rating, race.method.rating?.decimals),
  );
  return (
    <>
      <Text role="status" weight="semibold">
        {tried ? headline(own) : t`This is the race as it was scored.`}
      </Text>
      <NoteList notes={notes.filter(needsAction)} />
      <ResultView label={t`Her result`} table={ownTable(replay)} />
      {toGain && toGain !== toWin && <Text>{t`A rating of ${toGain} would have gained a place.`}</Text>}
      {toWin && <Text>{t`A rating of ${toWin} would have won.`}</Text>}
      <Section title={t`Places`}>
        <ResultView label={t`Places`} table={fleetTable(rivals)} />
        <NoteList notes={notes.filter((note) => !needsAction(note))} />
      </Section>
    </>
  );
}
