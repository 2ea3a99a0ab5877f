import { type CopyRow, fieldsOfCopy } from "../../../src/scoring/regatta/copy";
import type { Regatta } from "../../../src/scoring/regatta/open";
import { type DraftRow, draftTable } from "../../../src/tables/edit";

type Fields = ReturnType<typeof fieldsOfCopy>;

interface DraftCopy {
  fields: Fields;
  table: ReturnType<typeof draftTable<Fields>>;
  rowOf(row: CopyRow): DraftRow<keyof Fields & string>;
}

/** The copy of the ratings, to edit. The regatta must have one. */
export function draftCopy({ copy, input, ratingColumns }: Regatta): DraftCopy {
  const fields = fieldsOfCopy(input.ratings!, ratingColumns);
  const table = draftTable(input.ratings!, fields);
  return { fields, table, rowOf: ({ index }) => table.rows[index - copy!.headerRow - 1] };
}
