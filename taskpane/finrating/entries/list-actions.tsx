import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { EntryList } from "../../../src/finrating/entries/entry-list";
import { ENTRY_SETTINGS } from "../../../src/finrating/entries/settings";
import { classesTable, ENTRY_COLUMNS } from "../../../src/finrating/entries/tables";
import { boatName } from "../../../src/register/find-boat";
import { asksSameBoat } from "../../../src/register/identity/messages";
import type { Grid } from "../../../src/tables/cells";
import { readField } from "../../../src/tables/fields";
import { pickColumns, tabulate } from "../../../src/tables/results";
import { phrase, t } from "../../../src/text/language";
import { Remark, Row, Section, Stack } from "../../components/layout";
import { ResultView } from "../../components/result-view";
import type { Task, Work } from "../../components/use-task";
import { createSheets } from "../../excel/create-sheets";
import type { TableRef } from "../../excel/tables";
import { FieldInput } from "../../registers/form/field-input";
import { printableSheet } from "../../sheets/printable";
import { deadlineText, publishedList } from "./published-list";
import { type Question, SameBoatQuestions } from "./same-boat";
import { boatsOf, type OpenList, openList } from "./workbook";

const CLASSES = { ...ENTRY_SETTINGS.classes, help: phrase("How many, besides DH and non-spinnaker.") };

function Flags({ list }: { list: EntryList }): ReactElement {
  const { event } = list;
  const { boats, flagged } = boatsOf(list);
  const table = pickColumns(tabulate(ENTRY_COLUMNS, flagged), [["Sail, Eligible, Notes"]]);
  return (
    <Section title={t`Entries: ${boats.length}. Flagged: ${flagged.length}.`}>
      {event.firstStart && <Remark>{deadlineText(event.firstStart)}</Remark>}
      {flagged.length > 0 && <ResultView label={t`Flagged entries`} table={table} />}
    </Section>
  );
}

function questionsOf({ rows }: EntryList, entries: Grid): Question[] {
  const first = entries.length - rows.length;
  return rows.flatMap((row, at) =>
    row?.doubts.some(asksSameBoat) ? { label: boatName(row), index: first + at } : [],
  );
}

interface ListActionsProps {
  table: TableRef;
  opened: OpenList;
  task: Task;
  refresh(): Promise<void>;
}

/** An entry list's flags and classes. Each button reads the sheet afresh. */
export function ListActions({
  table,
  opened: { list, entries },
  task,
  refresh,
}: ListActionsProps): ReactElement {
  const [count, setCount] = useState("2");
  const [suggested, setSuggested] = useState<EntryList>();

  const suggest: Work = async () => {
    setSuggested((await openList(table)).suggest(readField(CLASSES, count) ?? 1));
  };
  const adopt: Work = async () => {
    await (await openList(table)).saveLimits(suggested!.division.limits);
    setSuggested(undefined);
    await refresh();
    return t`The limits are now in the settings, so late entries won't move them.`;
  };
  const publish: Work = async (control) => {
    const plan = printableSheet(publishedList(table.sheet, (await openList(table)).list));
    const { sheets } = await createSheets([plan], control);
    await refresh();
    return t`The sheet "${sheets[0]}" is ready to print. It won't change with the entries.`;
  };
  const button = (label: string, work: Work, appearance?: "primary"): ReactElement => (
    <Button appearance={appearance} disabledFocusable={task.busy} onClick={() => task.run(t`Working…`, work)}>
      {label}
    </Button>
  );

  const classes = pickColumns(classesTable(suggested ?? list), [["Class, Above, Up to, Boats"]]);
  return (
    <Stack>
      <Flags list={list} />
      <SameBoatQuestions
        questions={questionsOf(list, entries)}
        table={table}
        cells={entries}
        task={task}
        onAnswered={refresh}
      />
      <Section title={suggested ? t`Suggested classes` : t`Classes in use`}>
        <ResultView label={t`Class limits`} table={classes} />
        <FieldInput field={CLASSES} value={count} onChange={setCount} />
        <Row>
          {button(t`Suggest classes`, suggest)}
          {suggested && button(t`Use these limits`, adopt, "primary")}
          {suggested && button(t`Discard`, async () => setSuggested(undefined))}
        </Row>
      </Section>
      {!suggested && <Row>{button(t`Write a sheet to print`, publish, "primary")}</Row>}
    </Stack>
  );
}
