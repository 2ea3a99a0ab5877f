// Columns that no field takes. Most are the user's own, but one may be ours under another header.
import type { Note } from "../text/notes";
import { type Cell, cellText, isBlankOrZero, isErrorCell } from "./cells";
import { type Context, type Field, type Fields, isNotApplicable, readField } from "./fields";
import { splitHeader } from "./header-text";
import { attempt, InputError } from "./input-error";
import { isOwnHeader, likenessesOf } from "./likeness";
import { messages } from "./messages";
import { remember } from "./remember";

type Cells = readonly Cell[];

/** A cell that was left out, though it may have been meant for a field. */
export interface Stray {
  key: string;
  /** Its column's header. */
  header: string;
  cell: Cell;
  /** What the field makes of it. Undefined if it can't be read. */
  value?: unknown;
  note: Note;
}

/** A row without the notes of those strays that can't matter. */
export function withoutStrays<R extends { notes?: readonly Note[]; strays?: readonly Stray[] }>(
  row: R,
  isIdle: (stray: Stray) => boolean,
): R {
  const idle = row.strays?.filter(isIdle).map(({ note }) => note) ?? [];
  return idle.length > 0 ? { ...row, notes: row.notes?.filter((note) => !idle.includes(note)) } : row;
}

interface Table {
  headers: Cells;
  columns: ReadonlyMap<string, { index: number }>;
  /** The rows that are records. */
  records(): readonly Cells[];
  conventions: Context;
}

const NOTHING = /^(0|no?|false|ei)$/i;

function says(cell: Cell): boolean {
  return !isBlankOrZero(cell) && !isErrorCell(cell) && !isNotApplicable(cell);
}

/** A test for the cells of a row that the fields leave unread, though its result could depend on them. */
export function strayFinder(
  fields: Fields,
  { headers, columns, records, conventions }: Table,
): (row: Cells) => Stray[] {
  const used = new Set([...columns.values()].map(({ index }) => index));
  const telling = Object.keys(fields).filter((key) => fields[key].isTelltale);

  const columnAt = remember((index: number) => {
    const header = isBlankOrZero(headers[index]) ? "" : cellText(headers[index]);
    // One class for everybody is as good as none.
    const varies = (): boolean => new Set(records().map((row) => cellText(row[index]))).size > 1;
    return {
      header,
      likes: likenessesOf(fields, header).filter(({ key }) => key !== "class" || varies()),
      telling: isOwnHeader(header) ? [] : telling,
      context: { ...conventions, unit: splitHeader(header).unit },
    };
  });

  function strayAt(row: Cells, index: number): Stray | undefined {
    const { header, likes, telling, context } = columnAt(index);
    const cell = row[index];
    const ours = (key: string): Cell => row[columns.get(key)?.index ?? -1];
    const valueAs = (field: Field): unknown => {
      const value = field.fits?.(cell) === false ? undefined : attempt(() => readField(field, cell, context));
      return value instanceof InputError ? undefined : value;
    };
    // Where her row has our column filled in too, the other is the user's own.
    const isCopy = likes[0]?.close && !isBlankOrZero(ours(likes[0].key));
    for (const { key, close } of isCopy ? [] : likes) {
      if (!isBlankOrZero(ours(key))) continue;
      const value = valueAs(fields[key]);
      if (value !== undefined || (close && !NOTHING.test(String(cell))))
        return { key, header, cell, value, note: messages.strayColumn(header, fields[key].header) };
    }
    const key =
      typeof cell === "string" &&
      telling.find((each) => cell !== ours(each) && fields[each].isTelltale!(cell));
    if (!key) return undefined;
    return {
      key,
      header,
      cell,
      value: valueAs(fields[key]),
      note: messages.strayCell(header, cell, fields[key].header),
    };
  }

  return (row) => {
    const strays: Stray[] = [];
    for (let index = 0; index < row.length; index++) {
      const stray = used.has(index) || !says(row[index]) ? undefined : strayAt(row, index);
      if (stray) strays.push(stray);
    }
    return strays;
  };
}
