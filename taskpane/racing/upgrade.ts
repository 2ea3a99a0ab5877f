import type { RegattaInput } from "../../src/scoring/regatta/open";
import { scoreRegatta } from "../../src/scoring/regatta/score";
import { standingsOf } from "../../src/scoring/series/series";
import { SETTING_FIELDS } from "../../src/scoring/settings";
import { type Grid, isBlank } from "../../src/tables/cells";
import { matchHeader } from "../../src/tables/headers";
import { InputError } from "../../src/tables/input-error";
import { t, translate } from "../../src/text/language";
import type { Outdated } from "../components/outdated";
import { findCalls, type FoundCall, readArgument, tableIn } from "../excel/arguments";
import type { Watch } from "../excel/batches";
import { createSheets, removeCreated } from "../excel/create-sheets";
import { undoOnFailure } from "../excel/errors";
import { fromAnySheet } from "../excel/formulas";
import { plainCellsBeside, removeMoved } from "../excel/moved-cells";
import { reenterFormulas } from "../excel/reenter-formulas";
import { findTables, type TableRef } from "../excel/tables";
import { withCopy } from "./new-regatta";
import { ARGUMENTS, findRegattas, type FoundRegatta, FUNCTIONS, openRegatta } from "./open-regatta";
import { readRatingsArgument } from "./ratings/read-argument";
import { TABLE_FIELDS } from "./regatta-columns";
import { legsSheet, ratingsSheet, settingsSheet } from "./regatta-sheets";
import { hasPolars, NAMES } from "./sheet-parts";
import { type NewArguments, upgradedFormula } from "./upgraded-formula";

/** Every figure in the results and the standings. */
function figuresOf(input: RegattaInput): string {
  const { races, standings } = scoreRegatta(input);
  return JSON.stringify([
    races.map(({ results }) =>
      results.map(({ entry, rating, corrected, place, points }) => [
        entry.sail,
        entry.class,
        rating,
        corrected,
        place,
        points,
      ]),
    ),
    standingsOf(standings()).map(({ sail, rank, nett }) => [sail, rank, nett]),
  ]);
}

/** The table of legs, if it stands beside the races and has no column of the user's. */
async function legsBeside(races: TableRef, argument?: string): Promise<TableRef | undefined> {
  const legs = tableIn(argument, await findTables(() => true));
  const isOurs = legs?.headers.every((header) =>
    TABLE_FIELDS.legs.some((field) => matchHeader({ field }, header)),
  );
  return isOurs && legs?.sheet === races.sheet ? legs : undefined;
}

/** Points every formula of the regatta at its new parts: all of them, or none. */
async function repoint({ arguments: before }: FoundCall, now: NewArguments, watch: Watch): Promise<void> {
  const originals = new Map<string, string>();
  const rewrite = (formula: string): string | undefined => {
    const entry = upgradedFormula(formula, before, now);
    if (entry) originals.set(entry, formula);
    return entry;
  };
  const isOld = ({ arguments: given }: FoundCall): boolean =>
    given[ARGUMENTS.ratings] !== now.ratings &&
    before.slice(0, ARGUMENTS.legs).every((each, at) => each === given[at]);
  await undoOnFailure(
    async () => {
      await reenterFormulas(rewrite, watch);
      const stuck = (await findCalls(FUNCTIONS)).calls.find(isOld);
      if (stuck)
        throw new InputError(
          t`A formula on the sheet "${stuck.sheet}" could not be changed. Is the sheet protected?`,
        );
    },
    async () => void (await reenterFormulas((formula) => originals.get(formula))),
    watch,
  );
}

/** Gives a regatta a copy of the ratings that it has now. Its settings and legs leave the races' rows. */
async function upgrade(id: string, watch: Watch): Promise<void> {
  const found = (await findRegattas()).find((each) => each.id === id);
  if (!found || found.tables.ratings) return;
  const { name, input, tables } = await openRegatta(found);
  const { call } = found;
  const [settingsAt = "", ratingsAt, legsAt] = call.arguments.slice(ARGUMENTS.settings);
  const { ratings = [] } = withCopy(input);
  const { source } = await readRatingsArgument(ratingsAt, call.sheet);
  const [oldSettings, oldLegs] = [
    await plainCellsBeside(tables.races, settingsAt),
    await legsBeside(tables.races, legsAt),
  ];
  const needsLegs = hasPolars(ratings) || input.legs?.slice(1).some((row) => !row.every(isBlank));
  const created = await createSheets(
    [
      ratingsSheet(ratings, source && fromAnySheet(source, call.sheet), name),
      ...(oldSettings ? [settingsSheet(input.settings, name)] : []),
      ...(oldLegs && needsLegs ? [legsSheet(input.legs, name)] : []),
    ],
    watch,
  );
  const {
    [NAMES.settings]: settings = settingsAt,
    [NAMES.ratings]: copy,
    [NAMES.legs]: legs,
  } = created.names;
  const now = { settings, ratings: `${copy}[#All]`, legs: legs ? `${legs}[#All]` : oldLegs ? '""' : legsAt };
  await undoOnFailure(
    async () => {
      const read = (part: keyof NewArguments): Promise<Grid> => readArgument(now[part], call.sheet);
      const written = {
        settings: await read("settings"),
        ratings: await read("ratings"),
        legs: await read("legs"),
      };
      if (figuresOf({ ...input, ...written }) !== figuresOf(input))
        throw new InputError(
          t`"${name}" was left as it is, as a result would have changed. Mend what the notes under Races name, then try again.`,
        );
      await repoint(call, now, watch);
    },
    () => removeCreated(created),
    watch,
  );
  const help = Object.values(SETTING_FIELDS).flatMap((field) => [field.help, translate(field.help)]);
  const notice = t`The settings are now on the sheet "${created.sheets[1]}".`;
  await removeMoved(tables.races, {
    table: oldLegs,
    cells: oldSettings && { ...oldSettings, help, notice },
  }).catch(() => {
    throw new InputError(
      t`"${name}" is up to date, but its old settings could not be cleared. They are no longer used: delete them from the sheet "${tables.races.sheet}".`,
    );
  });
}

/** The regattas that have no copy of their ratings. */
export async function findOutdatedRegattas(): Promise<Outdated[]> {
  const isWhole = ({ tables }: FoundRegatta): unknown => tables.entries && tables.races && tables.finishes;
  return (await findRegattas())
    .filter((found) => isWhole(found) && !found.tables.ratings)
    .map(({ id, name }) => ({
      name,
      gain: t`It gets its own ratings, so that a new certificate or measurement changes no sailed race, and a sheet for its settings.`,
      upgrade: (watch) => upgrade(id, watch),
    }));
}
