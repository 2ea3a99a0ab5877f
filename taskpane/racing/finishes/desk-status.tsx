import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { t } from "../../../src/text/language";
import { Row, Stack } from "../../components/layout";
import { Message } from "../../components/message";
import { describeError, isCellEditing } from "../../excel/errors";
import type { Desk, DeskState, Step } from "./desk";

function listed(steps: readonly Step[]): string {
  return steps.map(({ text }) => `\n${text}`).join("");
}

/** What is not in the workbook, and why. */
export function DeskStatus({ desk, state }: { desk: Desk; state: DeskState }): ReactElement | null {
  const { waiting, failure, refused, leftOver } = state;
  if (!failure && refused.length + leftOver.length === 0) return null;
  const cause = isCellEditing(failure)
    ? t`A cell is being edited. Press Enter or Esc in the sheet.`
    : failure && describeError(failure);
  return (
    <Stack>
      <div role="alert">
        {failure !== undefined && (
          <Message intent="warning">
            {`${t`Not yet in the workbook: ${waiting.length}.`} ${cause} ${t`You can go on typing. The pane keeps trying.`}`}
          </Message>
        )}
        {refused.length > 0 && (
          <Message intent="error">
            {t`These were not written, as their rows had been changed on the sheet. Enter them again if they are right:`}
            {listed(refused)}
          </Message>
        )}
        {leftOver.length > 0 && (
          <Message intent="warning">
            {t`These had not reached the workbook when the pane was closed:`}
            {listed(leftOver)}
          </Message>
        )}
      </div>
      {refused.length + leftOver.length > 0 && (
        <Row>
          {refused.length > 0 && <Button size="small" onClick={desk.dismissRefused}>{t`Dismiss`}</Button>}
          {leftOver.length > 0 && (
            <>
              <Button size="small" onClick={() => desk.settleLeftOver(true)}>{t`Write them now`}</Button>
              <Button size="small" onClick={() => desk.settleLeftOver(false)}>{t`Discard them`}</Button>
            </>
          )}
        </Row>
      )}
    </Stack>
  );
}
