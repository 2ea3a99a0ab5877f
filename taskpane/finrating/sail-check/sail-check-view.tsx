import { Button, Text } from "@fluentui/react-components";
import { type ReactElement, useEffect, useState } from "react";
import type { Boat } from "../../../src/finrating/sail-check/fields";
import { SAMPLE_BOATS } from "../../../src/finrating/sail-check/sample";
import { overallVerdict } from "../../../src/finrating/sail-check/table";
import { checkBoats, type CheckedBoat } from "../../../src/finrating/sail-check/verdict";
import { isTypesTable } from "../../../src/finrating/boat-types/table";
import { t } from "../../../src/text/language";
import { needsAction } from "../../../src/text/notes";
import { Remark, Row, Stack } from "../../components/layout";
import { Message } from "../../components/message";
import { TaskStatus } from "../../components/task-status";
import { useTask } from "../../components/use-task";
import { NoteList } from "../../components/note-list";
import { createSheets } from "../../excel/create-sheets";
import { describeError } from "../../excel/errors";
import { findTables, readTableCells, type TableRef } from "../../excel/tables";
import { checkSheet, isMeasurementsTable, measurementsSheet, newMeasurements } from "./sheets";

interface Found {
  table?: TableRef;
  types?: TableRef;
  boats: CheckedBoat[];
}

async function readWorkbook(): Promise<Found> {
  const [table] = await findTables(isMeasurementsTable);
  const [types] = await findTables(isTypesTable);
  if (!table) return { types, boats: [] };
  return {
    table,
    types,
    boats: checkBoats(await readTableCells(table), types && (await readTableCells(types))),
  };
}

/** Those that need a certificate or have no verdict, then those whose verdict leaves something open. */
function worstBoatsFirst(boats: readonly CheckedBoat[]): CheckedBoat[] {
  const rank = ({ passed, notes }: CheckedBoat): number => (passed ? (notes.some(needsAction) ? 1 : 2) : 0);
  return [...boats].sort((a, b) => rank(a) - rank(b));
}

function Verdict({ boat }: { boat: CheckedBoat }): ReactElement {
  const intent = boat.passed === undefined ? "warning" : boat.passed ? "success" : "error";
  return (
    <Message intent={intent}>
      <Stack>
        <Text weight="semibold">{`${boat.name}: ${overallVerdict(boat)}`}</Text>
        {boat.reasons.length > 0 && <Text>{boat.reasons.map((note) => note.text()).join("\n")}</Text>}
        <NoteList notes={boat.notes} />
      </Stack>
    </Message>
  );
}

export default function SailCheckView(): ReactElement {
  const task = useTask();
  const [found, setFound] = useState<Found>();
  const [failure, setFailure] = useState<string>();
  useEffect(() => {
    readWorkbook().then(setFound, (error) => setFailure(describeError(error)));
  }, []);

  function refresh(): void {
    setFailure(undefined);
    task.run(t`Checking…`, async () => setFound(await readWorkbook()));
  }

  function create(boats: readonly Boat[]): void {
    task.run(t`Creating the sheets…`, async (control) => {
      const { types } = await readWorkbook();
      const { sheets } = await createSheets(
        [measurementsSheet(boats), checkSheet(newMeasurements(), types)],
        control,
      );
      setFound(await readWorkbook());
      return t`Type the measurements on "${sheets[0]}". Every limit is shown on "${sheets[1]}".`;
    });
  }

  function rewrite(): void {
    task.run(t`Writing the sheet…`, async (control) => {
      const now = await readWorkbook();
      setFound(now);
      if (!now.table) return;
      const { sheets } = await createSheets([checkSheet(now.table, now.types)], control);
      return t`Every limit is shown on "${sheets[0]}".`;
    });
  }

  const actions: [string, () => void][] =
    found && !found.table
      ? [
          [t`Create an empty sail check`, () => create([])],
          [t`Create with sample boats`, () => create(SAMPLE_BOATS)],
        ]
      : [
          [t`Check again`, refresh],
          [t`Write a new check sheet`, rewrite],
        ];

  return (
    <Stack>
      <Text>{t`A table boat must keep within her type's entry and the sail limits of chapter 4.`}</Text>
      {failure && <Message intent="error">{failure}</Message>}
      {(found ?? failure) && (
        <Row>
          {actions.map(([label, act], at) => (
            <Button
              key={at}
              appearance={at === 0 ? "primary" : "secondary"}
              disabledFocusable={task.busy}
              onClick={act}
            >
              {label}
            </Button>
          ))}
        </Row>
      )}
      <TaskStatus task={task} />
      {found && (
        <Remark>
          {found.types
            ? t`Limits come from the table ${found.types.name}. A check sheet older than that table doesn't use it: write a new one.`
            : t`There is no table of boat types, so only the default limits apply. Import it under "FinRating table boats".`}
        </Remark>
      )}
      {found?.table && found.boats.length === 0 && (
        <Text>{t`There are no boats on "${found.table.sheet}" yet.`}</Text>
      )}
      {worstBoatsFirst(found?.boats ?? []).map((boat, at) => (
        <Verdict key={at} boat={boat} />
      ))}
    </Stack>
  );
}
