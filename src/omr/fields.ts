import { NAME_FIELDS, PARTICULARS } from "../register/fields";
import { dateField, numberField, type RecordOf, textField } from "../tables/fields";
import { phrase } from "../text/language";
import type { BOARD_FACTORS, PROPELLER_FACTORS } from "./drag";
import { WEIGHED_ITEMS } from "./equipment";
import { factorField } from "./field-kinds";
import { WEIGHING_FIELDS } from "./load-cells";
import { RATED_FIELDS } from "./rated-fields";
import { SAIL_FIELDS } from "./sail-fields";

const hull = { group: phrase("Hull"), unit: "m", decimals: 2 } as const;
const weight = { group: phrase("Weight"), unit: "kg", decimals: 0 } as const;

/** The columns of the register, in order. */
export const FIELDS = {
  ...NAME_FIELDS,

  loa: numberField({
    header: "LOA",
    ...hull,
    min: 3,
    max: 50,
    label: phrase("Length overall"),
    help: phrase(
      "The hull from end to end, without prodder, rudder or fittings. On a trimaran, the main hull.",
    ),
  }),
  loaa: numberField({
    header: "LOAA",
    ...hull,
    min: 1,
    max: 50,
    label: phrase("Ama length"),
    help: phrase("A trimaran's float from end to end. It is the rated length if it is at least LOA."),
  }),
  secondLength: numberField({
    header: "Second length",
    ...hull,
    min: 3,
    max: 50,
    onDemand: true,
    help: phrase(
      "For a new rating, the longest hull measured again by someone else (§5). It checks the first.",
    ),
  }),
  foc: numberField({
    header: "FOC",
    resembles: ["Bow overhang", "Overhang fwd", "Overhang forward", "Fwd overhang"],
    ...hull,
    min: 0,
    max: 10,
    label: phrase("Forward overhang"),
    help: phrase("From the front of LOA back to the stem, at 2.5 % of LOA above the water."),
  }),
  aoc: numberField({
    header: "AOC",
    resembles: ["Stern overhang", "Overhang aft"],
    ...hull,
    min: 0,
    max: 10,
    label: phrase("Aft overhang"),
    help: phrase("From the back of LOA forward to the stern, at 2.5 % of LOA above the water."),
  }),
  boa: numberField({
    header: "BOA",
    ...hull,
    min: 1,
    max: 35,
    label: phrase("Beam overall"),
    help: phrase("The widest beam at the waterline. It is recorded, but not rated."),
  }),
  boards: factorField<keyof typeof BOARD_FACTORS>({
    header: "Boards",
    aliases: ["Board", "Centreboards", "Daggerboards"],
    resembles: ["Keel", "Keels"],
    group: hull.group,
    help: phrase("The boards or keel (§8), or a factor of your own. Blank means effective."),
    choices: {
      effective: ["daggerboard", "daggerboards", "centreboard", "centreboards", "DB", "CB"],
      none: ["ineffective", "not effective", "nil"],
      "fixed keel": ["keel", "keels", "fixed keels", "mini keels"],
      "open case": [],
    },
  }),
  propellers: factorField<keyof typeof PROPELLER_FACTORS>({
    header: "Propellers",
    aliases: ["Propeller", "Props", "Prop"],
    group: hull.group,
    help: phrase(
      "The propellers that stay in the water (§9), or a factor of your own. Feathering counts as folding.",
    ),
    choices: {
      none: ["retractable", "retracted", "nil", "O/B", "outboard"],
      "1 folding": ["1 fold", "1 feathering", "one folding", "one feathering"],
      "1 fixed": ["one fixed"],
      "2 folding": ["2 fold", "2 feathering", "two folding", "two feathering"],
      "2 fixed": ["two fixed"],
    },
  }),

  wm: numberField({
    header: "WM",
    aliases: ["Wt", "Measured weight"],
    resembles: ["Weight", "Displacement"],
    ...weight,
    min: 50,
    max: 120_000,
    label: phrase("Measured weight"),
    help: phrase("The boat and her inventory as weighed, without crew or WE items."),
  }),
  weighed: dateField({
    header: "Weighed",
    aliases: ["Date weighed", "Weigh date", "Weighing date", "Last weighed", "Last weighing"],
    group: weight.group,
    label: phrase("Date of weighing"),
    help: phrase("After ten years, WM is cut by 15 % (§6.4)."),
  }),
  we: numberField({
    header: "WE",
    resembles: ["Extra gear", "Extra weight", "Extras", "Equipment"],
    ...weight,
    min: 0.5,
    max: 10_000,
    label: phrase("Extra equipment"),
    help: phrase("Declared removable items that are not in WM, such as a life raft."),
  }),
  items: WEIGHED_ITEMS,
  wcd: numberField({
    header: "WCD",
    aliases: ["Crew wt", "Declared crew weight"],
    resembles: ["Crew weight"],
    ...weight,
    min: 25,
    max: 4000,
    label: phrase("Declared crew weight"),
    help: phrase("The whole crew in fair-weather clothing."),
  }),
  nc: numberField({
    header: "NC",
    aliases: ["No. crew", "No. of crew", "Number of crew"],
    group: weight.group,
    min: 1,
    max: 40,
    whole: true,
    decimals: 0,
    label: phrase("Number of crew"),
    help: phrase("Each adds 4 kg for gear."),
  }),
  ...WEIGHING_FIELDS,

  ...SAIL_FIELDS,
  ...RATED_FIELDS,

  published: numberField({
    header: "Published OMR",
    label: phrase("Earlier official rating"),
    group: phrase("Records"),
    min: 0.2,
    max: 3,
    decimals: 3,
    help: phrase("The officially issued rating, for the audit."),
  }),
  notation: textField({
    header: "Notation",
    group: phrase("Records"),
    help: phrase(
      "Printed on her certificate: for example, that no approved measurer took the measurements (§3.4).",
    ),
  }),
  ...PARTICULARS,
};

export type OmrRecord = RecordOf<typeof FIELDS>;
