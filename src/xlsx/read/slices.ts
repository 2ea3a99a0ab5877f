// The reading library parses a whole part at once, which takes about 1 kB for each cell. So it gets a sheet's rows
// in slices, each as a sheet of its own. On the way they are rewritten where it would misread them.
import { dayOf, SECONDS_PER_DAY } from "../../tables/dates";
import { cellCount } from "../address";
import { parseArea } from "../references";
import { countOf } from "./xml";

/** About 20,000 cells. */
const SLICE_LENGTH = 700_000;
const ISO_DATE = /^(?:(\d{4})-(\d\d)-(\d\d))?T?(?:(\d+):(\d\d)(?::([\d.]+))?)?/;
const EMPTY_CELL = /<c(?:\s[^>]*)?\sr="[^>]*(?:\/>|><\/c>)/g;
const SHARED_FORMULA = /<c\s[^>]*>\s*<f\s[^>]*\bsi="(\d+)"(?:[^>]*[^/>])?>[^<]+<\/f>/g;

/** A sheet's part as its rows, and everything around them. */
export function splitSheet(xml: string): { frame: string; rows: string } {
  const start = xml.search(/<sheetData[\s/>]/);
  const first = xml.indexOf(">", start) + 1;
  if (start < 0 || xml[first - 2] === "/") return { frame: xml, rows: "" };
  const end = xml.lastIndexOf("</sheetData>");
  if (end < 0) throw new SyntaxError("The sheet's rows have no end.");
  const frame = `${xml.slice(0, start)}<sheetData/>${xml.slice(end + "</sheetData>".length)}`;
  return { frame, rows: xml.slice(first, end) };
}

/** Some workbooks format millions of cells that hold nothing. Where only values matter, they cost nothing. */
export function withoutEmptyCells(rows: string): string {
  // A cell or a row with no address of its own is placed by counting those before it.
  if (/<(?:c|row)(?![^>]*\sr=")[\s/>]/.test(rows)) return rows;
  return rows.replace(EMPTY_CELL, "").replace(/<row\s[^>]*(?:\/>|>\s*<\/row>)/g, "");
}

/** How much there is to read: the cells, with every cell that an array formula claims, or the rows if they are more. */
export function sizeOf(rows: string): number {
  let claimed = 0;
  for (const [tag] of rows.matchAll(/<f\s[^>]*t="array"[^>]*>/g)) {
    const area = parseArea(/\sref="([^"]*)"/.exec(tag)?.[1] ?? "");
    claimed += area ? cellCount(area) : 0;
  }
  return Math.max(countOf(rows, /<c[\s/>]/g), countOf(rows, /<row[\s/>]/g), claimed);
}

/** How many of the workbook's list of texts these rows need. */
export function textsNeeded(rows: string): number {
  let needed = 0;
  for (const [, index] of rows.matchAll(/\st="s"[^>]*>\s*<v>(\d+)/g)) needed = Math.max(needed, +index + 1);
  return needed;
}

/** A row's height and style count only where it says that they were chosen. */
function tidyRow(tag: string, number: number): string {
  const keeps = (flag: string): boolean => tag.includes(` ${flag}="1"`);
  return tag
    .replace(/\sr="\d+"/, "")
    .replace("<row", `<row r="${number}"`)
    .replace(/\sht="[^"]*"/, (height) => (keeps("customHeight") ? height : ""))
    .replace(/\ss="[^"]*"/, (style) => (keeps("customFormat") ? style : ""));
}

/** Strict files write dates in ISO form, which the library would read in the computer's time zone. */
function dayNumber(iso: string, firstDay: number): number {
  const [, year, month, day, hours = 0, minutes = 0, seconds = 0] = ISO_DATE.exec(iso)!;
  const date = year ? (dayOf(+year, +month, +day) ?? NaN) - firstDay : 0;
  return date + (+hours * 3600 + +minutes * 60 + +seconds) / SECONDS_PER_DAY;
}

function tidy(rows: string, firstDay: number): string {
  let number = 0;
  return rows
    .replace(
      /(<row(?:[\s/][^>]*)?>)(\s*<c(?![^>]*\sr=")(?=[\s/>]))?/g,
      (_, tag: string, unplaced?: string) => {
        number = Number(/\sr="(\d+)"/.exec(tag)?.[1] ?? number + 1);
        return tidyRow(tag, number) + (unplaced ? `<c r="A${number}"` : "");
      },
    )
    .replace(
      /\st="d"((?:[^>]*[^/>])?>(?:\s*<f(?:[^>]*\/>|[^<]*<\/f>))?\s*<v>)([^<]+)/g,
      (_, between: string, iso: string) => between + dayNumber(iso, firstDay),
    );
}

/**
 * A formula that was filled down is written once, in its first cell. A later slice that uses it starts with a copy
 * of that cell, which the reader then passes over.
 */
function withSharedFormulas(slices: readonly string[]): string[] {
  const firstCells = new Map<string, string>();
  return slices.map((slice) => {
    const used = new Set([...slice.matchAll(/<f\s[^>]*\bsi="(\d+)"/g)].map(([, index]) => index));
    const copies = [...used].flatMap((index) => firstCells.get(index) ?? []).join("");
    if (used.size > 0)
      for (const [cell, index] of slice.matchAll(SHARED_FORMULA)) firstCells.set(index, `${cell}</c>`);
    return copies ? `<row r="1">${copies}</row>${slice}` : slice;
  });
}

/** Always at least one slice. `firstDay` is the day from which the workbook counts its dates. */
export function sliceRows(given: string, firstDay: number): string[] {
  const rows = tidy(given, firstDay);
  const slices: string[] = [];
  for (let start = 0; start < rows.length || slices.length === 0;) {
    const next = rows.indexOf("<row ", start + SLICE_LENGTH);
    const end = next < 0 ? rows.length : next;
    slices.push(rows.slice(start, end));
    start = end;
  }
  return withSharedFormulas(slices);
}
