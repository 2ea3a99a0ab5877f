// The workbook that is open in this tab, and how another takes its place.
import { firstFree } from "../../src/text/first-free";
import { t } from "../../src/text/language";
import { calculated } from "../grid/calculation";
import { onChange } from "../grid/changes";
import { currentContents, parseContents, showContents } from "../grid/contents";
import { book, isCellEditing } from "../grid/univer";
import { answered, holdingBatches } from "../office/bridge";
import { loadPane } from "../office/pane";
import { Autosave, type SaveState } from "./autosave";
import { claim, crashedOn, lastInThisTab, type Release, rememberInThisTab, watchingForCrash } from "./claims";
import { contentsOf, type Label, labels, remove } from "./shelf";

/** What the user must be told about the workbook that was asked for. */
export type Trouble = { kind: "inOtherTab" | "unloadable"; label: Label };

/** What this tab has put away, where the shelf couldn't take it. */
const unshelved = new Map<string, { label: Label; json: string }>();
const listeners: (() => void)[] = [];
let autosave: Autosave | undefined;
let release: Release | undefined;
/** A copy of another tab's workbook is not kept until it is worked on. */
let isPassing = false;

export const desk: {
  label: Label;
  state: SaveState;
  previous?: Label;
  trouble?: Trouble;
} = { label: newLabel(""), state: "saved" };

export function onDeskChange(listener: () => void): void {
  listeners.push(listener);
}

function announce(): void {
  desk.state = autosave?.state ?? "saved";
  for (const listener of listeners) listener();
}

function newLabel(name: string, usedAt = Date.now()): Label {
  return { id: crypto.randomUUID(), name, usedAt, isWorkedOn: false, hasUnsavedWork: false };
}

/** An empty workbook counts as never used, so that it isn't the one to come back tomorrow. */
async function emptyLabel(): Promise<Label> {
  const taken = (await keptLabels()).map(({ name }) => name);
  return newLabel(
    firstFree(
      (count) => t`Workbook ${count}`,
      (name) => taken.includes(name),
    ),
    0,
  );
}

/** A file may be opened again while an earlier copy of it, with changes, is still kept. */
async function freeName(wanted: string): Promise<string> {
  const taken = (await keptLabels()).filter((label) => label.hasUnsavedWork).map(({ name }) => name);
  return firstFree(
    (count) => (count > 1 ? `${wanted} (${count})` : wanted),
    (name) => taken.includes(name),
  );
}

/** Every workbook that can be brought back, the last used first. */
export async function keptLabels(): Promise<Label[]> {
  const shelved = (await labels().catch(() => [])).filter(({ id }) => !unshelved.has(id));
  return [...shelved, ...[...unshelved.values()].map(({ label }) => label)].sort(
    (a, b) => b.usedAt - a.usedAt,
  );
}

export async function keptContents(id: string): Promise<string> {
  return unshelved.get(id)?.json ?? contentsOf(id);
}

/** False if another tab has it open. */
export async function discard(id: string): Promise<boolean> {
  const done = await claim(id);
  if (!done) return false;
  unshelved.delete(id);
  await remove(id).catch(() => undefined);
  done();
  if (desk.previous?.id === id) desk.previous = undefined;
  if (desk.trouble?.label.id === id) desk.trouble = undefined;
  // There may be room now.
  if (desk.state === "full") await autosave?.now();
  announce();
  return true;
}

/** Whether closing the page would lose work. */
export function isAtRisk(): boolean {
  const isPutAwayAtRisk = [...unshelved.values()].some(({ label }) => label.hasUnsavedWork);
  return isPutAwayAtRisk || autosave?.isSafe === false || isCellEditing();
}

export function saveNow(): Promise<void> {
  return autosave?.flush() ?? Promise.resolve();
}

export function relabel(change: Partial<Label>): void {
  Object.assign(desk.label, change);
  if (desk.label.isWorkedOn) isPassing = false;
  if (isPassing) return;
  rememberInThisTab(desk.label.id);
  autosave?.soon();
}

