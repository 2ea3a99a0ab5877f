import { isTypesTable } from "../../../src/finrating/boat-types/table";
import { entryList } from "../../../src/finrating/entries/entry-list";
import type { Entry } from "../../../src/finrating/entries/fields";
import { entriesTable, entriesWithPolars, filledClasses } from "../../../src/finrating/entries/tables";
import { withTypes } from "../../../src/finrating/table-boats";
import { datedRatings } from "../../../src/omr/dated";
import { OMR } from "../../../src/omr/rule";
import { PHRF } from "../../../src/phrf/rule";
import { fleetTable } from "../../../src/register/tables";
import { METHODS } from "../../../src/scoring/methods/list";
import type { Method } from "../../../src/scoring/methods/method";
import type { Grid } from "../../../src/tables/cells";
import type { Day } from "../../../src/tables/dates";
import { InputError } from "../../../src/tables/input-error";
import { remember } from "../../../src/tables/remember";
import { toGrid } from "../../../src/tables/results";
import { t } from "../../../src/text/language";
import { findCertificateTables } from "../../certificates/certificate-tables";
import { readArgument, tableIn } from "../../excel/arguments";
import { argumentsOf } from "../../excel/formulas";
import { formulasBeside } from "../../excel/references";
import { findTables, readTableCells, type TableRef } from "../../excel/tables";
import { classHeading } from "../../finrating/entries/published-list";
import { findEntryLists, type ListCells, readEntryList } from "../../finrating/entries/workbook";
import { findDeclarations, openDeclarations } from "../../omr/declarations";
import { OMR_REGISTER } from "../../omr/kind";
import { PHRF_REGISTER } from "../../phrf/kind";
import type { RegisterKind } from "../../registers/kind";
import { findRegisters, type OpenRegister, openRegister } from "../../registers/open-register";
import { today } from "../../today";

/** A source of ratings as it stood when it was read. */
export interface OpenSource {
  /**
   * Its table of ratings for a race on this date; or for one with no date yet, that is no earlier than a day. An entry
   * list also rates those of the regatta's `boats` that it lacks.
   */
  ratingsOn(race: { date?: Day; earliest?: Day }, boats?: readonly Entry[]): Grid;
  /** A line for each class that has a limit. */
  classLimits?: string[];
}

interface SourceKind {
  find(): Promise<TableRef[]>;
  open(table: TableRef): Promise<OpenSource>;
  label(sheet: string): string;
  rules: readonly Method["rule"][];
  /** Whether it lists one event's boats, so that all of them are likely to race. */
  isEntryList?: boolean;
}

/** Without `polars`, it gives just what FINRATING_ENTRIES does. */
export function entryListSource(
  { entries, settings, certificates, types }: ListCells,
  polars = false,
): OpenSource {
  const list = entryList(entries, settings, certificates, types);
  const classLimits = filledClasses(list)
    .filter(({ above, upTo }) => above || upTo)
    .map((each) => classHeading(each, list.event.classBy ?? "FinRating"));
  const withLate = remember((boats: readonly Entry[] = []) =>
    entriesWithPolars(list.withLate(boats), certificates),
  );
  return { ratingsOn: (_, boats) => (polars ? withLate(boats) : toGrid(entriesTable(list))), classLimits };
}

/** A race with no date is rated for the event's; or else for today, or the Rating date if that is later. */
function omrSource({ cells, settings }: OpenRegister, declarations?: Grid, eventDate?: Day): OpenSource {
  const usual = eventDate ?? Math.max(today(), OMR.readSettings(settings).ratingDate ?? 0);
  return {
    ratingsOn: ({ date, earliest = 0 }) =>
      toGrid(datedRatings(cells, settings, date ?? Math.max(usual, earliest), declarations)),
  };
}

