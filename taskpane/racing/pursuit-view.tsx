import { Button, Text } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { boatName } from "../../src/register/find-boat";
import {
  describePursuit,
  planPursuit,
  type Pursuit,
  pursuitTable,
} from "../../src/scoring/race/pursuit-starts";
import { RACE_FIELDS } from "../../src/scoring/regatta/fields";
import { messages } from "../../src/scoring/regatta/messages";
import { readSailings } from "../../src/scoring/regatta/sailings";
import { attempt, InputError } from "../../src/tables/input-error";
import { readTable } from "../../src/tables/read-table";
import { pickColumns } from "../../src/tables/results";
import { t } from "../../src/text/language";
import { boatNotes } from "../components/boat-notes";
import { Remark, Row, Stack } from "../components/layout";
import { OptionChoice } from "../components/option-choice";
import { Message } from "../components/message";
import { NoteLine, NoteList } from "../components/note-list";
import { ResultView } from "../components/result-view";
import { TaskStatus } from "../components/task-status";
import { useTask } from "../components/use-task";
import { createSheets } from "../excel/create-sheets";
import { classesOf, pursuitSheet } from "./pursuit-sheet";
import { roundingEdits } from "./pursuit-rounding";
import { editRegatta, type OpenRegatta } from "./open-regatta";
import { reopenRegatta } from "./ratings/keep";
import { type Reload, WithRegatta } from "./use-regatta";

/** As many as fit the pane. The sheet has them all. */
const SHOWN = "Sail, Boat, Start, Delay";

interface Props {
  regatta: OpenRegatta;
  reload: Reload;
}

function pursuitsOf({ input }: OpenRegatta, name: string): Pursuit[] {
  const pursuits = readSailings(input, name).map(planPursuit);
  if (pursuits.length === 0) throw new InputError(messages.noBoats());
  return pursuits;
}

/** The races' names, and the one most likely to be wanted: the last pursuit race, or else the last race. */
function racesOf({ input }: OpenRegatta): { names: string[]; likely?: string } {
  const table = attempt(() => readTable(input.races, RACE_FIELDS));
  const races = table instanceof InputError ? [] : table.rows.map(({ record }) => record);
  const names = [...new Set(races.flatMap(({ race }) => race ?? []))];
  return { names, likely: races.filter(({ pursuit }) => pursuit).pop()?.race ?? names[names.length - 1] };
}

function StartList({ pursuit }: { pursuit: Pursuit }): ReactElement {
  const notes = boatNotes(pursuit.starters.map(({ entry, notes }) => ({ name: boatName(entry), notes })));
  return (
    <>
      {!pursuit.race.settings.pursuit && (
        <NoteLine severity="warning">{t`To score this race from these starts, set its Pursuit to yes in the races table.`}</NoteLine>
      )}
      <NoteList notes={notes} />
      <ResultView label={t`Pursuit starts`} table={pickColumns(pursuitTable(pursuit), [[SHOWN]])} />
      <Remark>{describePursuit(pursuit).join(" ")}</Remark>
    </>
  );
}

function Starts({
  regatta,
  reload,
  name,
  pursuits,
}: Props & { name: string; pursuits: Pursuit[] }): ReactElement {
  const task = useTask();

  function write(): void {
    task.run(t`Writing the sheet…`, async (control) => {
      const now = await reopenRegatta(regatta);
      const { sheets } = await createSheets([pursuitSheet(now.name, name, pursuitsOf(now, name))], control);
      await reload();
      return t`The starts are on the sheet "${sheets[0]}", ready to print.`;
    });
  }

  function roundTo(rounding: string): void {
    task.run(t`Changing the starts…`, async (control) => {
      const now = await reopenRegatta(regatta);
      await editRegatta(now, roundingEdits(now.input, name, rounding), control);
      await reload();
      return t`The choice is kept in the races table. A sheet that was written earlier still has the old starts.`;
    });
  }

  return (
    <>
      <OptionChoice
        label={t`Round the starts`}
        hint={t`The race is scored from the same starts, so choose before it is sailed.`}
        options={[
          ["second", t`To the second`],
          ["minute", t`To the minute`],
        ]}
        value={pursuits[0].race.settings.startRounding ?? "second"}
        onChange={roundTo}
      />
      {pursuits.map((pursuit, at) => (
        <Stack key={at}>
          {pursuits.length > 1 && <Text weight="semibold">{classesOf(pursuit)}</Text>}
          <StartList pursuit={pursuit} />
        </Stack>
      ))}
      <Row>
        <Button
          appearance="primary"
          disabledFocusable={task.busy}
          onClick={write}
        >{t`Write a sheet to print`}</Button>
      </Row>
      <TaskStatus task={task} />
    </>
  );
}

function RaceChoice({ regatta, reload }: Props): ReactElement {
  const { names, likely } = useMemo(() => racesOf(regatta), [regatta]);
  const [chosen, setChosen] = useState("");
  const name = names.includes(chosen) ? chosen : likely;
  const pursuits = useMemo(
    () => (name ? attempt(() => pursuitsOf(regatta, name)) : undefined),
    [regatta, name],
  );
  if (!name || !pursuits) return <Text>{t`This regatta has no races yet. Add one under Races.`}</Text>;
  return (
    <Stack>
      <OptionChoice
        label={t`Race`}
        hint={t`The slowest boat starts at the race's Start.`}
        options={names.map((each) => [each, each])}
        value={name}
        onChange={setChosen}
      />
      {pursuits instanceof InputError ? (
        <div role="alert">
          <Message intent="error">{pursuits.message}</Message>
        </div>
      ) : (
        <Starts key={name} regatta={regatta} reload={reload} name={name} pursuits={pursuits} />
      )}
    </Stack>
  );
}

export default function PursuitView(): ReactElement {
  return (
    <WithRegatta follows>{(regatta, reload) => <RaceChoice regatta={regatta} reload={reload} />}</WithRegatta>
  );
}
