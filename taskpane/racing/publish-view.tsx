import { Button, Checkbox, Field, Radio, RadioGroup } from "@fluentui/react-components";
import { type ReactElement, useMemo, useRef, useState } from "react";
import { entryColumns } from "../../src/publish/entry-columns";
import { htmlPage } from "../../src/publish/html";
import { raceTitle } from "../../src/publish/titles";
import type { Publication } from "../../src/publish/publication";
import { notesToCheck, publicationOf, racesWithResults } from "../../src/publish/regatta";
import { boatName } from "../../src/register/find-boat";
import { asksSameBoat } from "../../src/register/identity/messages";
import { readRegatta } from "../../src/scoring/regatta/open";
import { type ScoredRegatta, scoreScorings } from "../../src/scoring/regatta/score";
import { attempt, InputError } from "../../src/tables/input-error";
import { t } from "../../src/text/language";
import { ColumnTicks, useColumnChoice } from "../components/column-ticks";
import { FileOffer, type OfferedFile } from "../components/file-offer";
import { Remark, Row, Stack } from "../components/layout";
import { OptionChoice } from "../components/option-choice";
import { Message } from "../components/message";
import { TaskStatus } from "../components/task-status";
import { useFirst } from "../components/use-first";
import { useTask, type Work } from "../components/use-task";
import { createSheets } from "../excel/create-sheets";
import { type Question, SameBoatQuestions } from "../finrating/entries/same-boat";
import { now } from "../today";
import type { OpenRegatta } from "./open-regatta";
import { reopenRegatta } from "./ratings/keep";
import { openSourceOf } from "./ratings/sources";
import { publishedSheet } from "./publish-sheet";
import { type Reload, WithRegatta } from "./use-regatta";

function Notes({ notes }: { notes: readonly string[] }): ReactElement | null {
  const [shown, more] = useFirst(notes, 5);
  if (notes.length === 0) return null;
  return (
    <>
      <Message intent="warning">{[t`Check these notes before you publish:`, ...shown].join("\n\n")}</Message>
      {more}
    </>
  );
}

function questionsOf({ input }: OpenRegatta): Question[] {
  const read = attempt(() => readRegatta(input));
  return (read instanceof InputError ? [] : read.entered)
    .filter(({ terms }) => terms.some(({ entry }) => entry.notes.some(asksSameBoat)))
    .map(({ typed, terms }) => ({ label: boatName(terms[0].entry), index: typed.index! }));
}