function registerKind(
  kind: RegisterKind,
  rule: Method["rule"],
  open: (register: OpenRegister) => OpenSource,
): SourceKind {
  return {
    find: () => findRegisters(kind),
    async open(table) {
      const register = await openRegister(kind, table);
      if (!register)
        throw new InputError(t`A sheet or table has been renamed or deleted. Open this page again.`);
      return open(register);
    },
    label: (sheet) => t`The ${kind.rule.name} register on "${sheet}"`,
    rules: [rule],
  };
}

/** An event's own list comes before the table that it draws on. */
const KINDS: readonly SourceKind[] = [
  {
    find: findEntryLists,
    open: async (table) => entryListSource(await readEntryList(table), true),
    label: (sheet) => t`The entry list on "${sheet}"`,
    rules: ["FinRating", "ORC"],
    isEntryList: true,
  },
  {
    find: findDeclarations,
    async open(table) {
      const { register, declarations, eventDate } = await openDeclarations(table);
      return omrSource(register, declarations, eventDate);
    },
    label: (sheet) => t`The OMR declarations on "${sheet}"`,
    rules: ["OMR"],
    isEntryList: true,
  },
  {
    async find() {
      const { real, samples } = await findCertificateTables();
      return [...real, ...samples];
    },
    async open(table) {
      const [certificates, [types]] = await Promise.all([readTableCells(table), findTables(isTypesTable)]);
      const cells = types ? withTypes(certificates, await readTableCells(types)) : certificates;
      return { ratingsOn: () => cells };
    },
    label: (sheet) => t`The certificates on "${sheet}"`,
    rules: ["FinRating", "ORC"],
  },
  {
    find: () => findTables(isTypesTable),
    async open(table) {
      const cells = await readTableCells(table);
      return { ratingsOn: () => cells };
    },
    label: (sheet) => t`The boat types on "${sheet}"`,
    rules: ["FinRating"],
  },
  registerKind(OMR_REGISTER, "OMR", omrSource),
  registerKind(PHRF_REGISTER, "PHRF", ({ cells, settings }) => ({
    ratingsOn: () => toGrid(fleetTable(PHRF, cells, settings)),
  })),
];

/** A table in the workbook that a regatta can copy its ratings from. */
export interface RatingSource {
  label: string;
  table: TableRef;
  /** The methods that it has ratings for, the usual one first. */
  methods: readonly Method[];
  isEntryList?: boolean;
  open(): Promise<OpenSource>;
}

export async function findRatingSources(): Promise<RatingSource[]> {
  const found = await Promise.all(KINDS.map(({ find }) => find()));
  return KINDS.flatMap(({ label, rules, isEntryList, open }, at) =>
    found[at].map((table) => ({
      label: label(table.sheet),
      table,
      methods: METHODS.filter(({ rule }) => rules.includes(rule)),
      isEntryList,
      open: () => open(table),
    })),
  );
}

/** The cell above a regatta's copy says where it is from. As a formula, it follows that table through any renaming. */
export function sourceFormula(reference: string): string {
  const [present, gone] = [
    t`They were copied from another sheet, and don't change when it does.`,
    t`The table that these were copied from is gone.`,
  ];
  return `=IF(ISERROR(ROWS(${reference})),"${gone}","${present}")`;
}

/** The source of a regatta's copy. Undefined if its ratings are typed, or the source has been deleted. */
export async function openSourceOf(copy: TableRef): Promise<OpenSource | undefined> {
  const [reference] =
    (await formulasBeside(copy)).map((formula) => argumentsOf(formula, "ROWS")).find(Boolean) ?? [];
  if (!reference || reference.includes("#REF!")) return undefined;
  const known = (await findRatingSources()).find(({ table }) => tableIn(reference, [table]));
  if (known) return known.open();
  if (reference.includes("[") && !tableIn(reference, await findTables(() => true))) return undefined;
  // It is a table of ratings that the user keeps.
  const cells = await readArgument(reference, copy.sheet);
  return { ratingsOn: () => cells };
}
