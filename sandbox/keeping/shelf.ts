// The workbooks that this browser keeps. Every function rejects if its storage is blocked or full.
import { createStore, delMany, get, getMany, keys, setMany, type UseStore } from "idb-keyval";
import { once } from "../../src/tables/once";

export interface Label {
  id: string;
  name: string;
  /** When it was last changed or opened, in milliseconds; 0 while it is empty. */
  usedAt: number;
  /** Whether it has been changed since it was made or opened from a file. */
  isWorkedOn: boolean;
  /** Whether it has been changed since it was last in a file. */
  hasUnsavedWork: boolean;
  /** The workbook that was open before it. */
  previous?: string;
}

const store = once((): UseStore => createStore("scratchsheet-sandbox", "workbooks"));
const LABEL = "label:";
const CONTENTS = "contents:";

export async function labels(): Promise<Label[]> {
  const all = (await keys<string>(store())).filter((key) => key.startsWith(LABEL));
  return (await getMany<Label>(all, store())).filter((label) => label !== undefined);
}

export async function contentsOf(id: string): Promise<string> {
  return (await get<string>(CONTENTS + id, store())) ?? "";
}

/** Keeps both or neither, so a failure leaves the last copy whole. */
export async function shelve(label: Label, json: string): Promise<void> {
  await setMany(
    [
      [LABEL + label.id, label],
      [CONTENTS + label.id, json],
    ],
    store(),
  );
}

export async function remove(id: string): Promise<void> {
  await delMany([LABEL + id, CONTENTS + id], store());
}
