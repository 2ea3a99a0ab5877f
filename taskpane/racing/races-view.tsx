import { Button, makeStyles, Text, tokens } from "@fluentui/react-components";
import { Add20Regular, FlagCheckered20Regular, LockClosed16Regular } from "@fluentui/react-icons";
import { Fragment, type ReactElement, useContext, useMemo } from "react";
import { raceTitle } from "../../src/publish/titles";
import { attempt, InputError } from "../../src/tables/input-error";
import { t } from "../../src/text/language";
import { needsAction, worstFirst } from "../../src/text/notes";
import { Remark, Row, Section, Stack } from "../components/layout";
import { Message } from "../components/message";
import { NoteLine, NoteList } from "../components/note-list";
import { TaskStatus } from "../components/task-status";
import { type TaskControl, useTask } from "../components/use-task";
import { OpenView } from "../components/view";
import { showReference } from "../excel/references";
import { addColumn, missingColumns } from "./finishes/columns";
import type { OpenRegatta } from "./open-regatta";
import { addAndShowRace, showCurrentRace, showSheet, unlockRace, withLatest } from "./race-actions";
import { type RaceState, raceStates } from "./race-states";
import { type Reload, WithRegatta } from "./use-regatta";

const useStyles = makeStyles({
  race: { borderTop: `1px solid ${tokens.colorNeutralStroke2}`, paddingTop: "8px" },
  summary: { display: "grid", gridTemplateColumns: "1fr auto", alignItems: "start", columnGap: "8px" },
  scorings: { display: "grid", rowGap: "4px" },
});

/** The races further down the page that need action, which would otherwise be out of sight. */
function EarlierRaces({ races }: { races: readonly RaceState[] }): ReactElement | null {
  const noted = races.slice(1).filter(({ notes }) => notes.some(needsAction));
  const [worst] = worstFirst(noted.flatMap(({ notes }) => notes));
  if (!worst) return null;
  const names = noted.map(({ name }) => name).reverse();
  return (
    <NoteLine
      severity={worst.severity}
    >{t`Earlier races need action: ${names.join(", ")}. Their notes are below.`}</NoteLine>
  );
}

interface RaceProps {
  state: RaceState;
  busy: boolean;
  onUnlock(): void;
}

function RaceItem({ state, busy, onUnlock }: RaceProps): ReactElement {
  const styles = useStyles();
  const { name, scorings, notes, locked } = state;
  return (
    <div className={styles.race}>
      <Section title={raceTitle(name)}>
        <div className={styles.summary}>
          <div className={styles.scorings}>
            {scorings.length === 0 && <Text>{t`No scoring has this race`}</Text>}
            {scorings.map(({ summary, lines }, at) => (
              <Fragment key={at}>
                <Text>{summary}</Text>
                {lines.length > 0 && <Remark>{lines.join(" ")}</Remark>}
              </Fragment>
            ))}
          </div>
          {locked && (
            <Button
              size="small"
              icon={<LockClosed16Regular />}
              aria-label={t`Unlock the ratings of race ${name}`}
              disabledFocusable={busy}
              onClick={onUnlock}
            >{t`Unlock`}</Button>
          )}
        </div>
        <NoteList notes={notes} />
      </Section>
    </div>
  );
}

function Races({ regatta, reload }: { regatta: OpenRegatta; reload: Reload }): ReactElement {
  const task = useTask();
  const open = useContext(OpenView);
  const columns = useMemo(() => missingColumns(regatta), [regatta]);
  const states = useMemo(() => attempt(() => raceStates(regatta.input)), [regatta]);

  function change(label: string, work: (control: TaskControl) => Promise<string>): void {
    task.run(label, (control) => work(control).finally(() => reload()));
  }
  const show = (work: () => Promise<void>): void => task.run(t`Going there…`, work);

  return (
    <Stack>
      <Row>
        <Button
          appearance="primary"
          icon={<FlagCheckered20Regular />}
          disabledFocusable={task.busy}
          onClick={() => open("enter-finishes", regatta.tables.finishes.id)}
        >{t`Enter finishes`}</Button>
        <Button
          icon={<Add20Regular />}
          disabledFocusable={task.busy}
          onClick={() => change(t`Adding a race…`, (control) => addAndShowRace(regatta, control))}
        >
          {t`Add a race`}
        </Button>
      </Row>
      <Row>
        <Button
          size="small"
          onClick={() => show(() => withLatest(regatta, showCurrentRace))}
        >{t`Finishes`}</Button>
        <Button
          size="small"
          onClick={() => show(() => showSheet(regatta, "REGATTA_RESULTS"))}
        >{t`Results`}</Button>
        <Button
          size="small"
          onClick={() => show(() => showSheet(regatta, "REGATTA_STANDINGS"))}
        >{t`Standings`}</Button>
        <Button
          size="small"
          onClick={() => show(() => showReference(regatta.settingsReference))}
        >{t`Settings`}</Button>
      </Row>
      {states instanceof InputError ? (
        <Message intent="error">{states.message}</Message>
      ) : (
        <>
          <NoteList notes={states.notes} />
          <EarlierRaces races={states.races} />
          {states.races.map((state) => (
            <RaceItem
              key={state.name}
              state={state}
              busy={task.busy}
              onUnlock={() => change(t`Unlocking…`, (control) => unlockRace(regatta, state.name, control))}
            />
          ))}
        </>
      )}
      {columns.length > 0 && (
        <Section title={t`More columns for the finishes`}>
          <Row>
            {columns.map((header) => (
              <Button
                key={header}
                size="small"
                icon={<Add20Regular />}
                disabledFocusable={task.busy}
                onClick={() => change(t`Adding a column…`, (control) => addColumn(regatta, header, control))}
              >
                {header}
              </Button>
            ))}
          </Row>
        </Section>
      )}
      <TaskStatus task={task} />
    </Stack>
  );
}

export default function RacesView(): ReactElement {
  return (
    <WithRegatta follows>{(regatta, reload) => <Races regatta={regatta} reload={reload} />}</WithRegatta>
  );
}