function Publish({ regatta, reload }: { regatta: OpenRegatta; reload: Reload }): ReactElement {
  const task = useTask();
  const [chosen, setChosen] = useState("");
  const [chosenScoring, setChosenScoring] = useState("");
  const [chosenWorking, setChosenWorking] = useState<boolean>();
  const offered = useMemo(() => entryColumns(regatta.input.entries), [regatta]);
  const columnChoice = useColumnChoice(offered);
  const [final, setFinal] = useState(false);
  const [page, setPage] = useState<OfferedFile>();
  const cells = useMemo(() => JSON.stringify(regatta.input), [regatta]);
  /** The regatta that was published last. Its page is offered only until that changes. */
  const publishedCells = useRef("");
  const scored = useMemo(() => attempt(() => scoreScorings(regatta.input)), [regatta]);
  const questions = useMemo(() => questionsOf(regatta), [regatta]);
  if (scored instanceof InputError) return <Message intent="error">{scored.message}</Message>;
  const names = scored.map((each) => each.scoring);
  const scoring =
    names.length > 1 && chosenScoring && names.includes(chosenScoring) ? chosenScoring : undefined;
  const published = (all: ScoredRegatta[]): ScoredRegatta[] =>
    all.filter((each) => scoring === undefined || each.scoring === scoring);
  const sailed = published(scored).flatMap(racesWithResults);
  const races = [...new Set(sailed.map(({ name }) => name))];
  const notes = notesToCheck(published(scored));
  const isProgressive = sailed.some(({ results }) => results.some(({ progress }) => progress));
  const working = chosenWorking ?? published(scored).some(({ settings }) => settings.showWorking);
  const race = races.includes(chosen) ? chosen : undefined;

  /** From the sheets as they are now. A note that she hasn't been shown stops it, once. */
  async function publication(): Promise<Publication> {
    setPage(undefined);
    const fresh = await reopenRegatta(regatta);
    await reload();
    publishedCells.current = JSON.stringify(fresh.input);
    const scorings = scoreScorings(fresh.input);
    if (notesToCheck(published(scorings)).some((note) => !notes.includes(note)))
      throw new InputError(t`There are new notes above. Read them, then publish again.`);
    // The regatta has its own ratings, and the notice above tells of a source that can't be read.
    const { ratings } = fresh.tables;
    const source = ratings ? await openSourceOf(ratings).catch(() => undefined) : fresh;
    const columns = await columnChoice.tickedOf(entryColumns(fresh.input.entries));
    const choice = { scoring, race, columns, working, final, date: now() };
    return publicationOf({ ...fresh, classLimits: source?.classLimits ?? [] }, choice, scorings);
  }
  const writeSheet: Work = async (control) => {
    const { sheets } = await createSheets([publishedSheet(await publication())], control);
    return t`The sheet "${sheets[0]}" is ready to print. It won't change with the finishes.`;
  };
  const makePage: Work = async () => {
    const text = htmlPage(await publication());
    setPage({ name: [regatta.name, scoring, race && raceTitle(race)].join(" "), kind: "html", text });
  };
  function choose(change?: () => void): void {
    change?.();
    setPage(undefined);
    task.clear();
  }

  return (
    <Stack>
      <Notes notes={notes} />
      {regatta.tables.entries && (
        <SameBoatQuestions
          questions={questions}
          table={regatta.tables.entries}
          cells={regatta.input.entries}
          task={task}
          onAnswered={() => reload()}
        />
      )}
      {names.length > 1 && (
        <OptionChoice
          label={t`Scoring to publish`}
          options={[["", t`All scorings`], ...names.filter(Boolean).map((name) => [name, name] as const)]}
          value={scoring ?? ""}
          onChange={(value) => choose(() => setChosenScoring(value))}
        />
      )}
      <OptionChoice
        label={t`Publish the standings with`}
        options={[["", t`All races`], ...races.map((name) => [name, raceTitle(name)] as const)]}
        value={race ?? ""}
        onChange={(value) => choose(() => setChosen(value))}
      />
      <ColumnTicks
        label={t`Columns of the entries to publish`}
        remark={t`Any column that you add to the entries, such as Helm or Club, is offered here. An empty one is left out.`}
        choice={columnChoice}
        onChange={() => choose()}
      />
      {isProgressive && (
        <Checkbox
          label={t`Show how each next rating is worked out`}
          checked={working}
          onChange={(_, { checked }) => choose(() => setChosenWorking(checked === true))}
        />
      )}
      <Field label={t`The results are`}>
        <RadioGroup
          layout="horizontal"
          value={final ? "final" : "provisional"}
          onChange={(_, { value }) => choose(() => setFinal(value === "final"))}
        >
          <Radio value="provisional" label={t`Provisional`} />
          <Radio value="final" label={t`Final`} />
        </RadioGroup>
      </Field>
      <Row>
        <Button disabledFocusable={task.busy} onClick={() => task.run(t`Writing…`, writeSheet)}>
          {t`Write a sheet to print`}
        </Button>
        <Button disabledFocusable={task.busy} onClick={() => task.run(t`Writing…`, makePage)}>
          {t`Make a web page`}
        </Button>
      </Row>
      <Remark>{t`Both open without Scratchsheet. Your notes are left out.`}</Remark>
      {page && publishedCells.current === cells && <FileOffer file={page} />}
      <TaskStatus task={task} />
    </Stack>
  );
}

export default function PublishView(): ReactElement {
  return <WithRegatta>{(regatta, reload) => <Publish regatta={regatta} reload={reload} />}</WithRegatta>;
}
