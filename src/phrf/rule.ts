import { PARTICULARS } from "../register/fields";
import { type Rule, type Step, stepMaker } from "../register/rule";
import { phrase } from "../text/language";
import { caveats } from "./caveats";
import { distanceFromUsual } from "./factors";
import { FIELDS, HULL_RECORDS } from "./fields";
import { type PhrfResult, rateBoat } from "./rate-boat";
import { type PhrfSettings, readPhrfSettings, SETTING_FIELDS } from "./settings";

const kind = stepMaker<PhrfResult>;
const seconds = kind("s/NM", 0);
const adjustment = kind("s/NM", "signed");
const feet = kind("ft", 2);
const ratio = (decimals: number): typeof feet => kind(undefined, decimals);

const PART_1 = phrase("Part I");
const PART_2 = phrase("Part II");
const [TABLE_1, TABLE_2, TABLE_3, TABLE_4] = [
  phrase("Table 1"),
  phrase("Table 2"),
  phrase("Table 3"),
  phrase("Table 4"),
];

// prettier-ignore
const STEPS: readonly Step<PhrfResult>[] = [
  seconds("Base rating", phrase("Base list"), phrase("Base rating"), (r) => r.base),
  kind("ft²", 1)("SA", PART_1, phrase("Rated sail area"), (r) => r.sa),
  ratio(2)("SA/D", PART_1, phrase("Sail area over displacement"), (r) => r.sad),
  ratio(2)("C", PART_1, phrase("How far SA/D is from 21"), (r) => r.sad && distanceFromUsual(r.sad)),

  feet("LP", PART_1, phrase("Luff perpendicular of the jib"), (r) => r.lp),
  ratio(4)("SACF", PART_1, phrase("Sail area correction factor"), (r) => r.sacf),
  adjustment("Table 1", TABLE_1, phrase("Preliminary headsail adjustment"), (r) => r.table1),
  ratio(3)("RMR", PART_1, phrase("Righting moment ratio"), (r) => r.rmr),
  ratio(2)("RMF", TABLE_2, phrase("Righting moment factor; 1 for types A and C"), (r) => r.rmf),
  adjustment("Headsail adj", PART_2, phrase("Headsail adjustment: Table 1 × RMF"), (r) => r.headsail),

  feet("SLIM", PART_1, phrase("Longest spinnaker luff without penalty"), (r) => r.slim),
  ratio(3)("G/JS", PART_2, phrase("Rated girth of the symmetric spinnaker"), (r) => r.spinnakers.symmetric),
  ratio(3)("Asym G/JS", PART_2, phrase("Rated girth of the asymmetric"), (r) => r.spinnakers.asymmetric),
  adjustment("Asym credit", PART_2, phrase("Credit for an asymmetric tacked at the bow"), (r) => r.spinnakers.asymmetric && r.spinnakers.credit),
  adjustment("Spinnaker adj", TABLE_3, phrase("Spinnaker adjustment, with any credit"), (r) => r.spinnakers.adjustment),
  feet("SPL limit", PART_2, phrase("Longest spinnaker pole"), (r) => r.splLimit),
  feet("WPL limit", PART_2, phrase("Longest whisker pole"), (r) => r.wplLimit),

  ratio(3)("Mast ratio", PART_2, phrase("I over the standard I"), (r) => r.mastRatio),
  adjustment("Rig adj", phrase("Rig table"), phrase("Mast height adjustment"), (r) => r.rig),
  adjustment("Prop adj", phrase("Prop table"), phrase("Engine and propeller adjustment"), (r) => r.propeller),
  adjustment("Handicapper adj", phrase("Handicapper"), phrase("The handicapper's own adjustment"), (r) => r.own),

  feet("JC", PART_1, phrase("The longest of J, pole and sprit"), (r) => r.jc),
  ratio(2)("M/G", PART_2, phrase("Main over spinnaker"), (r) => r.mg),
  adjustment("Non-spin adj", TABLE_4, phrase("Non-spinnaker adjustment"), (r) => r.nonSpin),

  seconds("Rating", PART_2, phrase("With spinnaker"), (r) => r.rating),
  seconds("Non-spin rating", PART_2, phrase("Without spinnaker"), (r) => r.nonSpinRating),
];

/** The measurements that count for nothing else once one of these figures is given outright. */
const REPLACED: Readonly<Record<string, readonly string[]>> = {
  sacf: ["lp"],
  rmr: ["draft", "keel"],
  jc: ["spl", "rsl"],
  base: ["classBase"],
  js: ["classJs"],
  standardI: ["classI"],
  mg: ["isp", "py", "ey", "spl", "rsl", "jc"],
};

/** The regional PHRF regulation that adjusts headsails by SACF and RMF. */
export const PHRF: Rule<typeof FIELDS, PhrfSettings, PhrfResult> = {
  name: "PHRF",
  fields: FIELDS,
  incidental: ["boat", "sail", ...HULL_RECORDS, "wpl", "reason", ...Object.keys(PARTICULARS)],
  needed: [
    ["Base rating", "Class rating"],
    ["I", "J", "LP", "SACF"],
  ],
  settingFields: SETTING_FIELDS,
  readSettings: readPhrfSettings,
  rate: rateBoat,
  caveats,
  asides: [
    { header: "Rating by other reading", format: 0, value: ({ otherRating }) => otherRating },
    { header: "Non-spin by other reading", format: 0, value: ({ otherNonSpinRating }) => otherNonSpinRating },
  ],
  replacedBy: (key) => Object.keys(REPLACED).filter((figure) => REPLACED[figure].includes(key)),
  steps: STEPS,
  ratings: ["Rating", "Non-spin rating"],
  headline: ["Headsail adj", "Spinnaker adj", "Rig adj", "Prop adj", "Non-spin adj"],
};
