import type { Cell } from "../../tables/cells";
import { shown } from "../../tables/messages";
import { t } from "../../text/language";
import { declareNotes, fault, inWords, type Note, warning } from "../../text/notes";

export const messages = declareNotes("types", {
  notTypes: fault(
    () => t`This is not a table of boat types. Include its header row, with Type and FinRating.`,
  ),
  certificates: fault(
    () => t`This table lists single boats, as certificates do. A table of boat types is needed.`,
  ),
  otherJson: fault(
    () =>
      t`This JSON file has no boat types. Each needs its name in Class, and its FinRating in FIN_FinRating_TOT.`,
  ),
  noTypes: fault(() => t`The table of boat types is empty.`),
  unknownType: fault(
    (type: Cell, nearest: string) =>
      t`There is no type ${shown(type)} in the table. Did you mean "${nearest}"?`,
  ),
  repeatedType: fault(
    (type: Cell) => t`The type ${shown(type)} is in the table more than once, with different figures.`,
  ),
  noRating: fault((type: Cell, rating: string) => t`The table has no ${rating} for the type ${shown(type)}.`),
  typeNeeded: fault(() => t`Say which type: give its name as the third argument.`),

  badCells: fault((problems: readonly Note[]) => inWords(problems)),
  moreCells: fault(() => t`It has more cells than the header, so its columns can't be told apart.`),
  fewerCells: fault(() => t`It has fewer cells than the header, so it may be cut off.`),
  runTogether: fault(
    (values: number) =>
      t`Its columns can't be told apart. It needs a name and then ${values} values, with a dash for each empty cell.`,
  ),
  unusedColumns: warning(
    (headers: readonly Cell[]) => t`These columns are not imported: ${headers.join(", ")}.`,
  ),
  checkNames: warning(
    (header: string) => t`Check the names: where ${header} is empty, a name's last number is taken for it.`,
  ),
  keptColumn: warning(
    (header: string) =>
      t`This import has no ${header}, so that column is as it was. Check that it is this year's.`,
  ),
  keptTypes: warning((types: readonly string[]) => {
    const names = types.slice(0, 10).join(", ") + (types.length > 10 ? " …" : "");
    return t`Not in this import, and left as they were (${types.length}): ${names}. Delete any that are not in this year's table.`;
  }),
});
