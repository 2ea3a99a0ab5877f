import { createContext, type Dispatch, type SetStateAction, useContext, useRef, useState } from "react";
import { t } from "../../src/text/language";
import { describeError, isCancellation, isMissingFile } from "../excel/errors";
import { FieldError } from "./field-error";
import { addWarning } from "./warnings";

/** What running work is given. It can be passed on as the `watch` of the calls in taskpane/excel. */
export interface TaskControl {
  signal: AbortSignal;
  /** From 0 to 1. */
  onProgress(share: number): void;
  /** Shows what the user must do, in place of the label. */
  onWaiting(request: string): void;
  /** Shows what is amiss with work that is done, at the top of every page until the user dismisses it. */
  onWarning(warning: string): void;
}

export type TaskState =
  | { phase: "idle" | "cancelled" }
  | { phase: "busy"; label: string; progress?: number; cancelling?: boolean }
  | { phase: "done"; message: string }
  | { phase: "failed"; message: string; needsReload?: boolean; field?: string };

/** It may give a sentence that says what was done. */
export type Work = (control: TaskControl) => Promise<string | void>;

export interface Task {
  state: TaskState;
  busy: boolean;
  /** Does nothing while other work is running, so a double click does no harm. */
  run(label: string, work: Work): void;
  /** As `run`, for work that only reads the workbook: the user may leave the page meanwhile. */
  read(work: Work): void;
  /** Why the last work refused this field. `TaskStatus` leaves that to the field. */
  problemAt(field: string): string | undefined;
  cancel(): void;
  /** Takes the last outcome off the screen. */
  clear(): void;
}

/** Ends work with no outcome, because the page now shows a question whose answer starts it again. */
export class AwaitingAnswer extends Error {}

/** Lets the shell count the running tasks that keep the user on the page. */
export const RunningTasks = createContext<Dispatch<SetStateAction<number>>>(() => undefined);

/** Work that finishes in spite of a late cancellation is done, and a failure to undo it is a failure. */
async function outcomeOf(work: Work, control: TaskControl): Promise<TaskState> {
  try {
    const message = await work(control);
    return message ? { phase: "done", message } : { phase: "idle" };
  } catch (error) {
    if (error instanceof AwaitingAnswer) return { phase: "idle" };
    return isCancellation(error)
      ? { phase: "cancelled" }
      : {
          phase: "failed",
          message: describeError(error),
          needsReload: isMissingFile(error),
          field: error instanceof FieldError ? error.field : undefined,
        };
  }
}

/** Runs one piece of slow work at a time. `TaskStatus` shows its progress and its outcome. */
export function useTask(): Task {
  const [state, setState] = useState<TaskState>({ phase: "idle" });
  const running = useRef<AbortController>();
  const count = useContext(RunningTasks);

  function whileBusy(change: { label?: string; progress?: number; cancelling?: boolean }): void {
    setState((now) => (now.phase === "busy" ? { ...now, ...change } : now));
  }

  async function run(label: string, work: Work, keepsPage: boolean): Promise<void> {
    if (running.current) return;
    const { signal } = (running.current = new AbortController());
    if (keepsPage) count((tasks) => tasks + 1);
    setState({ phase: "busy", label });
    const control: TaskControl = {
      signal,
      onProgress: (progress) => whileBusy({ progress }),
      onWaiting: (request) => whileBusy({ label: request }),
      onWarning: addWarning,
    };
    setState(await outcomeOf(work, control));
    if (keepsPage) count((tasks) => tasks - 1);
    running.current = undefined;
  }

  return {
    state,
    busy: state.phase === "busy",
    run: (label, work) => void run(label, work, true),
    read: (work) => void run(t`Reading the workbook…`, work, false),
    problemAt: (field) => (state.phase === "failed" && state.field === field ? state.message : undefined),
    cancel() {
      running.current?.abort();
      whileBusy({ cancelling: true });
    },
    clear() {
      if (!running.current) setState({ phase: "idle" });
    },
  };
}
