import { Button, Link, Text } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { t } from "../../src/text/language";
import { CopyBox } from "../components/copy-box";
import { Remark, Row, Stack } from "../components/layout";
import { Message } from "../components/message";
import { TaskStatus } from "../components/task-status";
import { useTask } from "../components/use-task";
import { clearWarnings } from "../components/warnings";
import { type Outcome, reportOf, settled, verdictOf } from "./outcome";
import { startCheck, type Started } from "./run-check";

/** The build gives it. It is empty where the project's page isn't known. */
declare const SCRATCHSHEET_REPOSITORY: string;

interface Checked extends Started {
  outcome: Outcome;
}

export default function CheckView(): ReactElement {
  const task = useTask();
  const [checked, setChecked] = useState<Checked>();

  function check(): void {
    task.run(t`Checking…`, async (control) => {
      setChecked(undefined);
      clearWarnings();
      const started = await startCheck(control);
      setChecked({ ...started, outcome: await settled(started.read, control.signal) });
    });
  }

  function readAgain(last: Checked): void {
    task.run(t`Checking…`, async ({ signal }) =>
      setChecked({ ...last, outcome: await settled(last.read, signal) }),
    );
  }

  const isWell = checked?.outcome.failed.length === 0;
  return (
    <Stack>
      <Text>{t`This adds a sheet that calls every function on made-up boats, and compares each answer with the rule's arithmetic. Your own sheets are not changed.`}</Text>
      <Row>
        <Button appearance="primary" disabledFocusable={task.busy} onClick={check}>{t`Run the check`}</Button>
        {checked && !isWell && (
          <Button disabledFocusable={task.busy} onClick={() => readAgain(checked)}>{t`Read it again`}</Button>
        )}
      </Row>
      <div role="status">
        {checked && <Message intent={isWell ? "success" : "error"}>{verdictOf(checked.outcome)}</Message>}
      </div>
      {checked && (
        <>
          {!isWell && (
            <Text>{t`If Excel was still calculating, or calculates manually, press F9 and read it again. If checks still fail, don't rely on results from this Excel, and pass the report on.`}</Text>
          )}
          <CopyBox
            label={t`Report`}
            hint={t`It helps even if all is well, and holds nothing from your own sheets.`}
            text={reportOf(checked.outcome)}
          />
          {SCRATCHSHEET_REPOSITORY ? (
            <Link
              href={`${SCRATCHSHEET_REPOSITORY}/issues/new/choose`}
              target="_blank"
              rel="noreferrer"
            >{t`Send it to the project, on GitHub`}</Link>
          ) : (
            <Text>{t`Send it to whoever set Scratchsheet up for your club.`}</Text>
          )}
          <Remark>{t`The details are on the sheet "${checked.sheet}". You may delete it afterwards.`}</Remark>
        </>
      )}
      <TaskStatus task={task} />
    </Stack>
  );
}
