import { Button, makeStyles, Select, Spinner, Text } from "@fluentui/react-components";
import { Add20Regular } from "@fluentui/react-icons";
import { type ReactElement, useEffect, useMemo, useState, useSyncExternalStore } from "react";
import { raceTitle } from "../../../src/publish/titles";
import { readRegatta, type Regatta } from "../../../src/scoring/regatta/open";
import { attempt, InputError } from "../../../src/tables/input-error";
import { t } from "../../../src/text/language";
import { Failure } from "../../components/failure";
import { Section, Stack } from "../../components/layout";
import { TaskStatus } from "../../components/task-status";
import { useTask } from "../../components/use-task";
import { addWarning } from "../../components/warnings";
import { today } from "../../today";
import type { OpenRegatta } from "../open-regatta";
import { addRace, showCurrentRace } from "../race-actions";
import { WithRegatta } from "../use-regatta";
import { currentRace } from "./current-race";
import type { Desk, DeskState } from "./desk";
import { type Kind, openNight } from "./night";
import { RaceEntry } from "./race-entry";
import { deskOf } from "./workbook";

const useStyles = makeStyles({
  choices: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) auto", columnGap: "6px" },
  select: { "& select": { minWidth: 0, width: "100%" } },
  keys: {
    display: "grid",
    gridTemplateColumns: "auto 1fr",
    columnGap: "12px",
    margin: 0,
    "& dd": { margin: 0 },
  },
});

function Keys(): ReactElement {
  const examples = [
    ["123 4210", t`Some of her number or name, then minutes and seconds`],
    ["123 194210", t`With the hour`],
    ["123 DNF", t`A code, with or without a time`],
    ["123 4210 5%", t`A time penalty, or +2:00`],
    ["123 4210 L3", t`Three laps`],
    ["*", t`Stamp the present time`],
    ["Ctrl+Z", t`Undo the last entry`],
  ];
  return (
    <Section title={t`What to type`}>
      <dl className={useStyles().keys}>
        {examples.flatMap(([keys, meaning]) => [
          <dt key={keys}>{keys}</dt>,
          <dd key={meaning}>{meaning}</dd>,
        ])}
      </dl>
    </Section>
  );
}

/** The race that each desk was last at, and when. */
const visits = new WeakMap<Desk, { race: string; races: number; day: number }>();

/** A scorer who looks at another page comes back to the same race, unless one has been added or the day is over. */
function raceToEnter(desk: Desk, regatta: Regatta): string | undefined {
  const visit = visits.get(desk);
  const isSame = visit?.day === today() && visit.races === regatta.races.length;
  return isSame ? visit.race : currentRace(regatta, today())?.name;
}

interface RacesProps {
  opened: OpenRegatta;
  regatta: Regatta;
  desk: Desk;
  state: DeskState;
}

function ChosenRace({ opened, regatta, desk, state }: RacesProps): ReactElement {
  const styles = useStyles();
  const task = useTask();
  // It is chosen once, or the race would move on under the scorer's hands.
  const [name, setName] = useState(() => raceToEnter(desk, regatta));
  const [kinds, setKinds] = useState<Record<string, Kind>>({});
  const race = regatta.races.find((each) => each.name === name) ?? regatta.races.at(-1);
  const night = useMemo(() => race && openNight(regatta, race), [regatta, race]);
  const kind = night && (kinds[night.race.name] ?? night.kind);

  useEffect(() => {
    const isUnderWay = night?.boats.some(({ isOut }) => isOut) && state.done.at(-1)?.race === night.race.name;
    if (night && isUnderWay)
      visits.set(desk, { race: night.race.name, races: night.regatta.races.length, day: today() });
    else visits.delete(desk);
  }, [desk, night, state.done]);

  const add = (): void =>
    task.run(t`Adding a race…`, async (control) => {
      const added = await addRace(opened, control);
      desk.adopt(added.input);
      setName(added.race);
    });

  // Whatever was entered meanwhile would go to the race before.
  if (task.busy) return <TaskStatus task={task} />;
  return (
    <Stack>
      <div className={styles.choices}>
        <Select
          className={styles.select}
          aria-label={t`Race`}
          value={race?.name}
          onChange={(_, { value }) => setName(value)}
        >
          {regatta.races.map((each) => (
            <option key={each.name} value={each.name}>
              {raceTitle(each.name)}
            </option>
          ))}
        </Select>
        <Button icon={<Add20Regular />} size="small" onClick={add}>{t`Add a race`}</Button>
      </div>
      {night ? (
        <RaceEntry
          desk={desk}
          state={state}
          night={night}
          kind={kind!}
          kindChoice={
            <Select
              size="small"
              aria-label={t`What is entered`}
              value={kind}
              onChange={(_, { value }) => race && setKinds({ ...kinds, [race.name]: value as Kind })}
            >
              <option value="finish">{t`Finish times`}</option>
              <option value="elapsed">{t`Elapsed times`}</option>
              <option value="place">{t`Places only`}</option>
            </Select>
          }
        >
          <Keys />
        </RaceEntry>
      ) : (
        <Text>{t`This regatta has no race yet. Add one.`}</Text>
      )}
      <TaskStatus task={task} />
    </Stack>
  );
}

function EnterFinishes({ opened }: { opened: OpenRegatta }): ReactElement {
  const [desk] = useState(() => deskOf(opened));
  const state = useSyncExternalStore(desk.subscribe, desk.state);
  useEffect(() => void desk.sync(), [desk, opened]);
  useEffect(
    () => () => {
      if (desk.state().failure)
        addWarning(
          t`Some finishes had not reached the workbook. Open Enter finishes to see whether they have now.`,
        );
    },
    [desk],
  );
  // On the web the sheet takes the keys when a cell is selected, so the box waits until that is over.
  const [first] = useState(opened);
  const [isShown, setShown] = useState(false);
  useEffect(() => {
    const go = (): void => setShown(true);
    const show = async (): Promise<void> =>
      showCurrentRace(first, raceToEnter(desk, readRegatta(first.input)));
    show().then(go, go);
  }, [desk, first]);
  const regatta = useMemo(() => attempt(() => readRegatta(state.input)), [state.input]);
  if (regatta instanceof InputError) return <Failure message={regatta.message} />;
  if (!isShown) return <Spinner size="small" label={t`Reading the regatta…`} />;
  return <ChosenRace opened={opened} regatta={regatta} desk={desk} state={state} />;
}

export default function FinishesView(): ReactElement {
  return (
    <WithRegatta follows showsUnwritten>
      {(regatta) => <EnterFinishes opened={regatta} />}
    </WithRegatta>
  );
}
