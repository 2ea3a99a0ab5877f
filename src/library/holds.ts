// How each kind of table is told from the other sheets of a workbook: by the columns that its reader can't do without.
import { openTypes } from "../finrating/table-boats";
import { OMR } from "../omr/rule";
import { SAIL_FIELDS } from "../omr/sail-fields";
import { LEG_FIELDS } from "../orc/polar/course";
import { findOwnHeader } from "../orc/read";
import { findOrcHeader } from "../orc/read-columns";
import { holdsCertificates } from "../orc/read-sheet";
import { PHRF } from "../phrf/rule";
import { FINISH_FIELDS } from "../scoring/finishes";
import { RATING_COLUMNS, RATING_FIELDS } from "../scoring/ratings";
import { RESULT_FIELDS } from "../scoring/series/results";
import { type Grid, isBlankOrZero } from "../tables/cells";
import { type Fields, textField } from "../tables/fields";
import { findHeader } from "../tables/header-rows";
import { matchHeader } from "../tables/headers";
import { attempt, InputError } from "../tables/input-error";
import { bodyOf, readLayout, upright } from "../tables/read-table";
import type { Holding } from "../xlsx/choose-sheet";

export type Holds = (grid: Grid) => Holding;

/** Whether the header row has any of these columns. */
type Has<K> = (...keys: K[]) => boolean;

interface Kind<F extends Fields, M extends string> {
  fields: F;
  /** The headers of columns that the reader ignores, but which tell what the table is. */
  signs?: readonly M[];
  isOne(has: Has<keyof F | M>): boolean;
  /** Whether it was worked out from another table, or is meant for something else. */
  isSpare?(has: Has<keyof F | M>): boolean;
}

function holder<F extends Fields, M extends string = never>(kind: Kind<F, M>): Holds {
  const { fields, signs = [], isOne, isSpare } = kind;
  const signFields = Object.fromEntries(signs.map((header) => [header, textField({ header, help: "" })]));
  return (cells) => {
    const grid = upright(cells, fields);
    const headers = findHeader(grid, fields)?.headers ?? [];
    const found = new Set<unknown>(
      [fields, signFields].flatMap((known) => headers.map((header) => matchHeader(known, header)?.key)),
    );
    const has: Has<keyof F | M> = (...keys) => keys.some((key) => found.has(key));
    if (!isOne(has)) return false;
    const layout = attempt(() => readLayout(grid, fields));
    if (layout instanceof InputError) return "faulty";
    const columns = [...layout.columns.values()];
    const { body, others } = bodyOf(grid, layout);
    const isFilled = body.some(
      (row, at) => !others.has(at) && columns.some(({ index }) => !isBlankOrZero(row[index])),
    );
    return isFilled && !isSpare?.(has) ? true : "spare";
  };
}

const SAIL_KEYS = Object.keys(SAIL_FIELDS) as (keyof typeof SAIL_FIELDS)[];

export const holdsOmrRegister: Holds = holder({
  fields: OMR.fields,
  signs: ["OMR"],
  isOne: (has) => has("loa", "rl") && has("wm", "rw") && has("rsa", ...SAIL_KEYS),
  isSpare: (has) => !has("boat", "sail") || (has("OMR") && !has("loa", "wm")),
});

export const holdsPhrfRegister: Holds = holder({
  fields: PHRF.fields,
  signs: ["Headsail adj"],
  isOne: (has) => has("base") && has("sacf", "j"),
  isSpare: (has) => !has("boat", "sail") || (has("Headsail adj") && !has("j")),
});

export const holdsFinishes: Holds = holder({
  fields: FINISH_FIELDS,
  signs: ["To gain a place"],
  isOne: (has) => has("sail", "boat", "ref") && has("finish", "elapsed", "seconds", "place"),
  // Places without times are as likely to be somebody's results.
  isSpare: (has) => has("To gain a place") || !has("finish", "elapsed", "seconds"),
});

/** Points or finishes, race by race. */
export const holdsResults: Holds = holder({
  fields: { ...FINISH_FIELDS, ...RESULT_FIELDS },
  isOne: (has) =>
    has("race") &&
    ((has("sail", "boat", "ref") && has("finish", "elapsed", "seconds")) ||
      (has("sail") && has("points", "code", "place"))),
});

const holdsRatingList: Holds = holder<Fields, string>({
  fields: RATING_FIELDS,
  signs: ["Finish", "Finish time", "Elapsed", "Elapsed time", "Points"],
  isOne: (has) => has("sail", "boat") && has(...RATING_COLUMNS),
  isSpare: (has) => has("Finish", "Finish time", "Elapsed", "Elapsed time", "Points"),
});

/** A list of ratings, of certificates or of boat types. */
export const holdsRatings: Holds = (grid) => {
  if (findOrcHeader(grid) >= 0) return true;
  if (openTypes(grid)) return "spare";
  if (findOwnHeader(grid) < 0) return holdsRatingList(grid);
  return attempt(() => readLayout(grid, RATING_FIELDS)) instanceof InputError ? "faulty" : true;
};

export const holdsLegs: Holds = holder({
  fields: LEG_FIELDS,
  isOne: (has) => has("distance") && has("bearing") && has("windDirection"),
});

const EVERY_KIND: readonly Holds[] = [
  holdsOmrRegister,
  holdsPhrfRegister,
  holdsFinishes,
  holdsResults,
  holdsRatings,
  holdsLegs,
  holdsCertificates,
];

/** Any table that we can read. With no purpose to go by, a result is as likely to be meant as its source. */
export const holdsAnyTable: Holds = (grid) => {
  const holdings = EVERY_KIND.map((holds) => holds(grid));
  return holdings.includes("faulty") ? "faulty" : holdings.some(Boolean);
};
