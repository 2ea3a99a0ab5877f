import { currentContents } from "../grid/contents";
import { type Label, shelve } from "./shelf";

/** A save waits for a pause in the changes, but not for long. */
const PAUSE_MS = 600;
const LONGEST_WAIT_MS = 1400;
/** A workbook that is slow to save waits this many times as long as that takes, so that the page stays usable. */
const REST = 4;

export type SaveState = "saved" | "saving" | "full" | "blocked";

/** Keeps the grid's workbook on the shelf, under one label. */
export class Autosave {
  state: SaveState = "saved";
  #timer: ReturnType<typeof setTimeout> | undefined;
  #waitingSince: number | undefined;
  #cost = 0;
  #writing = Promise.resolve();

  constructor(
    readonly label: Label,
    private readonly onState: () => void,
  ) {}

  /** Whether the shelf has all of the work. */
  get isSafe(): boolean {
    return this.state === "saved" || !this.label.hasUnsavedWork;
  }

  soon(): void {
    const now = performance.now();
    this.#waitingSince ??= now;
    const due = Math.min(now + PAUSE_MS, this.#waitingSince + LONGEST_WAIT_MS);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(
      () => void this.now(),
      Math.max(due, this.#waitingSince + REST * this.#cost) - now,
    );
    if (this.state === "saved") this.#enter("saving");
  }

  /** Resolves once any change is saved, or has failed to be. */
  flush(): Promise<void> {
    return this.#waitingSince === undefined ? this.#writing : this.now();
  }

  now(): Promise<void> {
    clearTimeout(this.#timer);
    this.#waitingSince = undefined;
    const writing = this.#write().then(
      (): SaveState => (this.#waitingSince === undefined && this.#writing === done ? "saved" : "saving"),
      (error: Error | null): SaveState =>
        error?.name === "QuotaExceededError" || error instanceof RangeError ? "full" : "blocked",
    );
    const done: Promise<void> = writing.then((state) => this.#enter(state));
    return (this.#writing = done);
  }

  async #write(): Promise<void> {
    const start = performance.now();
    const json = JSON.stringify(currentContents());
    this.#cost = performance.now() - start;
    await shelve({ ...this.label }, json);
  }

  #enter(state: SaveState): void {
    this.state = state;
    this.onState();
  }
}
