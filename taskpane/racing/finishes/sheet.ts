import { ENTRY_FIELDS } from "../../../src/scoring/entries";
import { ALL_FINISH_FIELDS } from "../../../src/scoring/regatta/fields";
import { type Grid, isBlank } from "../../../src/tables/cells";
import { matchHeader } from "../../../src/tables/headers";
import { localName, t } from "../../../src/text/language";
import type { SheetPlan } from "../../sheets/plan";
import { FINISH_ROWS, NAMES, type NewRegatta, roomForTimes, sheet, table, title } from "../sheet-parts";
import { nameColumn, type Names } from "./name-column";

const { race, sail, finish, elapsed, code, enteredAs, points, rating } = ALL_FINISH_FIELDS;

/**
 * Every column counts towards the limit of Excel on the web, so the rarer ones come only when they are needed.
 * The names come after all that may be pasted together.
 */
const FIELDS = [race, sail, finish, elapsed, code, enteredAs, points, rating];

function withoutEmptyStart([headers = [], ...rows]: Grid): Grid {
  const at = headers.findIndex((header) => matchHeader(ALL_FINISH_FIELDS, header)?.key === "start");
  const isUsed = rows.some((row) => !isBlank(row[at]));
  return [headers, ...rows].map((row) => row.filter((_, column) => isUsed || column !== at));
}

function namesIn(name: string): Names {
  return { table: `{${name}}`, sail: localName(sail.header), boat: localName(ENTRY_FIELDS.boat.header) };
}

export function finishesSheet({ input }: NewRegatta): SheetPlan {
  const finishes = table(NAMES.finishes, FIELDS, withoutEmptyStart(input.finishes));
  finishes.columns[FIELDS.indexOf(enteredAs)] = nameColumn(
    namesIn(NAMES.finishes),
    namesIn(NAMES.entries),
    namesIn(NAMES.ratings),
  );

  // DPI +2 and SCP 30% need more room than the header.
  finishes.columns[FIELDS.indexOf(code)].width = 13;
  return sheet(
    t`Finishes`,
    t`Choose Enter finishes in the pane, or type or paste times (19:42:10) or codes (DNF) here. A boat with none is DNC.`,
    [title(), finishes, ...roomForTimes(finishes, FINISH_ROWS)],
  );
}
