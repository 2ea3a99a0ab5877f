import { Button, Text } from "@fluentui/react-components";
import { type ReactElement, useEffect, useState } from "react";
import { attempt, InputError } from "../../../src/tables/input-error";
import { zerosAsText } from "../../../src/tables/cells";
import { t } from "../../../src/text/language";
import { messages } from "../../../src/whatif/inventory/messages";
import { type Search, searchInventory } from "../../../src/whatif/inventory/search";
import { Row, Stack } from "../../components/layout";
import { Message } from "../../components/message";
import { TaskStatus } from "../../components/task-status";
import { useTask } from "../../components/use-task";
import { createSheets } from "../../excel/create-sheets";
import { describeError } from "../../excel/errors";
import { readTableCells, showTable, type TableRef } from "../../excel/tables";
import { type OpenSubject, WithSubject } from "../with-subject";
import { Findings } from "./findings";
import { findInventory, inventorySheet } from "./sheet";

interface Found {
  table?: TableRef;
  search?: Search;
  failure?: string;
}

async function read(open: OpenSubject): Promise<Found> {
  const table = await findInventory(open);
  if (!table) return {};
  const cells = zerosAsText(await readTableCells(table));
  const search = attempt(() => searchInventory(open.subject, cells));
  return search instanceof InputError ? { table, failure: search.message } : { table, search };
}

function Inventory({ open }: { open: OpenSubject }): ReactElement | null {
  const task = useTask();
  const [found, setFound] = useState<Found>();
  useEffect(() => {
    read(open).then(setFound, (error) => setFound({ failure: describeError(error) }));
  }, [open]);
  if (!found) return null;
  const { table, search, failure } = found;

  function create(): void {
    task.run(t`Creating the sheet…`, async (control) => {
      const { sheets } = await createSheets([inventorySheet(open)], control);
      setFound(await read(open));
      return t`"${sheets[0]}" lists what she has now. Add your other items there, then choose Rate again.`;
    });
  }
  const rate = (): void => task.run(t`Rating…`, async () => setFound(await read(open)));

  return (
    <>
      <Row>
        <Button appearance="primary" disabledFocusable={task.busy} onClick={table ? rate : create}>
          {table ? t`Rate again` : t`Create her inventory sheet`}
        </Button>
        {table && (
          <Button disabledFocusable={task.busy} onClick={() => task.run(t`Opening…`, () => showTable(table))}>
            {t`Show the sheet`}
          </Button>
        )}
      </Row>
      <TaskStatus task={task} />
      {failure && (
        <div role="alert">
          <Message intent="error">{failure}</Message>
        </div>
      )}
      {search && <Findings subject={open.subject} search={search} />}
    </>
  );
}

export default function InventoryView(): ReactElement {
  return (
    <Stack>
      <Text>
        {t`List her sails and equipment, and see the combinations that no other beats on both sail area and rating.`}{" "}
        <Text weight="semibold">{messages.notSpeed().text()}</Text>
      </Text>
      <WithSubject>{(open) => <Inventory open={open} />}</WithSubject>
    </Stack>
  );
}
