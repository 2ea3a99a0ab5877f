import { Button, Text } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { isBlank } from "../../src/tables/cells";
import { draftTable } from "../../src/tables/edit";
import { t } from "../../src/text/language";
import { Remark, Row, Stack } from "../components/layout";
import { Message } from "../components/message";
import { nameBoats } from "../components/name-boats";
import { TaskStatus } from "../components/task-status";
import { useAnswer } from "../components/use-answer";
import { useTask } from "../components/use-task";
import { editTable } from "../excel/edit-table";
import { readTableCells, showTable } from "../excel/tables";
import { type RatedRegister, WithRatedRegister } from "../registers/rated-register";
import { CLASS_FIELDS, unlisted } from "./class-list";
import { addClassList, type ClassList, openClassList } from "./classes";
import { PHRF_REGISTER } from "./kind";

function Classes({ register, boats, reload }: RatedRegister): ReactElement {
  const task = useTask();
  const list = useAnswer(openClassList, register);
  const missing = list ? unlisted(list.cells, boats) : [];

  function add(): void {
    task.run(t`Creating the sheet…`, async (control) => {
      const sheet = await addClassList(register, boats, control).finally(reload);
      return t`The list is on the sheet "${sheet}". No rating has changed. Clear a boat's own Base rating, and she follows her class.`;
    });
  }

  function addMissing({ ref }: ClassList): void {
    task.run(t`Writing…`, async (control) => {
      const cells = await readTableCells(ref);
      const table = draftTable(cells, CLASS_FIELDS);
      const keys = Object.keys(CLASS_FIELDS) as (keyof typeof CLASS_FIELDS)[];
      for (const values of unlisted(cells, boats)) {
        const row = table.add();
        keys.forEach((key, at) => row.set(key, values[at]));
      }
      await editTable(ref, table.edit() ?? {}, control).finally(reload);
      await showTable(ref);
    });
  }

  return (
    <Stack>
      <Text>{t`A list of classes gives each boat her Base rating, JS and Standard I, by her Design. A figure of her own wins.`}</Text>
      {!boats.some(({ record }) => record.design) && (
        <Message intent="warning">{t`No boat has a Design yet, so none can follow a class. Type each boat's in the PHRF boat form.`}</Message>
      )}
      {list === null && (
        <Row>
          <Button
            appearance="primary"
            disabledFocusable={task.busy}
            onClick={add}
          >{t`Add a list of classes`}</Button>
        </Row>
      )}
      {list && (
        <>
          <Remark>{t`Classes on the sheet "${list.ref.sheet}": ${list.cells.slice(1).filter((row) => !row.every(isBlank)).length}.`}</Remark>
          {missing.length > 0 && (
            <Message intent="warning">{t`These designs are not in the list: ${nameBoats(missing.map(([design]) => String(design)))}. Check their spelling, or add them.`}</Message>
          )}
          <Row>
            <Button
              onClick={() => task.run(t`Opening the sheet…`, () => showTable(list.ref))}
            >{t`Show the list`}</Button>
            {missing.length > 0 && (
              <Button
                disabledFocusable={task.busy}
                onClick={() => addMissing(list)}
              >{t`Add them to the list`}</Button>
            )}
          </Row>
        </>
      )}
      <TaskStatus task={task} />
    </Stack>
  );
}

export default function ClassesView(): ReactElement {
  return <WithRatedRegister kind={PHRF_REGISTER}>{(rated) => <Classes {...rated} />}</WithRatedRegister>;
}
