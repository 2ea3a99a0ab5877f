// Only one tab may write each workbook, and what a tab had open is remembered across a reload or a crash.

/** A page that is being reloaded may hold its lock for a moment longer. */
const PATIENCE_MS = 700;
const OPEN = "scratchsheet-sandbox open";
const LOADING = "scratchsheet-sandbox loading";

export type Release = () => void;

/** Takes a workbook for this tab until it is released or the tab closes. Undefined if another tab has it. */
export function claim(id: string): Promise<Release | undefined> {
  return new Promise((resolve) => {
    const hold = (): Promise<void> => new Promise((release) => resolve(release));
    navigator.locks
      .request(`scratchsheet-sandbox ${id}`, { signal: AbortSignal.timeout(PATIENCE_MS) }, hold)
      // Where locks are blocked, so is the storage that they guard.
      .catch((error: Error) => resolve(error.name === "SecurityError" ? () => undefined : undefined));
  });
}

/** Even naming the browser's storage throws where it is blocked. */
function ifAllowed<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export function lastInThisTab(): string | undefined {
  return ifAllowed(() => sessionStorage.getItem(OPEN)) ?? undefined;
}

export function rememberInThisTab(id: string): void {
  ifAllowed(() => sessionStorage.setItem(OPEN, id));
}

/** Whether the page froze or crashed the last time that it loaded this workbook. */
export function crashedOn(id: string): boolean {
  return ifAllowed(() => localStorage.getItem(LOADING)) === id;
}

export async function watchingForCrash(id: string, load: () => Promise<void>): Promise<void> {
  const clear = (): void => ifAllowed(() => localStorage.removeItem(LOADING));
  ifAllowed(() => localStorage.setItem(LOADING, id));
  addEventListener("pagehide", clear);
  try {
    await load();
  } finally {
    removeEventListener("pagehide", clear);
    clear();
  }
}
