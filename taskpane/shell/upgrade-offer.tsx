import { Button, Link } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { InputError } from "../../src/tables/input-error";
import { groupBy } from "../../src/tables/groups";
import { t } from "../../src/text/language";
import { Row, Stack } from "../components/layout";
import { Message } from "../components/message";
import { TaskStatus } from "../components/task-status";
import { useAnswer } from "../components/use-answer";
import { type TaskControl, useTask } from "../components/use-task";
import { describeError, isCancellation } from "../excel/errors";
import { findOutdated } from "./outdated";

/** Each part changes wholly or not at all, so one that can't be changed holds up no other. */
async function upgradeAll(control: TaskControl): Promise<string> {
  const parts = await findOutdated();
  const failures: string[] = [];
  for (const [at, { name, upgrade }] of parts.entries()) {
    try {
      await upgrade({ ...control, onProgress: (share) => control.onProgress((at + share) / parts.length) });
    } catch (error) {
      if (isCancellation(error) && at === 0) throw error;
      if (isCancellation(error)) return t`Cancelled. What was not yet brought up to date works as before.`;
      failures.push(`${name}: ${describeError(error)}`);
    }
  }
  if (failures.length > 0) throw new InputError(failures.join("\n\n"));
  return t`The workbook is up to date. Every result is as it was.`;
}

/** The home page's offer to bring an earlier release's workbook up to date. */
export default function UpgradeOffer(): ReactElement {
  const task = useTask();
  const [open, setOpen] = useState(false);
  const [attempts, setAttempts] = useState(0);
  const parts = useAnswer(findOutdated, attempts) ?? [];
  const gains = [...groupBy(parts, ({ gain }) => gain)].map(
    ([gain, same]) => `${same.map(({ name }) => name).join(", ")}: ${gain}`,
  );
  const upgrade = (): void =>
    task.run(t`Bringing the workbook up to date…`, (control) =>
      upgradeAll(control).finally(() => setAttempts(attempts + 1)),
    );
  return (
    <>
      {parts.length > 0 && task.state.phase !== "done" && (
        <Message intent="info">
          <Stack>
            <span>
              {t`This workbook was made by an earlier Scratchsheet. It works as before, and can be brought up to date with every result kept.`}{" "}
              <Link inline aria-expanded={open} onClick={() => setOpen(!open)}>{t`What would change`}</Link>
              {open && gains.map((gain) => `\n\n${gain}`)}
            </span>
            <Row>
              <Button
                size="small"
                disabledFocusable={task.busy}
                onClick={upgrade}
              >{t`Bring up to date`}</Button>
            </Row>
          </Stack>
        </Message>
      )}
      <TaskStatus task={task} />
    </>
  );
}
