import { WINDS } from "../../orc/certificate";
import type { Grid, Value } from "../../tables/cells";
import type { TableEdit } from "../../tables/edit";
import { indexBy } from "../../tables/groups";
import { readLayout } from "../../tables/read-table";
import { convert } from "../../tables/units";
import { TYPE_FIELDS, type TypeKey, type TypeRecord } from "./fields";
import type { FoundTypes } from "./import";
import { readTypes, typeKey } from "./table";

/** What an import changes in a table. */
export interface TypesMerge extends Required<TableEdit<TypeKey>> {
  /** The table's types that the import lacks. They stay, though they may be another year's. */
  kept: string[];
  /** The FinRatings that the table has and the import lacks, which stay too. */
  keptRatings: TypeKey[];
}

/** Updates a table, whose first row is its header, by type. Only the columns that the import has are written. */
export function mergeTypes(grid: Grid, { types, keys }: Pick<FoundTypes, "types" | "keys">): TypesMerge {
  const existing = readTypes(grid);
  const { columns } = readLayout(grid, TYPE_FIELDS);
  const newColumns = keys.filter((key) => !columns.has(key));
  const width = grid[0].length;

  function cellsOf(record: TypeRecord, written: readonly TypeKey[]): (Value | null)[] {
    const cells = Array<Value | null>(width + newColumns.length).fill(null);
    for (const key of written) {
      const { index = width + newColumns.indexOf(key), unit } = columns.get(key) ?? {};
      const [value = "", ours] = [record[key], TYPE_FIELDS[key].unit];
      cells[index] =
        typeof value === "number" && unit && ours ? (convert(value, ours, unit) ?? value) : value;
    }
    return cells;
  }

  const inTable = indexBy(existing, ({ record }) => typeKey(record.type));
  const imported = new Map(types.map((record) => [typeKey(record.type), record]));
  const changes = existing.flatMap(({ index, record, problems }) => {
    const next = imported.get(typeKey(record.type));
    if (!next) return [];
    const differing = keys.filter(
      (key) => key !== "type" && (record[key] !== next[key] || problems.some((bad) => bad.key === key)),
    );
    return differing.length > 0 ? [{ row: index - 1, values: cellsOf(next, differing) }] : [];
  });
  return {
    newColumns,
    changes,
    newRows: types
      .filter(({ type }) => inTable(typeKey(type)).length === 0)
      .map((record) => cellsOf(record, keys)),
    kept: existing.flatMap(({ record: { type } }) => (type && !imported.has(typeKey(type)) ? [type] : [])),
    keptRatings: WINDS.filter((wind) => !keys.includes(wind) && existing.some(({ record }) => record[wind])),
  };
}
