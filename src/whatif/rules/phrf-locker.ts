import { lpInFeet, luffLimit } from "../../phrf/factors";
import { FIELDS, type PhrfRecord } from "../../phrf/fields";
import { propellerAdjustment } from "../../phrf/propeller";
import { rateSpinnakers } from "../../phrf/rate-spinnakers";
import { checkedLp } from "../../phrf/ratios";
import type { PhrfSettings } from "../../phrf/settings";
import { needed } from "../../register/given";
import type { Field } from "../../tables/fields";
import { InputError } from "../../tables/input-error";
import { phrase, t } from "../../text/language";
import {
  type ListedItem,
  type Item,
  itemFields,
  lengthField,
  type Locker,
  PROPELLER,
} from "../inventory/locker";
import { messages } from "../inventory/messages";
import { without } from "../record";

// prettier-ignore
export const ITEM_FIELDS = {
  ...itemFields({ headsail: ["jib", "genoa"], spinnaker: ["symmetric"], asymmetric: [], propeller: [] }),
  lp: { ...FIELDS.lp, help: phrase("A headsail, from clew to luff at right angles: in feet, or as 155 % of J.") },
  luff: lengthField("Luff", "ft", phrase("MSL of a spinnaker, or ALU of an asymmetric.")),
  leech: lengthField("Leech", "ft", phrase("ALE of an asymmetric.")),
  foot: lengthField("Foot", "ft", phrase("ASF of an asymmetric.")),
  girth: lengthField("Girth", "ft", phrase("G of a spinnaker, or AMG of an asymmetric.")),
  tack: FIELDS.tack,
  propeller: FIELDS.propeller,
};

const DECIDED = ["lp", "g", "msl", "alu", "ale", "asf", "amg", "tack"];

function spinnakerOf(item?: ListedItem): PhrfRecord {
  return { g: item?.girth, msl: item?.luff };
}

function asymmetricOf(item?: ListedItem): PhrfRecord {
  return { alu: item?.luff, ale: item?.leech, asf: item?.foot, amg: item?.girth };
}

function todayOf({ lp, g, msl, alu, ale, asf, amg, tack, propeller }: PhrfRecord): ListedItem[] {
  const entries = [
    { name: t`Headsail`, kind: "headsail", lp },
    g && { name: t`Spinnaker`, kind: "spinnaker", girth: g, luff: msl },
    asf && { name: t`Asymmetric`, kind: "asymmetric", luff: alu, leech: ale, foot: asf, girth: amg, tack },
    propeller && { name: t`Present propeller`, kind: PROPELLER, propeller },
  ];
  return entries.filter(Boolean) as ListedItem[];
}

/** Part II: the largest headsail is rated, and of each kind of spinnaker the one with the greatest rated girth. */
function changesFor(carried: readonly Item[]): ReturnType<Locker["changesFor"]> {
  const largest = (kind: string): Item | undefined => carried.find((item) => item.kind === kind);
  const asymmetrics = carried.filter(({ kind }) => kind === "asymmetric");
  const propeller = largest(PROPELLER)?.propeller;
  return {
    lp: largest("headsail")!.lp,
    ...spinnakerOf(largest("spinnaker")),
    ...asymmetricOf(asymmetrics[0]),
    // One asymmetric that is not tacked at the bow forfeits the credit.
    tack: (asymmetrics.find(({ tack }) => tack !== "bow") ?? asymmetrics[0])?.tack,
    propeller,
  };
}

export function phrfLocker(record: PhrfRecord, { luffExcess }: PhrfSettings): Locker {
  if (record.sacf) throw new InputError(messages.given("SACF"));
  // Without a given SACF, a rated boat has these four.
  const { i, j, p, e, js = j, py = 0, ey = 0 } = record as PhrfRecord & Record<"i" | "j" | "p" | "e", number>;
  const slim = luffLimit(i, j);

  /** The regulation measures no areas. A headsail is a triangle on the forestay; a spinnaker has parabolic sides. */
  function measure(entry: ListedItem): Pick<Item, "area" | "size"> {
    const need = <K extends keyof ListedItem & keyof typeof ITEM_FIELDS>(
      key: K,
    ): NonNullable<ListedItem[K]> =>
      needed(ITEM_FIELDS[key] as Field, entry[key]) as NonNullable<ListedItem[K]>;
    if (entry.kind === PROPELLER) {
      return {
        area: 0,
        size: propellerAdjustment(record.engine, need("propeller") as PhrfRecord["propeller"]),
      };
    }
    if (entry.kind === "headsail") {
      checkedLp(need("lp"), j);
      const size = lpInFeet(entry.lp!, j);
      return { area: (size * Math.hypot(i, j)) / 2, size };
    }
    const isSymmetric = entry.kind === "spinnaker";
    const [girth, foot] = [need("girth"), need(isSymmetric ? "girth" : "foot")];
    const { luff = slim, leech = luff } = entry;
    const sail = (isSymmetric ? spinnakerOf : asymmetricOf)(entry);
    const { symmetric, asymmetric } = rateSpinnakers({ ...sail, js, slim }, luffExcess);
    return { area: ((luff + leech) * (foot + 4 * girth)) / 12, size: (symmetric ?? asymmetric)! };
  }

  return {
    fields: ITEM_FIELDS,
    areaUnit: "ft²",
    needed: ["headsail", PROPELLER],
    today: todayOf(record),
    fixedArea: (p * e + py * ey) / 2,
    bare: without(record, (key) => DECIDED.includes(key)),
    itemOf: (entry) => ({ ...entry, ...measure(entry), use: entry.kind }),
    changesFor,
  };
}
