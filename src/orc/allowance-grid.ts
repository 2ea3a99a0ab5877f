import { type Cell, cellText, type Grid, isBlankOrZero } from "../tables/cells";
import { checkRange, choiceFinder, numberField, readField } from "../tables/fields";
import { InputError } from "../tables/input-error";
import { splitHeader } from "../tables/headers";
import { withAliases } from "../text/aliases";
import {
  allowanceName,
  type AllowanceRow,
  type Allowances,
  isAngleRow,
  rangeOf,
  ROW_LABELS,
} from "./allowances";
import { messages } from "./messages";

const SECONDS_PER_HOUR = 3600;
/** The table of speeds has the same labels as the table of allowances, so only size tells them apart. */
const FASTEST_KNOTS = 50;
const KNOTS = withAliases(["kt", "kts", "kn", "knot", "knots"]).join("|");
const WIND_SPEED = new RegExp(`^(?:tws ?)?(\\d\\d?)(?:[.,]0+)? ?(?:${KNOTS})?\\.?$`, "i");

const findRow = choiceFinder<AllowanceRow>({
  Beat: ["Beat VMG", "Upwind VMG"],
  R52: ["52"],
  R60: ["60"],
  R75: ["75"],
  R90: ["90"],
  R110: ["110"],
  R120: ["120"],
  R135: ["135"],
  R150: ["150"],
  Run: ["Run VMG", "Downwind VMG"],
  WL: ["Windward/leeward"],
  CR: ["All purpose", "Circular random"],
  OC: ["Coastal", "Coastal/long distance"],
  BeatAngle: ["Beat angles"],
  GybeAngle: ["Gybe angles", "Run angle", "Run angles"],
});

/** The row that a label such as "Beat VMG" or "52°" names. */
export function rowNamed(label: Cell): AllowanceRow | undefined {
  return findRow(splitHeader(label).name.replace(/ ?(º|deg(rees)?)$/i, ""));
}

/** A row of wind speeds, and the labelled rows below it. */
interface Block {
  speeds: { speed: number; column: number }[];
  rows: [AllowanceRow, Cell[]][];
}

function windSpeedsOf(cells: readonly Cell[]): Block["speeds"] | undefined {
  const speeds = cells.flatMap((cell, column) => {
    const speed = Number(WIND_SPEED.exec(cellText(cell))?.[1]);
    return speed > 0 ? [{ speed, column }] : [];
  });
  const distinct = new Set(speeds.map(({ speed }) => speed)).size === speeds.length;
  const others = cells.filter((cell) => !isBlankOrZero(cell)).length - speeds.length;
  return speeds.length >= 3 && distinct && others < speeds.length ? speeds : undefined;
}

function findBlocks(grid: Grid): Block[] {
  const blocks: Block[] = [];
  for (const cells of grid) {
    const labelAt = cells.findIndex((cell) => !isBlankOrZero(cell));
    if (labelAt < 0) continue;
    const row = rowNamed(cells[labelAt]);
    const block = blocks[blocks.length - 1];
    if (row && block) {
      // Wind speeds that were pasted without their corner cell start above the labels.
      const shift = Math.max(0, labelAt + 1 - block.speeds[0].column);
      block.rows.push([row, block.speeds.map(({ column }) => cells[column + shift])]);
    } else if (!row) {
      const speeds = windSpeedsOf(cells);
      if (speeds) blocks.push({ speeds, rows: [] });
    }
  }
  return blocks.filter(({ rows }) => rows.some(([row]) => /^(Beat|Run|R\d+)$/.test(row)));
}

function isInKnots({ rows }: Block): boolean {
  const sizes = rows
    .flatMap(([row, cells]) => (isAngleRow(row) ? [] : cells.map((cell) => parseFloat(cellText(cell)))))
    .filter((size) => size > 0);
  return sizes.filter((size) => size <= FASTEST_KNOTS).length > sizes.length / 2;
}

function readEntry(row: AllowanceRow, speed: number, cell: Cell, inKnots: boolean): number | undefined {
  const header = allowanceName(row, speed);
  if (!inKnots || isAngleRow(row)) return readField(numberField({ header, help: "", ...rangeOf(row) }), cell);
  const knots = readField(numberField({ header, help: "", unit: "kt", min: 0.2, max: FASTEST_KNOTS }), cell);
  return knots && checkRange(header, SECONDS_PER_HOUR / knots, rangeOf(row));
}

export interface AllowanceGrid {
  allowances: Allowances;
  /** Whether they were worked out from boat speeds, which a certificate rounds more coarsely. */
  fromKnots: boolean;
}

/** Reads a table as a certificate prints it, with wind speeds across. Undefined if the cells hold none. */
export function readAllowanceGrid(grid: Grid): AllowanceGrid | undefined {
  const blocks = findBlocks(grid);
  const inSeconds = blocks.filter((block) => !isInKnots(block));
  const fromKnots = inSeconds.length === 0;
  const [block, another] = fromKnots ? blocks : inSeconds;
  if (!block) return undefined;
  if (another) throw new InputError(messages.severalTables());
  const windSpeeds = block.speeds.map(({ speed }) => speed);
  const rows: Allowances["rows"] = {};
  for (const [row, cells] of block.rows) {
    if (rows[row]) throw new InputError(messages.repeatedRow(ROW_LABELS[row]));
    rows[row] = cells.map((cell, at) => readEntry(row, windSpeeds[at], cell, fromKnots));
  }
  return { allowances: { windSpeeds, rows }, fromKnots };
}
