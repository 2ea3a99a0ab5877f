import { type Cell, cellText, matchKey } from "../tables/cells";
import { indexBy } from "../tables/groups";
import { isPlaceholder, sailKey } from "../tables/sail-numbers";
import type { Certificate, Identity } from "./certificate";

/** A reference number as it is written, or "" for `N/A` and the like. */
export function refOf(ref: Cell): string {
  return isPlaceholder(ref) || /^0+$/.test(matchKey(ref)) ? "" : cellText(ref);
}

/** The same for a reference number and for what Excel makes of it: 04590004860 becomes 4590004860. */
export function refKey(ref: Cell): string {
  const text = refOf(ref).replace(/^'/, "");
  const isNumber = /^\d[\d.]*(e\+?\d+)?$/i.test(text) && Number.isFinite(Number(text));
  return isNumber ? String(Number(text)) : matchKey(text);
}

/** An identity with case, spacing and punctuation taken out, ready to compare. */
export type BoatKeys = Omit<Identity, "ref">;

export function boatKeys({ sail, boat, type, country, bin }: Identity): BoatKeys {
  return {
    sail: sailKey(sail),
    boat: matchKey(boat),
    type: matchKey(type),
    country: matchKey(country),
    bin: matchKey(bin),
  };
}

/** A bare 123 on a Finnish certificate is FIN 123. */
function sameSail(a: BoatKeys, b: BoatKeys): boolean {
  if (!a.sail || !b.sail) return false;
  const country = a.country || b.country;
  return a.sail === b.sail || a.sail === country + b.sail || b.sail === country + a.sail;
}

/**
 * Whether two certificates are one boat's. Sail numbers, names and file ids are all shared or reused,
 * so none decides alone. In doubt they are two boats: a spare row does less harm than a lost one.
 */
export function sameBoat(a: BoatKeys, b: BoatKeys): boolean {
  const agree = (key: keyof BoatKeys): boolean => a[key] !== "" && a[key] === b[key];
  const differ = (key: keyof BoatKeys): boolean => a[key] !== "" && b[key] !== "" && a[key] !== b[key];
  if (differ("country")) return agree("sail") && /^\D/.test(a.sail) && agree("boat");
  if (sameSail(a, b)) {
    if (agree("boat")) return true;
    return !differ("type") && (agree("bin") || (!differ("boat") && !differ("bin")));
  }
  if (agree("bin")) return agree("boat") || !(differ("boat") || differ("sail") || differ("type"));
  return agree("boat") && !a.sail && !b.sail && !differ("bin") && !differ("type");
}

/** Whether two certificates are plainly different boats', whatever their reference numbers say. */
export function areStrangers(a: BoatKeys, b: BoatKeys): boolean {
  const known = (["sail", "boat", "bin"] as const).filter((key) => a[key] && b[key]);
  return known.length > 1 && !sameSail(a, b) && known.every((key) => a[key] !== b[key]);
}

/** A certificate with its identity ready to compare. */
export interface Keyed {
  certificate: Certificate;
  ref: string;
  keys: BoatKeys;
}

export function keyed(certificate: Certificate): Keyed {
  return { certificate, ref: refKey(certificate.ref), keys: boatKeys(certificate) };
}

/** A look-up of the other certificates of the same boat and family. Those share a sail number, a name or a file id. */
export function sameBoatFinder<T extends Keyed>(items: readonly T[]): (wanted: Keyed) => T[] {
  const digits = ({ sail }: BoatKeys): string => sail.replace(/^\D+(?=\d)/, "");
  const clues = [digits, ({ boat }: BoatKeys): string => boat, ({ bin }: BoatKeys): string => bin];
  const indexes = clues.map((clue) => indexBy(items, ({ keys }) => clue(keys)));
  return (wanted) => {
    const { certificate, keys } = wanted;
    const found = new Set<T>();
    clues.forEach((clue, at) => {
      for (const item of indexes[at](clue(keys))) {
        if (item !== wanted && item.certificate.family === certificate.family && sameBoat(item.keys, keys))
          found.add(item);
      }
    });
    return [...found];
  };
}
