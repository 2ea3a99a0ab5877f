import { Button, makeStyles, ProgressBar, Text, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { t } from "../../src/text/language";
import { Failure } from "./failure";
import { Message } from "./message";
import type { Task } from "./use-task";

const useStyles = makeStyles({
  // It stays in view however long the page is.
  shown: { position: "sticky", bottom: 0, paddingBlock: "4px", background: tokens.colorNeutralBackground1 },
  // It takes no room, but stays in the page: screen readers announce changes only in a region they know.
  idle: { position: "absolute" },
  busy: { display: "grid", gridTemplateColumns: "1fr auto", alignItems: "center", gap: "8px" },
  bar: { gridColumn: "1 / -1" },
});

/** The progress of a task with its Cancel button, and then its outcome. */
export function TaskStatus({ task: { state, cancel } }: { task: Task }): ReactElement {
  const styles = useStyles();
  const isAtField = state.phase === "failed" && state.field !== undefined;
  return (
    <div className={state.phase === "idle" || isAtField ? styles.idle : styles.shown}>
      <div role="status">
        {state.phase === "busy" && (
          <div className={styles.busy}>
            <Text>{state.cancelling ? t`Cancelling…` : state.label}</Text>
            <Button size="small" disabledFocusable={state.cancelling} onClick={cancel}>{t`Cancel`}</Button>
            <ProgressBar
              className={styles.bar}
              thickness="large"
              value={state.progress}
              aria-label={state.label}
            />
          </div>
        )}
        {state.phase === "done" && <Message intent="success">{state.message}</Message>}
        {state.phase === "cancelled" && (
          <Message intent="info">{t`Cancelled. Your workbook is as it was.`}</Message>
        )}
      </div>
      {state.phase === "failed" && !isAtField && <Failure {...state} />}
    </div>
  );
}
