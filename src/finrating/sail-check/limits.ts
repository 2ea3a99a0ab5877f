import { atLeast } from "../../maths/rounding";
import type { TypeRecord } from "../boat-types/fields";
import type { Boat } from "./fields";

export type Relation = "<" | "≤" | "≥";

export interface Limit {
  /** How the measurement must stand to the value. */
  relation: Relation;
  value: number;
  clause: string;
  /** How a default comes about, such as "0.85 × E". A figure from the type's entry has none. */
  formula?: string;
}

/** What can have a limit, in the order of a report, with the clause that holds a boat to her type's entry. */
// prettier-ignore
export const ENTRY_CLAUSES = {
  loa: "§1.2", d: "§1.2", displ: "§1.2", crewWeight: "§2.2",
  p: "§1.2", e: "§1.2", i: "§1.2", isp: "§1.2", j: "§1.2", spl: "§1.2",
  mqw: "§4.4", mhw: "§4.4", mtw: "§4.4", muw: "§4.4", mhb: "§4.4",
  hlp: "§4.1", hlu: "§4.1", hqw: "§4.5", hhw: "§4.5", htw: "§4.5", huw: "§4.5", hhb: "§4.5",
  sl: "§4.6.1", shw: "§4.1", sfl: "§4.1",
  asymSl: "§4.6.1", asymShw: "§4.1", asymSfl: "§4.1", tps: "§4.6.2",
} as const;
export type Dimension = keyof typeof ENTRY_CLAUSES;
export const DIMENSIONS = Object.keys(ENTRY_CLAUSES) as Dimension[];

/** §4.4–4.6: the limits that hold unless the type's entry says otherwise, each a share of another dimension. */
export const DEFAULT_LIMITS: Partial<
  Record<Dimension, { relation: Relation; share: number; of: Dimension; clause: string }>
> = {
  mqw: { relation: "<", share: 0.85, of: "e", clause: "§4.4" },
  mhw: { relation: "<", share: 0.66, of: "e", clause: "§4.4" },
  mtw: { relation: "<", share: 0.41, of: "e", clause: "§4.4" },
  muw: { relation: "<", share: 0.25, of: "e", clause: "§4.4" },
  mhb: { relation: "<", share: 0.05, of: "e", clause: "§4.4" },
  // A jib's. A genoa may also equal them.
  hhw: { relation: "<", share: 0.5, of: "hlp", clause: "§4.5" },
  htw: { relation: "<", share: 0.25, of: "hlp", clause: "§4.5" },
  asymSl: { relation: "≤", share: 1.064, of: "sl", clause: "§4.6.2" },
  asymShw: { relation: "≤", share: 1.03, of: "shw", clause: "§4.6.2" },
  tps: { relation: "≤", share: 1.33, of: "j", clause: "§4.6.2" },
};

/** §4.5: a headsail is a genoa from this HLP/J upwards. */
export const GENOA_FROM = 1.1;

/** §4.1 and §4.6.2: a spinnaker's least half width, as a share of its foot. */
export const LEAST_HALF_WIDTH = 0.75;

/** §4.2 and §4.7: the most sails aboard. Spinnakers and asymmetrics count together, in any mix. */
export const MOST_SAILS = { mainsails: 1, trysails: 1, headsails: 3, stormJibs: 1 } as const;
export const MOST_SPINNAKERS = 2;

/** What a table boat may not have. */
export const FORBIDDEN = {
  spinnakerBattens: "§4.6.1",
  notNylon: "§4.6.1",
  whiskerPole: "§4.6.2",
  flyingHeadsail: "§4.8",
  staysail: "§4.9",
  modified: "§3.1, §5.1",
  ballast: "§5.3",
  powered: "§5.4",
} as const;

/** §4.5. Undefined without HLP or J. */
export function headsailKind(boat: Boat, entry: TypeRecord = {}): "genoa" | "jib" | undefined {
  const [hlp, j] = [boat.hlp ?? entry.hlp, entry.j ?? boat.j];
  if (hlp === undefined || j === undefined) return undefined;
  return atLeast(hlp, GENOA_FROM * j) ? "genoa" : "jib";
}

function limitOf(key: Dimension, boat: Boat, entry: TypeRecord): Limit | undefined {
  const listed = entry[key];
  if (listed !== undefined)
    return { relation: key === "displ" ? "≥" : "≤", value: listed, clause: ENTRY_CLAUSES[key] };
  const rule = DEFAULT_LIMITS[key];
  if (!rule) return undefined;
  const { share, of, clause } = rule;
  // A headsail's widths go by its own HLP; everything else by the most that the type may have.
  const base = of === "hlp" ? (boat.hlp ?? entry.hlp) : (entry[of] ?? boat[of]);
  if (base === undefined) return undefined;
  const relation = of === "hlp" && headsailKind(boat, entry) === "genoa" ? "≤" : rule.relation;
  return { relation, value: share * base, clause, formula: `${share} × ${of.toUpperCase()}` };
}

/** A boat's limits, and so her largest legal sails. It takes her type's entry or her own E, J, HLP, SL and SHW. */
export function sailLimits(boat: Boat, entry: TypeRecord = {}): Partial<Record<Dimension, Limit>> {
  return Object.fromEntries(
    DIMENSIONS.map((key) => [key, limitOf(key, boat, entry)] as const).filter(([, limit]) => limit),
  );
}
