import { Button, Text } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { weighingTable } from "../../src/omr/weighing";
import { checkRowsStandAlone } from "../../src/register/by-row";
import { isoDate } from "../../src/tables/dates";
import { pickColumns } from "../../src/tables/results";
import { t } from "../../src/text/language";
import { Remark, Row, Stack } from "../components/layout";
import { ResultView } from "../components/result-view";
import { TaskStatus } from "../components/task-status";
import { useTask } from "../components/use-task";
import { createSheets } from "../excel/create-sheets";
import { Caveats } from "../registers/caveats";
import { type RatedRegister, WithRatedRegister } from "../registers/rated-register";
import { weighingSheet } from "./weighing-sheet";
import { today } from "../today";
import { OMR_REGISTER } from "./kind";

/** As many as fit the pane. The sheet has them all. */
const SHOWN = "Boat, Penalty from, OMR, With penalty, Seconds per hour, Notes";

function Weighing({ register, boats }: RatedRegister): ReactElement {
  const task = useTask();
  const day = today();
  const due = useMemo(() => weighingTable(register.cells, register.settings, day, true), [register, day]);
  const undated = boats.filter(({ record }) => record.weighed === undefined).length;

  function write(): void {
    task.run(t`Writing the sheet…`, async (control) => {
      checkRowsStandAlone(OMR_REGISTER.rule, register.cells);
      const { sheets } = await createSheets([weighingSheet(register, day)], control);
      return t`The list is on the sheet "${sheets[0]}".`;
    });
  }

  return (
    <Stack>
      <Caveats kind={OMR_REGISTER} register={register} boats={boats} urgent />
      <Text>{t`A boat weighed more than ten years ago is rated 15 % lighter (§6.4).`}</Text>
      {due.rows.length === 0 ? (
        <Text>{t`No boat has the penalty, or gets it within a year of ${isoDate(day)}.`}</Text>
      ) : (
        <>
          <Text>{t`These boats have the penalty, or get it within a year of ${isoDate(day)}.`}</Text>
          <ResultView label={t`Due for weighing`} table={pickColumns(due, [[SHOWN]])} keepOrder />
        </>
      )}
      {undated > 0 && (
        <Remark>{t`Boats that can't be checked, as they have no Weighed date: ${undated}.`}</Remark>
      )}
      <Row>
        <Button appearance="primary" disabledFocusable={task.busy} onClick={write}>{t`Write a sheet`}</Button>
      </Row>
      <TaskStatus task={task} />
    </Stack>
  );
}

export default function WeighingView(): ReactElement {
  return <WithRatedRegister kind={OMR_REGISTER}>{(rated) => <Weighing {...rated} />}</WithRatedRegister>;
}