/** Enters what is being typed, and waits for the add-in's requests and for calculation. */
export async function finishWork(): Promise<void> {
  if (isCellEditing()) await book().endEditingAsync(true);
  await answered();
  await calculated();
}

async function putAway(): Promise<void> {
  if (!autosave) return;
  const { label } = autosave;
  await autosave.flush();
  if (autosave.state === "saved") unshelved.delete(label.id);
  else unshelved.set(label.id, { label, json: JSON.stringify(currentContents()) });
  desk.previous = isPassing ? desk.previous : label;
  autosave = undefined;
  release?.();
}

/** A workbook that nobody worked on is empty, or is the same as its file. */
async function tidyShelf(): Promise<void> {
  for (const { id, isWorkedOn } of await keptLabels()) {
    if (!isWorkedOn && id !== desk.label.id && id !== desk.previous?.id) await discard(id);
  }
}

async function takeUp(label: Label, held?: Release): Promise<void> {
  release = held ?? (await claim(label.id));
  isPassing = desk.trouble !== undefined;
  desk.label = { ...label, usedAt: label.usedAt && Date.now(), previous: desk.previous?.id };
  autosave = new Autosave(desk.label, announce);
  relabel({});
  announce();
  void tidyShelf();
}

/** `show` puts a workbook into the grid. Each gets a pane of its own, as in Excel. */
async function switchTo<T>(show: () => Promise<T>): Promise<T> {
  await finishWork();
  return holdingBatches(async () => {
    await putAway();
    desk.trouble = undefined;
    await loadPane();
    return show();
  });
}

async function showEmpty(): Promise<void> {
  await showContents();
  await takeUp(await emptyLabel());
}

async function showKept(label: Label, isWary: boolean): Promise<void> {
  const held = await claim(label.id);
  try {
    if (isWary && held && crashedOn(label.id)) throw new Error("It stopped the page the last time.");
    const contents = parseContents(await keptContents(label.id));
    await watchingForCrash(label.id, () => showContents(contents));
  } catch {
    held?.();
    desk.trouble = { kind: "unloadable", label };
    return showEmpty();
  }
  if (held) return takeUp(label, held);
  desk.trouble = { kind: "inOtherTab", label };
  return takeUp(newLabel(t`${label.name} (copy)`));
}

export function openKept(label: Label): Promise<void> {
  return switchTo(() => showKept(label, false));
}

export function openEmpty(): Promise<void> {
  return switchTo(showEmpty);
}

/** If `show` fails, the workbook that was open comes back. */
export function openNew<T>(name: string, show: () => Promise<T>): Promise<T> {
  return switchTo(async () => {
    try {
      const outcome = await show();
      await takeUp(newLabel(await freeName(name)));
      return outcome;
    } catch (error) {
      await (desk.previous ? showKept(desk.previous, false) : showEmpty());
      throw error;
    }
  });
}

/** Drops the workbook that has just been opened, as if it never had been. */
export async function takeBack(): Promise<void> {
  const { label: dropped, previous } = desk;
  if (!previous) return;
  await openKept(previous);
  await discard(dropped.id);
  desk.previous = (await keptLabels()).find(({ id }) => id === previous.previous);
  relabel({ previous: desk.previous?.id });
  announce();
}

/** Brings back what this tab had open, or else what was used last. The grid holds an empty workbook until then. */
export async function restore(): Promise<void> {
  onChange((isWork) => {
    if (autosave) relabel(isWork ? { isWorkedOn: true, hasUnsavedWork: true, usedAt: Date.now() } : {});
  });
  const kept = await keptLabels();
  const last = kept.find(({ id }) => id === lastInThisTab()) ?? kept.at(0);
  desk.previous = kept.find(({ id }) => id === last?.previous);
  await (last ? showKept(last, true) : takeUp(await emptyLabel()));
}
