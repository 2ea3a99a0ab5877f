// The columns that the finishes get only when they are asked for.
import { ENTRY_FIELDS } from "../../../src/scoring/entries";
import { ALL_FINISH_FIELDS } from "../../../src/scoring/regatta/fields";
import { readRegatta } from "../../../src/scoring/regatta/open";
import { attempt, InputError } from "../../../src/tables/input-error";
import { localName, t } from "../../../src/text/language";
import type { Watch } from "../../excel/batches";
import { addCalculatedColumns, removeAddedColumns } from "../../excel/calculated-columns";
import { undoOnFailure } from "../../excel/errors";
import type { TableRef } from "../../excel/tables";
import { editRegatta, type OpenRegatta } from "../open-regatta";
import { showCurrentRace, withLatest } from "../race-actions";
import { columnFinder } from "./changes";
import { nameColumn, type Names } from "./name-column";

const OFFERED = ["enteredAs", "place", "laps", "timePenalty", "start", "class"] as const;

function headerOf(key: (typeof OFFERED)[number]): string {
  return localName(ALL_FINISH_FIELDS[key].header);
}

/** The headers of those that they lack. A scoring's rating column there is for a boat's rating in one race. */
export function missingColumns({ tables, input }: OpenRegatta): string[] {
  const columnOf = columnFinder("finishes", tables.finishes.headers);
  const regatta = input.scorings && attempt(() => readRegatta(input));
  const rated = !regatta || regatta instanceof InputError ? [] : regatta.ratingColumns;
  return [
    ...OFFERED.filter((key) => columnOf(key) < 0).map(headerOf),
    ...rated.map(({ header }) => header).filter((header) => columnOf(header) < 0),
  ];
}

function namesIn({ name, headers }: TableRef): Names {
  const columnOf = columnFinder("entries", headers);
  const [sail, boat] = ["sail", "boat"].map((key) => String(headers[columnOf(key)] ?? ""));
  return { table: name, sail, boat };
}

function addNames({ tables: { entries, finishes, ratings } }: OpenRegatta, watch: Watch): Promise<void> {
  if (!namesIn(entries).boat)
    throw new InputError(
      t`The sheet "${entries.sheet}" needs a column ${localName(ENTRY_FIELDS.boat.header)} first.`,
    );
  const listed = ratings && namesIn(ratings);
  const column = nameColumn(namesIn(finishes), namesIn(entries), listed?.boat ? listed : undefined);
  return undoOnFailure(
    () => addCalculatedColumns(finishes, [column]),
    () => removeAddedColumns(finishes, 1),
    watch,
  );
}

export function addColumn(shown: OpenRegatta, header: string, watch: Watch): Promise<string> {
  return withLatest(shown, async (regatta) => {
    if (missingColumns(regatta).includes(header)) {
      if (header === headerOf("enteredAs")) await addNames(regatta, watch);
      else await editRegatta(regatta, { finishes: { newColumns: [{ header }] } }, watch);
    }
    await showCurrentRace(regatta).catch(() => undefined);
    return t`The sheet "${regatta.tables.finishes.sheet}" now has the column ${header}.`;
  });
}
