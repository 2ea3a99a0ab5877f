import { Button, Text } from "@fluentui/react-components";
import { Add20Regular } from "@fluentui/react-icons";
import { type ReactElement, useDeferredValue, useMemo, useState } from "react";
import { readRegatta, type Regatta } from "../../../src/scoring/regatta/open";
import { attempt, InputError } from "../../../src/tables/input-error";
import { t, translate } from "../../../src/text/language";
import { FieldError, problemOfForm } from "../../components/field-error";
import { Form, Remark, Row, Section, Stack } from "../../components/layout";
import { Message } from "../../components/message";
import { NoteLine, NoteList } from "../../components/note-list";
import { OptionChoice } from "../../components/option-choice";
import { TaskStatus } from "../../components/task-status";
import { useTask } from "../../components/use-task";
import { showTable } from "../../excel/tables";
import type { OpenRegatta } from "../open-regatta";
import { type Reload, WithRegatta } from "../use-regatta";
import { addScoring } from "./add";
import { additionOf, type Draft } from "./draft";
import { ScoringForm } from "./form";
import { draftOf, KINDS } from "./kinds";
import { summariesOf, type Summary } from "./summary";

function boatsIn({ boats }: Summary): string {
  return boats === 1 ? t`1 boat` : t`${boats} boats`;
}

/** Every scoring's summary, with the draft's last. Throws an InputError if that one can't be scored. */
function summariesWith(regatta: Regatta, draft: Draft): Summary[] {
  const after = summariesOf(readRegatta(additionOf(regatta, draft).input));
  const { failure } = after.at(-1)!;
  if (!failure) return after;
  const isRaces =
    draft.races && !(attempt(() => summariesWith(regatta, { ...draft, races: "" })) instanceof InputError);
  throw isRaces ? new FieldError("races", failure) : new InputError(failure);
}

interface DraftProps {
  regatta: Regatta;
  now: Summary[];
  draft: Draft;
  busy: boolean;
  onChange(change: Partial<Draft>): void;
}

/** The form, and under it what it would make. */
function Drafting({ now, busy, ...form }: DraftProps): ReactElement {
  const { regatta, draft } = form;
  const wanted = useDeferredValue(draft);
  const after = useMemo(() => attempt(() => summariesWith(regatta, wanted)), [regatta, wanted]);
  // While it is being added, its name comes to be taken.
  const outcome = busy ? undefined : after;
  const problem = problemOfForm(outcome);
  return (
    <>
      <ScoringForm {...form} outcome={outcome} />
      {problem && <NoteLine severity="fault">{problem}</NoteLine>}
      {Array.isArray(outcome) && <Preview now={now} after={outcome} wanted={wanted} />}
    </>
  );
}

/** What the new scoring would be, and whether it would move the others. */
function Preview({ now, after, wanted }: { now: Summary[]; after: Summary[]; wanted: Draft }): ReactElement {
  const added = after[after.length - 1];
  const awaitsRatings = wanted.ratings === "empty" && wanted.method.rating !== undefined;
  const leftOut = now[0].boats - after[0].boats;
  return (
    <>
      {awaitsRatings ? (
        <Text>{t`Each boat joins it when you type her rating.`}</Text>
      ) : (
        <>
          <Text>{t`${added.name} will have ${boatsIn(added)}.`}</Text>
          <NoteList notes={added.notes} />
        </>
      )}
      {now[0].figures !== after[0].figures && (
        <NoteLine severity="warning">
          {leftOut > 0
            ? t`Boats that have no rating will be left out of ${after[0].name}: ${leftOut}. That can change the points for a code such as DNC.`
            : t`The standings of ${after[0].name} will change too.`}
        </NoteLine>
      )}
    </>
  );
}

function Scorings({ opened, reload }: { opened: OpenRegatta; reload: Reload }): ReactElement {
  const task = useTask();
  const [adding, setAdding] = useState<{ kind: string; draft: Draft }>();
  const read = useMemo(
    () =>
      attempt(() => {
        const regatta = readRegatta(opened.input);
        return { regatta, summaries: summariesOf(regatta) };
      }),
    [opened],
  );
  if (read instanceof InputError) return <Message intent="error">{read.message}</Message>;
  const { regatta, summaries } = read;
  const { scorings: table, ratings } = opened.tables;

  function choose(label: string): void {
    const kind = KINDS.find((each) => each.label === label);
    task.clear();
    setAdding(kind && { kind: label, draft: draftOf(regatta, kind) });
  }

  function add(draft: Draft): void {
    task.run(t`Adding the scoring…`, async (control) => {
      const outcome = await addScoring(opened, draft, control).finally(() => reload());
      setAdding(undefined);
      return outcome;
    });
  }

  return (
    <Stack>
      {summaries.map((summary, at) => (
        <Section key={at} title={`${summary.name} (${boatsIn(summary)})`}>
          <Remark>{summary.description}</Remark>
          <NoteList notes={summary.notes} />
        </Section>
      ))}
      {table && (
        <Row>
          <Button size="small" onClick={() => task.run(t`Going there…`, () => showTable(table))}>
            {t`Change or delete one on "${table.sheet}"`}
          </Button>
        </Row>
      )}
      <Section title={t`Add a scoring`}>
        {ratings ? (
          <OptionChoice
            label={t`Score the same finishes as`}
            options={[
              ["", t`Choose…`],
              ...KINDS.filter(({ start }) => start(regatta)).map(
                ({ label }) => [label, translate(label)] as const,
              ),
            ]}
            value={adding?.kind ?? ""}
            onChange={choose}
          />
        ) : (
          <Message intent="info">{t`This regatta is from an earlier Scratchsheet. Go back, and choose Bring up to date first.`}</Message>
        )}
        {adding && (
          <Form onSubmit={() => add(adding.draft)}>
            <Drafting
              regatta={regatta}
              now={summaries}
              busy={task.busy}
              draft={adding.draft}
              onChange={(change) => setAdding({ ...adding, draft: { ...adding.draft, ...change } })}
            />
            {!table && (
              <Remark>{t`The results and the standings get a first column, Scoring, and their formats are set afresh. Your references to their cells move with the data.`}</Remark>
            )}
            <Row>
              <Button
                type="submit"
                appearance="primary"
                icon={<Add20Regular />}
                disabledFocusable={task.busy}
              >
                {t`Add the scoring`}
              </Button>
            </Row>
          </Form>
        )}
      </Section>
      <TaskStatus task={task} />
    </Stack>
  );
}

export default function ScoringsView(): ReactElement {
  return (
    <WithRegatta follows>{(regatta, reload) => <Scorings opened={regatta} reload={reload} />}</WithRegatta>
  );
}
