import { STANDARD_FAMILY } from "../../src/orc/certificate";
import { METHODS } from "../../src/scoring/methods/list";
import type { Method } from "../../src/scoring/methods/method";
import type { Grid } from "../../src/tables/cells";
import { textField } from "../../src/tables/fields";
import { indexBy } from "../../src/tables/groups";
import { inNaturalOrder } from "../../src/tables/order";
import { readTable } from "../../src/tables/read-table";
import { t } from "../../src/text/language";
import { findCertificateTables } from "../certificates/certificate-tables";
import { findCalls } from "../excel/arguments";
import { fromAnySheet } from "../excel/formulas";
import { OMR_REGISTER } from "../omr/kind";
import { PHRF_REGISTER } from "../phrf/kind";
import type { RegisterKind } from "../registers/kind";
import { findRegisters, openRegister } from "../registers/open-register";

/** Somewhere in the workbook that a regatta can take its ratings from. */
export interface RatingSource {
  label: string;
  sheet: string;
  /** The ratings argument of the regatta's formulas. A call stands in it, so that no edit waits for a third call. */
  argument: string;
  /** The methods that it has ratings for, the usual one first. */
  methods: readonly Method[];
  /** Whether it lists one event's boats, so that all of them are likely to race. */
  isEntryList?: boolean;
}

function methodsOf(...rules: Method["rule"][]): Method[] {
  return METHODS.filter(({ rule }) => rules.includes(rule));
}

function call(name: string, references: string[]): string {
  return `${name}(${references.join(",").replace(/,+$/, "")})`;
}

/** The sheets that show `name`, which takes `count` arguments before its choice of columns. */
async function listSources(
  name: string,
  count: number,
  methods: Method[],
  label: (sheet: string) => string,
): Promise<RatingSource[]> {
  return (await findCalls([name])).calls.map(({ sheet, arguments: given }) => {
    const references = Array.from({ length: count }, (_, at) =>
      given[at] ? fromAnySheet(given[at], sheet) : "",
    );
    return { label: label(sheet), sheet, argument: call(name, references), methods, isEntryList: true };
  });
}

async function registerSources(kind: RegisterKind, methods: Method[]): Promise<RatingSource[]> {
  const registers = await Promise.all((await findRegisters(kind)).map((ref) => openRegister(kind, ref)));
  return registers
    .filter((register) => register !== undefined)
    .map(({ ref, settingsReference }) => ({
      label: t`The ${kind.rule.name} register on "${ref.sheet}"`,
      sheet: ref.sheet,
      argument: call(kind.fleetFunction, [`${ref.name}[#All]`, settingsReference]),
      methods,
    }));
}

async function certificateSources(): Promise<RatingSource[]> {
  const { real, samples } = await findCertificateTables();
  return [...real, ...samples].map(({ name, sheet }) => ({
    label: t`The certificates on "${sheet}"`,
    sheet,
    argument: `${name}[#All]`,
    methods: methodsOf("FinRating", "ORC"),
  }));
}

/** An event's own list comes before the table that it draws on, and typed ratings come last. */
export async function findRatingSources(): Promise<RatingSource[]> {
  const found = await Promise.all([
    listSources("FINRATING_ENTRIES", 4, methodsOf("FinRating"), (sheet) => t`The entry list on "${sheet}"`),
    listSources("OMR_EVENT", 3, methodsOf("OMR"), (sheet) => t`The OMR declarations on "${sheet}"`),
    certificateSources(),
    registerSources(OMR_REGISTER, methodsOf("OMR")),
    registerSources(PHRF_REGISTER, methodsOf("PHRF")),
  ]);
  const methods = METHODS.filter(({ needsCertificates }) => !needsCertificates);
  return [...found.flat(), { label: t`I will type them in the entries`, sheet: "", argument: "", methods }];
}

const OFFERED_FIELDS = {
  sail: textField({ header: "Sail", help: "" }),
  boat: textField({ header: "Boat", help: "" }),
  ref: textField({ header: "Ref", help: "" }),
  family: textField({ header: "Family", help: "" }),
};

/** An entry's cells, by header. */
export type EntryCells = Record<string, string>;

/**
 * The entry that each rated boat would make, by a label for her. Ref is given only where her sail number is not
 * enough, as a renewed certificate has a new one.
 */
export function offeredEntries(ratings: Grid): Map<string, EntryCells> {
  if (ratings.length === 0) return new Map();
  const named = readTable(ratings, OFFERED_FIELDS)
    .rows.map(({ record: { sail = "", boat = "", ref = "", family = "" } }) => {
      const special = [STANDARD_FAMILY, "standard"].includes(family) ? "" : family;
      return { sail, boat, ref, special, label: [boat, sail, special].filter(Boolean).join(", ") };
    })
    .filter(({ sail, boat }) => sail || boat);
  const boats = inNaturalOrder(named, ({ label }) => label);
  const alike = indexBy(boats, ({ label }) => label);
  return new Map(
    boats.map(({ sail, boat, ref, special, label }) => {
      const twin = ref !== "" && alike(label).length > 1;
      return [twin ? `${label}, ${ref}` : label, { Sail: sail, Boat: boat, Ref: special || twin ? ref : "" }];
    }),
  );
}

/** A boat races once. Where her standard certificate is among those ticked, her others are left out. */
export function enteredOnce(ticked: readonly EntryCells[]): EntryCells[] {
  const nameOf = ({ Sail, Boat }: EntryCells): string => `${Sail}\n${Boat}`;
  const standard = new Set(ticked.filter(({ Ref }) => !Ref).map(nameOf));
  return ticked.filter((entry) => !entry.Ref || !standard.has(nameOf(entry)));
}
