// A figure that is given outright wins over the measurements for ever, so a sheet's own results would freeze its ratings.
import { type Cell, isBlank, isBlankOrZero, type Value } from "../../tables/cells";
import { type Fields, readField } from "../../tables/fields";
import { attempt, InputError } from "../../tables/input-error";
import { localName } from "../../text/language";
import { type AnyRule, stepOf } from "../rule";
import { type Brought, type BroughtBoat, importedHeader } from "./read-boats";
import type { Computed, Hints } from "./vocabulary";

/** One boat's result in the user's sheet. */
export interface Figure {
  boat: BroughtBoat;
  key: string;
  given: Value;
  /** What her measurements make of it, where they are whole. */
  worked?: number;
  /** "unchecked": her measurements are incomplete. "unmeasured": she has none for it. */
  verdict: "same" | "differs" | "unchecked" | "unmeasured";
  /** Whether it overrides her measurements. */
  used: boolean;
}

export interface Compared extends Brought {
  figures: Figure[];
}

/** A rule with the settings that the boats will be rated under: a rated weight depends on the rating date. */
export interface Rater {
  rule: AnyRule;
  settings: unknown;
}

type Cells = Readonly<Record<string, Cell>>;

/** Whether to use a figure as an override, by `figureId`, where the user has said. */
export type Overrides = ReadonlyMap<string, boolean>;

export function figureId({ boat, key }: Pick<Figure, "boat" | "key">): string {
  return `${boat.row} ${key}`;
}

/** The cells that can be read, as the rule takes them, and the keys of those that can't. */
function readCells(fields: Fields, cells: Cells): { record: Record<string, unknown>; unread: string[] } {
  const [record, unread]: [Record<string, unknown>, string[]] = [{}, []];
  for (const [key, cell] of Object.entries(cells)) {
    const value = attempt(() => readField(fields[key], cell));
    if (value instanceof InputError) unread.push(key);
    else record[key] = value;
  }
  return { record, unread };
}

interface Declared extends Pick<Computed, "measure"> {
  key: string;
  /** The keys of its measurements. */
  from: string[];
}

/**
 * What a boat's measurements make of a figure. Where a fault in another part of her leaves her without a rating,
 * her other imported figures stand in for that part.
 */
function workedOut(
  { rule, settings }: Rater,
  { key, from, measure }: Declared,
  { record, unread }: ReturnType<typeof readCells>,
  imported: Cells,
): number | undefined {
  if (unread.some((each) => from.includes(each))) return undefined;
  const rate = (standIns: Cells = {}): unknown =>
    rule.rate({ ...record, ...standIns, [key]: undefined }, settings, []);
  const step = (): unknown => {
    const alone = attempt(rate);
    return stepOf(rule, rule.fields[key].header).value(alone instanceof InputError ? rate(imported) : alone);
  };
  const worked = attempt(() => (measure ? measure(record) : step()));
  return worked instanceof InputError || typeof worked !== "number" ? undefined : worked;
}

/** Within the last decimal that the register shows. */
function agree(given: Value, worked: number, decimals = 2): boolean {
  return typeof given === "number" && Math.abs(given - worked) <= 10 ** -decimals;
}

/**
 * Moves a sheet's results to columns for comparison. One is an override only if the user chooses so, now or earlier in
 * the register, or if she has no measurement for it at all. `held` gives what the register has of each boat already.
 */
export function compareResults(
  brought: Brought,
  rater: Rater,
  hints: Hints,
  overrides: Overrides = new Map(),
  held: readonly Cells[] = [],
): Compared {
  const { fields } = rater.rule;
  const keyOf = new Map(Object.entries(fields).map(([key, { header }]) => [header, key]));
  const declared = Object.entries(hints.computed)
    .map(([header, { from, measure }]) => ({
      key: keyOf.get(header)!,
      from: from.map((each) => keyOf.get(each)!),
      measure,
    }))
    .filter(({ key }) => brought.keys.includes(key));
  const figures: Figure[] = [];

  const boats = brought.boats.map((original, at) => {
    const boat = { ...original, cells: { ...original.cells }, own: { ...original.own } };
    const before = held[at] ?? {};
    const hers = declared.filter(({ key }) => !isBlank(boat.cells[key]));
    const imported = Object.fromEntries(
      hers.flatMap(({ key }) => (typeof boat.cells[key] === "number" ? [[key, boat.cells[key]]] : [])),
    );
    for (const { key } of hers) boat.cells[key] = "";
    const cells = { ...before, ...boat.cells };
    const read = readCells(fields, cells);
    for (const figure of hers) {
      const { key, from } = figure;
      const given = original.cells[key];
      const isMeasured = (those: Cells): boolean => from.some((each) => !isBlankOrZero(those[each]));
      const worked = workedOut(rater, figure, read, imported);
      // A blank can be an answer, as under Propellers, but only in a sheet that has the column.
      const hasAnswer =
        isMeasured(cells) || (worked !== undefined && from.some((each) => brought.keys.includes(each)));
      let verdict: Figure["verdict"] = worked === undefined ? "unchecked" : "differs";
      if (!hasAnswer) verdict = "unmeasured";
      if (worked !== undefined && agree(given, worked, fields[key].decimals)) verdict = "same";
      const wasChosen = verdict !== "same" && before[key] === given && isMeasured(before);
      const used = overrides.get(figureId({ boat, key })) ?? (verdict === "unmeasured" || wasChosen);
      if (used) {
        boat.cells[key] = cells[key] = given;
        Object.assign(read.record, readCells(fields, { [key]: given }).record);
      }
      if (!used || verdict !== "unmeasured")
        boat.own[importedHeader(localName(fields[key].header), fields[key].unit)] = given;
      figures.push({ boat, key, given, worked, verdict, used });
    }
    return boat;
  });

  const added = [...declared]
    .sort((a, b) => brought.keys.indexOf(a.key) - brought.keys.indexOf(b.key))
    .map(({ key }) => importedHeader(localName(fields[key].header), fields[key].unit))
    .filter((header) => boats.some(({ own }) => header in own));
  const idle = new Set(figures.filter(({ used }) => !used).map(figureId));
  return {
    ...brought,
    boats,
    ownHeaders: [...new Set([...brought.ownHeaders, ...added])],
    unread: brought.unread.filter((cell) => !idle.has(figureId(cell))),
    figures,
  };
}
