import { Button, Checkbox, Text } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { raceTitle } from "../../../src/publish/titles";
import { hasResults, readRegatta, type Regatta } from "../../../src/scoring/regatta/open";
import { withEdit } from "../../../src/tables/edit";
import { attempt, InputError } from "../../../src/tables/input-error";
import { t } from "../../../src/text/language";
import { Remark, Row, Section, Stack } from "../../components/layout";
import { Message } from "../../components/message";
import { type Option, OptionChoice } from "../../components/option-choice";
import { ResultView } from "../../components/result-view";
import { TaskStatus } from "../../components/task-status";
import type { Reader } from "../../components/use-reading";
import { type Task, useTask } from "../../components/use-task";
import { describeError, isCellEditing } from "../../excel/errors";
import type { FoundRegatta, OpenRegatta } from "../open-regatta";
import { REGATTAS, type Reload, WithReading } from "../use-regatta";
import { applyUpdate, keptRegatta, ratingsByRace } from "./keep";
import { type Move, movesBetween } from "./moves";
import { type OpenSource, openSourceOf } from "./sources";
import { type Change, findChanges, nextRace, raceNameAt, updateEdit } from "./update";
import { hasNoCopy } from "./waiting-update";

interface Props {
  opened: OpenRegatta;
  reload: Reload;
  task: Task;
}

/** Every race, and one more if all have results. */
function raceOptions(regatta: Regatta): Option[] {
  const next = nextRace(regatta);
  return Array.from({ length: Math.max(regatta.races.length, next + 1) }, (_, at): Option => {
    const [race, title] = [regatta.races[at], raceTitle(raceNameAt(regatta, at))];
    if (at === next) return [String(at), t`${title}, the next`];
    return [String(at), hasResults(race) ? t`${title}, already sailed` : title];
  });
}

function Moves({ moves }: { moves: readonly Move[] }): ReactElement {
  const columns = ["", t`Boat`, t`Was`, t`Will be`].map((header) => ({
    header: header || t`Race`,
    format: "text" as const,
  }));
  const rows = moves.map(({ where, boat, was, now }) => [where, boat, was, now]);
  return (
    <Section title={t`Places that would move (${moves.length})`}>
      <Message intent="warning">{t`This changes races that have been sailed. Publish their results again afterwards.`}</Message>
      {moves.length > 0 && <ResultView label={t`Places that would move`} table={{ columns, rows }} />}
    </Section>
  );
}

function ChangeItem({
  change,
  ticked,
  onToggle,
}: {
  change: Change;
  ticked: boolean;
  onToggle(): void;
}): ReactElement {
  const label = (
    <>
      <Text block weight="semibold">
        {change.label}
      </Text>
      {change.lines.map((line) => (
        <Text block key={line}>
          {line}
        </Text>
      ))}
      {change.holdsFrom && <Remark>{t`She already has this from race ${change.holdsFrom}.`}</Remark>}
    </>
  );
  return <Checkbox label={label} checked={ticked} onChange={onToggle} />;
}

function Update({
  opened,
  regatta,
  source,
  reload,
  task,
}: Props & { regatta: Regatta; source?: OpenSource }): ReactElement {
  const [chosen, setChosen] = useState<string>();
  const [ticks, setTicks] = useState<ReadonlyMap<string, boolean>>(new Map());
  const options = raceOptions(regatta);
  const next = nextRace(regatta);
  const position = options.some(([value]) => value === chosen) ? Number(chosen) : next;
  const found = useMemo(
    () => attempt(() => findChanges(regatta, ratingsByRace(source, regatta), position)),
    [regatta, source, position],
  );
  if (found instanceof InputError) return <Message intent="error">{found.message}</Message>;
  // An update that was made from a later race on purpose is not taken back further unless it is ticked.
  const changes = found.changes.filter(({ label, holdsFrom }) => ticks.get(label) ?? !holdsFrom);
  const { input } = opened;
  const rescores = position < next && changes.length > 0;
  const from = raceNameAt(regatta, position);

  function apply(): void {
    task.run(t`Updating…`, async (control) => {
      if (changes.length === 0) throw new InputError(t`Tick at least one boat.`);
      await applyUpdate(opened, changes, position, control).finally(() => reload());
      setChosen(undefined);
      setTicks(new Map());
      return position > 0
        ? t`The update holds from race ${from}. Earlier races are as they were.`
        : t`The update holds for every race.`;
    });
  }
  function choose(race: string): void {
    task.clear();
    setChosen(race);
  }
  const toggle = (change: Change): void =>
    setTicks(new Map(ticks).set(change.label, !changes.includes(change)));

  return (
    <>
      {options.length > 1 && (
        <OptionChoice label={t`From race`} options={options} value={String(position)} onChange={choose} />
      )}
      {found.unrated.length > 0 && (
        <Message intent={found.unrated.some(({ isRefused }) => isRefused) ? "warning" : "info"}>
          {[
            t`These boats keep the ratings that they have, as no new ones can be found:`,
            ...found.unrated.map(
              ({ label, cause, byRef }) =>
                `${label}: ${cause} ${byRef ? t`If her certificate has been reissued, type its new Ref in the entries.` : ""}`,
            ),
          ].join("\n")}
        </Message>
      )}
      {found.changes.length === 0 ? (
        <Text>{t`From race ${from} on, the ratings and classes are up to date.`}</Text>
      ) : (
        <>
          <Section title={t`What has changed (${found.changes.length})`}>
            {found.changes.map((change) => (
              <ChangeItem
                key={change.label}
                change={change}
                ticked={changes.includes(change)}
                onToggle={() => toggle(change)}
              />
            ))}
          </Section>
          {rescores && (
            <Moves
              moves={movesBetween(input, {
                ...input,
                ratings: withEdit(input.ratings!, updateEdit(regatta, changes, position)),
              })}
            />
          )}
          {position >= next && next > 0 && <Remark>{t`No race that has been sailed will change.`}</Remark>}
          <Row>
            <Button
              appearance="primary"
              disabledFocusable={task.busy}
              onClick={apply}
            >{t`Update from race ${from}`}</Button>
          </Row>
        </>
      )}
    </>
  );
}

interface WithSource extends OpenRegatta {
  regatta?: Regatta;
  source?: OpenSource;
  failure?: string;
}

async function withSource(opened: OpenRegatta): Promise<WithSource> {
  try {
    const { input, tables, unkept } = opened;
    if (!tables.ratings) throw new InputError(hasNoCopy());
    const regatta = readRegatta(input);
    return { ...opened, regatta, source: await openSourceOf(tables.ratings), failure: unkept };
  } catch (error) {
    if (isCellEditing(error)) throw error;
    return { ...opened, failure: describeError(error) };
  }
}

/** The regatta and its source are one reading, so the page stays as it is when Excel refuses either. */
const READER: Reader<FoundRegatta, WithSource> = {
  ...REGATTAS,
  open: (found) => keptRegatta(found).then(withSource),
};

function UpdatePage({ opened, reload }: { opened: WithSource; reload: Reload }): ReactElement {
  const task = useTask();
  const { regatta, source, failure } = opened;
  return (
    <Stack>
      {failure && <Message intent="error">{failure}</Message>}
      {regatta && <Update {...{ opened, regatta, source, reload, task }} />}
      <TaskStatus task={task} />
    </Stack>
  );
}

export default function UpdateView(): ReactElement {
  return (
    <WithReading reader={READER} follows>
      {(opened, reload) => <UpdatePage opened={opened} reload={reload} />}
    </WithReading>
  );
}
