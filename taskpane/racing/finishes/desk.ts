// What the scorer has entered goes on the screen at once, and into the workbook as soon as Excel takes it.
import type { RegattaInput } from "../../../src/scoring/regatta/open";
import { t } from "../../../src/text/language";
import { reversed, type RowChange, withChanges } from "./changes";

/** One thing that the scorer did, and can undo. */
export interface Step {
  text: string;
  changes: RowChange[];
  /** The race, and the keys of the boats whose results it gave, in order. */
  race?: string;
  boats?: string[];
  guessesHour?: boolean;
}

export interface DeskState {
  /** The regatta as it will be when all is written. */
  input: RegattaInput;
  waiting: readonly Step[];
  /** What can be undone, the latest last. */
  done: readonly Step[];
  /** Steps whose rows were changed on the sheet before they could be written. */
  refused: readonly Step[];
  /** Steps that were still waiting when the pane was last closed. */
  leftOver: readonly Step[];
  /** Why the waiting steps have not been written. */
  failure?: unknown;
}

export interface Workbook {
  /** Reads the regatta, and writes what `change` makes of it: wholly, or not at all. */
  update(change: (input: RegattaInput) => RegattaInput): Promise<RegattaInput>;
  /** Keeps the waiting steps where they outlast the pane. */
  keep(waiting: readonly Step[]): void;
  /** Waits before the nth try in a row. */
  pause(tries: number): Promise<void>;
}

export interface Desk {
  state(): DeskState;
  subscribe(listener: () => void): () => void;
  enter(step: Step): void;
  /** Gives the step that it has taken back. */
  undo(): Step | undefined;
  /** Reads the workbook again, and writes what is waiting. It ends when all is written. */
  sync(): Promise<void>;
  /** Takes up a reading that has just been made, unless it may be older than a write of its own. */
  adopt(input: RegattaInput): void;
  dismissRefused(): void;
  /** Enters the steps that were left over, or drops them. */
  settleLeftOver(areWanted: boolean): void;
}

function withSteps(input: RegattaInput, steps: readonly Step[], refused: Step[] = []): RegattaInput {
  return steps.reduce((now, step) => {
    const next = withChanges(now, step.changes);
    if (!next) refused.push(step);
    return next ?? now;
  }, input);
}

export function openDesk(input: RegattaInput, leftOver: readonly Step[], workbook: Workbook): Desk {
  let state: DeskState = { input, waiting: [], done: [], refused: [], leftOver };
  let running: Promise<void> | undefined;
  let isDue = false;
  const listeners = new Set<() => void>();

  function set(change: Partial<DeskState>): void {
    state = { ...state, ...change };
    if (change.waiting || change.leftOver) workbook.keep([...state.leftOver, ...state.waiting]);
    for (const listener of listeners) listener();
  }

  async function write(): Promise<void> {
    let sent: readonly Step[] = [];
    const refused: Step[] = [];
    const now = await workbook.update((read) => withSteps(read, (sent = state.waiting), refused));
    const waiting = state.waiting.slice(sent.length);
    set({
      input: withSteps(now, waiting),
      ...(sent.length > 0 && { waiting }),
      done: state.done.filter((step) => !refused.includes(step)),
      refused: [...state.refused, ...refused],
      failure: undefined,
    });
    // A formula, or the copy of the ratings, may have more to say of what was written.
    isDue ||= sent.some(({ changes }) => changes.some(({ part }) => part === "entries"));
  }

  async function run(): Promise<void> {
    for (let tries = 0; isDue || state.waiting.length > 0;) {
      isDue = false;
      try {
        await write();
        tries = 0;
      } catch (failure) {
        if (state.waiting.length === 0) continue;
        set({ failure });
        await workbook.pause(++tries);
      }
    }
    running = undefined;
  }

  function sync(): Promise<void> {
    isDue = true;
    return (running ??= run());
  }

  function add(step: Step, done: readonly Step[]): void {
    set({ input: withSteps(state.input, [step]), waiting: [...state.waiting, step], done });
    running ??= run();
  }

  return {
    state: () => state,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    enter: (step) => add(step, [...state.done, step]),
    undo() {
      const step = state.done.at(-1);
      if (step)
        add({ text: t`Undo: ${step.text}`, changes: reversed(step.changes) }, state.done.slice(0, -1));
      return step;
    },
    sync,
    adopt: (read) => void (running ? sync() : set({ input: read })),
    dismissRefused: () => set({ refused: [] }),
    settleLeftOver(areWanted) {
      if (areWanted) for (const step of state.leftOver) add(step, [...state.done, step]);
      set({ leftOver: [] });
    },
  };
}
