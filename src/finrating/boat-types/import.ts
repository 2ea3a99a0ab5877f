import { type Cell, cellText, type Grid, isBlank } from "../../tables/cells";
import { parseCsv } from "../../tables/csv";
import { matchHeader } from "../../tables/headers";
import { indexBy } from "../../tables/index-by";
import { attempt, InputError } from "../../tables/input-error";
import { MAX_TITLE_ROWS } from "../../tables/limits";
import { messages as tableMessages } from "../../tables/messages";
import { readLayout } from "../../tables/read-table";
import { t } from "../../text/language";
import { TYPE_FIELDS, type TypeKey, type TypeRecord } from "./fields";
import { messages } from "./messages";
import { isRatingHeader, spacedCells, spacedHeaders } from "./spaced";
import { type BoatType, isTypesTable, readTypes, sameEntry, typeKey } from "./table";

/** What a file, a pasted text or a range holds. */
export interface FoundTypes {
  types: TypeRecord[];
  /** The columns that it has. */
  keys: TypeKey[];
  skipped: { name: string; reason: string }[];
  warnings: string[];
}

/** The comma in "FR,kevyt" separates no columns. */
const COMMA_IN_HEADER = /\b(FR|FinRating), ?(?=perus|kevyt|kova)/gi;
const LONGEST_LINE = 2000;

function label(cells: readonly Cell[]): string {
  const text = cellText(cells.join(" "));
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

function reasonToSkip({ record, problems }: BoatType, namesakes: readonly BoatType[]): string | undefined {
  if (problems.length > 0) return problems.map(({ message }) => message).join(" ");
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
  if (unused.length > 0) found.warnings.push(t`These columns are not imported: ${unused.join(", ")}.`);
  return found;
}

/** Reads the lines below a header, each of which `cellsOf` may refuse. */
function typesInLines<L>(headers: string[], lines: readonly L[], cellsOf: (line: L) => string[]): FoundTypes {
  const grid = [headers];
  const refused: FoundTypes["skipped"] = [];
  for (const line of lines) {
    const cells = attempt(() => cellsOf(line));
    if (cells instanceof InputError)
      refused.push({ name: label([line].flat() as Cell[]), reason: cells.message });
    else grid.push(cells);
  }
  const found = typesInGrid(grid);
  return { ...found, skipped: [...refused, ...found.skipped] };
}

function delimited([headers, ...rows]: string[][]): FoundTypes {
  return typesInLines(headers, rows, (cells) => {
    if (cells.slice(headers.length).some((cell) => !isBlank(cell)))
      throw new InputError(t`It has more cells than the header, so its columns can't be told apart.`);
    if (
      cells.length < headers.length &&
      !cells.every(isBlank) &&
      rows.some(({ length }) => length >= headers.length)
    )
      throw new InputError(t`It has fewer cells than the header, so it may be cut off.`);
    return cells;
  });
}

function spaced([headerLine, ...lines]: string[]): FoundTypes {
  const headers = spacedHeaders(headerLine);
  if (matchHeader(TYPE_FIELDS, headers[0])?.key !== "type")
    throw new InputError(t`With only spaces between the columns, the type must be the first column.`);
  const rows = lines.filter((line) => line.trim() && cellText(line) !== cellText(headerLine));
  const found = typesInLines(headers, rows, (line) => spacedCells(line, headers));
  if (!isRatingHeader(headers[1]))
    found.warnings.push(
      t`Check the names: where ${headers[1]} is empty, a name's last number is taken for it.`,
    );
  return found;
}

/** Reads a text with tabs, semicolons or commas between its columns, or only spaces. */
export function typesInText(original: string): FoundTypes {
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
