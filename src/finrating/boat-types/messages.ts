import type { Cell } from "../../tables/cells";
import { shown } from "../../tables/messages";
import { t } from "../../text/language";

export const messages = {
  notTypes: () => t`This is not a table of boat types. Include its header row, with Type and FinRating.`,
  certificates: () => t`This table lists single boats, as certificates do. A table of boat types is needed.`,
  noTypes: () => t`The table of boat types is empty.`,
  unknownType: (type: Cell, nearest: string) =>
    t`There is no type ${shown(type)} in the table. Did you mean "${nearest}"?`,
  repeatedType: (type: Cell) =>
    t`The type ${shown(type)} is in the table more than once, with different figures.`,
  noRating: (type: Cell, rating: string) => t`The table has no ${rating} for the type ${shown(type)}.`,
  typeNeeded: () => t`Say which type: give its name as the third argument.`,
};
