import type { Skipped } from "../../orc/certificate";
import { startsAsJson } from "../../orc/json-records";
import { type Cell, cellText, type Grid, isBlank } from "../../tables/cells";
import { parseCsv } from "../../tables/csv";
import { matchHeader } from "../../tables/headers";
import { indexBy } from "../../tables/groups";
import { attempt, InputError } from "../../tables/input-error";
import { MAX_TITLE_ROWS } from "../../tables/limits";
import { messages as tableMessages } from "../../tables/messages";
import { readLayout } from "../../tables/read-table";
import { t } from "../../text/language";
import { distinct, type Note } from "../../text/notes";
import { TYPE_FIELDS, type TypeKey, type TypeRecord } from "./fields";
import { messages } from "./messages";
import { typesJsonGrid } from "./read-json";
import { isRatingHeader, spacedCells, spacedHeaders } from "./spaced";
import { type BoatType, isTypesTable, readTypes, sameEntry, typeKey } from "./table";

/** What a file, a pasted text or a range holds. */
export interface FoundTypes {
  types: TypeRecord[];
  /** The columns that it has. */
  keys: TypeKey[];
  skipped: Skipped[];
  warnings: Note[];
}

/** The comma in "FR,kevyt" separates no columns. */
const COMMA_IN_HEADER = /\b(FR|FinRating), ?(?=perus|kevyt|kova)/gi;
const LONGEST_LINE = 2000;

function label(cells: readonly Cell[]): string {
  const text = cellText(cells.join(" "));
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

function reasonToSkip({ record, problems }: BoatType, namesakes: readonly BoatType[]): Note | undefined {
  if (problems.length > 0) return messages.badCells(problems.map(({ note }) => note));
  if (!typeKey(record.type)) return tableMessages.missing(TYPE_FIELDS.type.header);
  if (!record.base) return tableMessages.missing(TYPE_FIELDS.base.header);
  return namesakes.every((other) => sameEntry(record, other.record))
    ? undefined
    : messages.repeatedType(record.type);
}

/** Reads a range. The header may be repeated, as it is on each page of a printed table. */
export function typesInGrid(grid: Grid): FoundTypes {
  const rows = readTypes(grid).filter(({ index }) => !isTypesTable(grid[index]));
  const { headerRow, columns } = readLayout(grid, TYPE_FIELDS, ["type", "base"]);
  const found: FoundTypes = { types: [], keys: [...columns.keys()], skipped: [], warnings: [] };
  const byName = indexBy(rows, ({ record }) => typeKey(record.type));
  for (const row of rows) {
    const namesakes = byName(typeKey(row.record.type));
    const reason = reasonToSkip(row, namesakes);
    if (reason) found.skipped.push({ name: row.record.type ?? label(grid[row.index]), reason });
    else if (row === namesakes[0]) found.types.push(row.record);
  }
  const used = [...columns.values()].map(({ index }) => index);
  const unused = grid[headerRow].filter((header, at) => !used.includes(at) && !isBlank(header));
  if (unused.length > 0) found.warnings.push(messages.unusedColumns(unused));
  found.warnings.push(...distinct(rows.flatMap(({ notes }) => notes)));
  return found;
}

/** Reads the lines below a header, each of which `cellsOf` may refuse. */
function typesInLines<L>(headers: string[], lines: readonly L[], cellsOf: (line: L) => string[]): FoundTypes {
  const grid = [headers];
  const refused: Skipped[] = [];
  for (const line of lines) {
    const cells = attempt(() => cellsOf(line));
    if (cells instanceof InputError)
      refused.push({ name: label([line].flat() as Cell[]), reason: cells.note });
    else grid.push(cells);
  }
  const found = typesInGrid(grid);
  return { ...found, skipped: [...refused, ...found.skipped] };
}

function delimited([headers, ...rows]: string[][]): FoundTypes {
  return typesInLines(headers, rows, (cells) => {
    if (cells.slice(headers.length).some((cell) => !isBlank(cell)))
      throw new InputError(messages.moreCells());
    if (
      cells.length < headers.length &&
      !cells.every(isBlank) &&
      rows.some(({ length }) => length >= headers.length)
    )
      throw new InputError(messages.fewerCells());
    return cells;
  });
}

function spaced([headerLine, ...lines]: string[]): FoundTypes {
  const headers = spacedHeaders(headerLine);
  if (matchHeader(TYPE_FIELDS, headers[0])?.key !== "type")
    throw new InputError(t`With only spaces between the columns, the type must be the first column.`);
  const rows = lines.filter((line) => line.trim() && cellText(line) !== cellText(headerLine));
  const found = typesInLines(headers, rows, (line) => spacedCells(line, headers));
  if (!isRatingHeader(headers[1])) found.warnings.push(messages.checkNames(headers[1]));
  return found;
}

/** Reads a text with tabs, semicolons or commas between its columns, or only spaces, or ORC's JSON. */
export function typesInText(original: string): FoundTypes {
  if (startsAsJson(original)) return typesInGrid(typesJsonGrid(original));
  const text = original.replace(COMMA_IN_HEADER, "$1.");
  const lines = text.split(/\r\n?|\n/);
  const spacedAt = lines
    .slice(0, MAX_TITLE_ROWS + 1)
    .findIndex(
      (line) => line.length < LONGEST_LINE && !/[\t;|,]/.test(line) && isTypesTable(spacedHeaders(line)),
    );
  const grid = attempt(() => parseCsv(text));
  const headerAt =
    grid instanceof InputError ? -1 : grid.slice(0, MAX_TITLE_ROWS + 1).findIndex(isTypesTable);
  if (spacedAt >= 0 && headerAt < 0) return spaced(lines.slice(spacedAt));
  if (grid instanceof InputError) throw grid;
  return headerAt < 0 ? typesInGrid(grid) : delimited(grid.slice(headerAt));
}
