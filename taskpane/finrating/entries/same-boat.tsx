import { Button, Text } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { NAME_FIELDS, SAME_BOAT } from "../../../src/register/fields";
import type { Grid } from "../../../src/tables/cells";
import { draftTable } from "../../../src/tables/edit";
import { InputError } from "../../../src/tables/input-error";
import { localName, t } from "../../../src/text/language";
import { Row, Section, Stack } from "../../components/layout";
import { useFirst } from "../../components/use-first";
import type { Task } from "../../components/use-task";
import { editTable } from "../../excel/edit-table";
import { currentTable, readTableCells, type TableRef } from "../../excel/tables";
import { fieldColumn } from "../../sheets/fields";

/** An entry of which a note asks whether she is the same boat. */
export interface Question {
  label: string;
  /** Her row's position in the table, whose header is 0. */
  index: number;
}

interface SameBoatProps {
  questions: readonly Question[];
  table: TableRef;
  /** The table as it was when the questions were found. */
  cells: Grid;
  task: Task;
  onAnswered(): Promise<unknown>;
}

const FIELDS = { ...NAME_FIELDS, sameBoat: SAME_BOAT };

/** Writes the user's answers under Same boat, and adds that column to a table that lacks it. */
export function SameBoatQuestions({
  questions,
  table,
  cells,
  task,
  onAnswered,
}: SameBoatProps): ReactElement | null {
  const [shown, more] = useFirst(questions, 5);
  if (questions.length === 0) return null;

  async function write({ index }: Question, answer: string): Promise<void> {
    const ref = await currentTable(table);
    const [before, now] = [cells, await readTableCells(ref)].map((grid) => draftTable(grid, FIELDS));
    const [asked, row] = [before.rows[index - 1], now.rows[index - 1]];
    const isSame = (key: "sail" | "boat"): boolean =>
      String(row.get(key) ?? 0) === String(asked.get(key) ?? 0);
    if (!row || !isSame("sail") || !isSame("boat")) {
      await onAnswered();
      throw new InputError(t`The entries have changed. Look at the question again.`);
    }
    row.set("sameBoat", localName(answer));
    const edit = now.edit();
    if (edit)
      await editTable(ref, { ...edit, newColumns: edit.newColumns.map(() => fieldColumn(SAME_BOAT)) });
    await onAnswered();
  }
  const button = (question: Question, answer: string, label: string): ReactElement => (
    <Button
      size="small"
      aria-label={`${label}: ${question.label}`}
      disabledFocusable={task.busy}
      onClick={() => task.run(t`Writing…`, () => write(question, answer))}
    >
      {label}
    </Button>
  );

  return (
    <Section title={t`Is she the same boat?`}>
      <Stack>
        {shown.map((question) => (
          <div key={question.index}>
            <Text>{question.label}</Text>
            <Row>
              {button(question, "yes", t`The same boat`)}
              {button(question, "no", t`Another boat`)}
            </Row>
          </div>
        ))}
        {more}
      </Stack>
    </Section>
  );
}
