import { atLeast, round } from "../../maths/rounding";
import { areaField } from "../../omr/field-kinds";
import { FIELDS, type OmrRecord } from "../../omr/fields";
import type { OmrResult } from "../../omr/rate-boat";
import { SPINNAKER_GIRTH, UPWIND_GIRTH } from "../../omr/sail-area";
import { sailFieldKey, SAILS } from "../../omr/sail-fields";
import { flyingSailArea, headsailArea } from "../../omr/sails";
import { givenOr, needed } from "../../register/given";
import type { Cell } from "../../tables/cells";
import { numberField } from "../../tables/fields";
import { InputError } from "../../tables/input-error";
import { messages as tableMessages } from "../../tables/messages";
import { phrase, t, translate } from "../../text/language";
import type { Note } from "../../text/notes";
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
  ...itemFields({ mainsail: ["main"], genoa: ["jib", "headsail"], spinnaker: [], screacher: [], staysail: [], drifter: [], propeller: ["propellers"], equipment: ["WE"] }),
  area: areaField({ header: "Area", help: phrase("A sail's measured area. It replaces the lengths.") }),
  weight: numberField({ header: "Weight", unit: "kg", min: 0.5, max: 10_000, decimals: 1, help: phrase("Only for an item that was not weighed with the boat. It counts as WE (§6.2).") }),
  luff: lengthField("Luff", "m", phrase("SL1 of a spinnaker or screacher, or LL of a headsail.")),
  leech: lengthField("Leech", "m", phrase("SL2 of a spinnaker or screacher.")),
  foot: lengthField("Foot", "m", phrase("SF of a spinnaker or screacher.")),
  girth: lengthField("Mid-girth", "m", phrase("SMG of a spinnaker or screacher.")),
  lp: lengthField("LPG", "m", phrase("From a headsail's clew to its luff, at right angles.")),
  propeller: FIELDS.propellers,
};

const FLYING = ["spinnaker", "screacher", "smallScreacher"] as const;
const FLYING_KEYS = FLYING.map((sail) =>
  ["area", "sl1", "sl2", "sf", "smg"].map((part) => sailFieldKey(sail, part)),
);
const HEADSAILS = ["genoa", "staysail", "drifter"] as const;
const DECIDED = new Set<string>(["main", ...HEADSAILS, ...FLYING, "we", "propellers"]);

function areaOf({ kind, area, luff, leech, foot, girth, lp }: ListedItem, notes: Note[]): number {
  return givenOr(ITEM_FIELDS.area, area, notes, () => {
    if (kind === "mainsail") throw new InputError(tableMessages.missing("Area"));
    const isFlying = kind === "spinnaker" || kind === "screacher";
    if (!isFlying && luff && lp) return headsailArea({ LL: luff, LPG: lp });
    if (isFlying && luff && leech && foot && girth)
      return flyingSailArea({ SL1: luff, SL2: leech, SF: foot, SMG: girth });
    throw new InputError(messages.needsSize(isFlying ? "Luff, Leech, Foot, Mid-girth" : "Luff, LPG"));
  });
}

const itemOf: Locker["itemOf"] = (entry, notes) => {
  const { foot, girth } = entry;
  let { kind } = entry;
  if (kind === PROPELLER) needed(ITEM_FIELDS.propeller, entry.propeller as number);
  if (kind === "equipment") needed(ITEM_FIELDS.weight, entry.weight);
  const area = kind === PROPELLER || kind === "equipment" ? 0 : areaOf(entry, notes);
  let use = kind;
  if ((kind === "spinnaker" || kind === "screacher") && foot && girth) {
    kind = atLeast(girth / foot, SPINNAKER_GIRTH) ? "spinnaker" : "screacher";
    if (kind !== entry.kind) notes.push(messages.reclassed(kind));
    use = atLeast(girth / foot, UPWIND_GIRTH) ? kind : "upwind screacher";
  }
  return { ...entry, kind, area, size: area, use };
};

function todayOf(record: OmrRecord, { measured }: OmrResult): ListedItem[] {
  const { we, propellers = "none" } = record;
  const byArea = (sail: keyof typeof SAILS, kind: string, area?: number): ListedItem[] =>
    area ? [{ name: translate(SAILS[sail].group), kind, area: round(area, 6) }] : [];
  const flying = FLYING.map((sail) => ({
    name: translate(SAILS[sail].group),
    kind: sail === "spinnaker" ? sail : "screacher",
    area: record[`${sail}.area`],
    luff: record[`${sail}.sl1`],
    leech: record[`${sail}.sl2`],
    foot: record[`${sail}.sf`],
    girth: record[`${sail}.smg`],
  }));
  return [
    ...byArea("main", "mainsail", measured!.msam),
    ...HEADSAILS.flatMap((sail) => byArea(sail, sail, measured![sail])),
    ...flying.filter(({ area, luff }) => area ?? luff),
    { name: t`Propellers (${propellers})`, kind: PROPELLER, propeller: propellers },
    ...(we ? [{ name: t`Declared equipment`, kind: "equipment", weight: we }] : []),
  ];
}

/** §7: the largest sail of each kind is rated, and the smallest screacher too. §6.2: weights add up to WE. */
function changesFor(carried: readonly Item[]): Record<string, Cell> {
  const largest = (kind: string): Item | undefined => carried.find((item) => item.kind === kind);
  const changes: Record<string, Cell> = {
    "main.area": largest("mainsail")!.area,
    "genoa.area": largest("genoa")?.area ?? "none",
    "staysail.area": largest("staysail")?.area,
    "drifter.area": largest("drifter")?.area,
    propellers: largest(PROPELLER)!.propeller,
    we: carried.reduce((sum, { weight = 0 }) => sum + weight, 0),
  };
  // Of two screachers with one area, the narrower is taken as the smaller, which is never in her favour.
  const width = ({ girth, foot }: Item): number => (girth && foot ? girth / foot : 1);
  const screachers = carried
    .filter(({ kind }) => kind === "screacher")
    .sort((a, b) => b.area - a.area || width(b) - width(a));
  [largest("spinnaker"), screachers.shift(), screachers.pop()].forEach((item, at) => {
    if (!item) return;
    const { area, luff: sl1, leech: sl2, foot: sf, girth: smg } = item;
    const isMeasured =
      sl1 && sl2 && sf && smg && area === flyingSailArea({ SL1: sl1, SL2: sl2, SF: sf, SMG: smg });
    const values = isMeasured ? [undefined, sl1, sl2, sf, smg] : [area, undefined, undefined, sf, smg];
    values.forEach((value, part) => {
      if (value !== undefined) changes[FLYING_KEYS[at][part]] = value;
    });
  });
  return changes;
}

export function omrLocker(record: OmrRecord, result: OmrResult): Locker {
  if (record.rsa) throw new InputError(messages.given("RSA"));
  const { mam, mizzen = 0, secondMain = 0 } = result.measured!;
  return {
    fields: ITEM_FIELDS,
    areaUnit: "m²",
    needed: ["mainsail", "genoa", PROPELLER],
    today: todayOf(record, result),
    fixedArea: (mam ?? 0) + mizzen + secondMain,
    bare: { ...without(record, (key) => DECIDED.has(key.split(".")[0])), "main.mam": mam },
    itemOf,
    changesFor,
  };
}
