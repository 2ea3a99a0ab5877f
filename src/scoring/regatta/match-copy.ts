import { refKey } from "../../orc/identity";
import { nameKey } from "../../register/find-boat";
import type { RecordOf } from "../../tables/fields";
import { groupBy, indexBy } from "../../tables/groups";
import { sailFinder, sailKey } from "../../tables/sail-numbers";
import { classKey } from "../classes";
import type { ENTRY_FIELDS } from "../entries";
import type { Copy, CopyRow } from "./copy";

/** Until her row is final, its Class is only the source's. */
function isInClass(rows: readonly CopyRow[], name: string | undefined): boolean {
  const { from, class: held, enteredIn } = rows[rows.length - 1].record;
  return !!name && classKey(from ? held : (enteredIn ?? held)) === classKey(name);
}

/**
 * Each entry's rows in the copy. They are found by her sail number, or by her name or Ref if she has none. Rows that
 * are no other entry's are still hers when her name has been corrected; or her number, once she has raced with them.
 */
export function matchCopy({ boats }: Copy, entries: readonly RecordOf<typeof ENTRY_FIELDS>[]): CopyRow[][] {
  const bySail = sailFinder(boats, ([{ record }]) => record.sail);
  const byName = indexBy(boats, ([{ record }]) => nameKey(record.boat));
  const byRef = (ref?: string): CopyRow[][] =>
    boats.filter((rows) => ref && rows.some(({ record }) => refKey(record.ref) === refKey(ref)));
  const candidates = entries.map(({ sail, boat, ref }) =>
    sail ? bySail(sail) : boat ? byName(nameKey(boat)) : byRef(ref),
  );
  const only = (fits: CopyRow[][]): CopyRow[] | undefined => (fits.length === 1 ? fits[0] : undefined);
  const inClass = (fits: CopyRow[][], at: number): CopyRow[][] =>
    fits.length > 1 ? fits.filter((rows) => isInClass(rows, entries[at].class)) : fits;
  const claimed = entries.map(({ sail, boat, rating }, at) =>
    only(
      inClass(
        candidates[at].filter(([{ record }]) => {
          // A bare number fits a longer one, unless it is a guest's who brings her own rating.
          const isLoose = sail !== undefined && sailKey(sail) !== sailKey(record.sail);
          return (
            !(isLoose && (rating || /\p{L}/u.test(sail[0]))) &&
            (!boat || nameKey(boat) === nameKey(record.boat))
          );
        }),
        at,
      ),
    ),
  );
  // Of two entries with one number in different classes, the rows are hers whose class they have.
  const claimants = groupBy(entries.keys(), (at) => claimed[at]);
  const sure = claimed.map((rows, at) => {
    const isOwner = (each: number): boolean => isInClass(rows!, entries[each].class);
    return rows && entries[at].class && !isOwner(at) && claimants.get(rows)!.some(isOwner) ? undefined : rows;
  });
  const taken = new Set(sure);
  const free = (fits: CopyRow[][]): CopyRow[] | undefined => only(fits.filter((each) => !taken.has(each)));
  const namesakes = (at: number): CopyRow[][] =>
    byName(nameKey(entries[at].boat)).filter(([{ record }]) => record.from);
  return sure.map((rows, at) => rows ?? free(namesakes(at)) ?? free(candidates[at]) ?? []);
}
