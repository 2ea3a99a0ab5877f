import { type ReactElement, useCallback, useContext, useEffect, useRef, useState } from "react";
import { describeError, isCellEditing } from "../excel/errors";
import { Message } from "./message";
import { OutOfDate } from "./out-of-date";
import { ViewSubject } from "./view";

/** How to find things of which a workbook may hold several, such as registers, and to read one of them. */
export interface Reader<Ref, Opened> {
  findAll(): Promise<Ref[]>;
  open(ref: Ref): Promise<Opened | undefined>;
  /** What `reload` knows it by. */
  keyOf(ref: Ref): string;
}

export interface Reading<Ref, Opened> {
  all: Ref[];
  chosen?: Ref;
  opened?: Opened;
  failure?: string;
  /** The last reading was refused, as a cell was being edited. */
  isEditing?: boolean;
}

/** Reads the workbook again. Given a key, it turns to what has that key. */
export type Reload = (key?: string) => Promise<void>;

async function read<Ref extends { id: string }, Opened>(
  { findAll, open, keyOf }: Reader<Ref, Opened>,
  shownId: string | undefined,
  key?: string,
): Promise<Reading<Ref, Opened>> {
  const reading: Reading<Ref, Opened> = { all: [] };
  try {
    const all = (reading.all = await findAll());
    reading.chosen = all.find((ref) => keyOf(ref) === key) ?? all.find(({ id }) => id === shownId) ?? all[0];
    return { ...reading, opened: reading.chosen && (await open(reading.chosen)) };
  } catch (error) {
    return { ...reading, failure: describeError(error), isEditing: isCellEditing(error) };
  }
}

/** Calls `look` when the user comes back to the pane, perhaps from typing in the sheets. */
export function onReturn(look: () => void): () => void {
  window.addEventListener("focus", look);
  document.documentElement.addEventListener("pointerenter", look);
  return () => {
    window.removeEventListener("focus", look);
    document.documentElement.removeEventListener("pointerenter", look);
  };
}

/**
 * What the workbook holds and the one in use, or undefined until they have been read. A new `reader` reads them
 * again, and so does each return to the pane if it `follows` the sheets.
 */
export function useReading<Ref extends { id: string }, Opened>(
  reader: Reader<Ref, Opened>,
  follows = false,
): [Reading<Ref, Opened> | undefined, Reload] {
  const [reading, setReading] = useState<Reading<Ref, Opened>>();
  const shownId = useRef(useContext(ViewSubject));
  const reloads = useRef(0);
  const reload = useCallback<Reload>(
    async (key) => {
      const turn = ++reloads.current;
      const now = await read(reader, shownId.current, key);
      if (turn !== reloads.current) return;
      shownId.current = now.chosen?.id ?? shownId.current;
      setReading((shown) => (now.isEditing && shown?.opened ? { ...shown, isEditing: true } : now));
    },
    [reader],
  );
  useEffect(() => void reload(), [reload]);
  useEffect(() => {
    if (!follows) return undefined;
    return onReturn(async () => {
      const turn = reloads.current;
      const now = await read(reader, shownId.current);
      // Nobody asked for this reading, so it keeps quiet when it fails, as it does while a cell is being edited.
      if (!now.opened || turn !== reloads.current) return;
      shownId.current = now.chosen?.id;
      setReading(now);
    });
  }, [reader, follows]);
  return [reading, reload];
}

/** Says why a reading failed, or that what is shown is older than the sheets. */
export function ReadingStatus({
  opened,
  failure,
  isEditing,
}: Omit<Reading<unknown, object>, "all">): ReactElement {
  return (
    <>
      {opened && isEditing && <OutOfDate />}
      {failure && (
        <div role="alert">
          <Message intent="error">{failure}</Message>
        </div>
      )}
    </>
  );
}
