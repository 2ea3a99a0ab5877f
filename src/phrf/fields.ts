import { NAME_FIELDS, PARTICULARS } from "../register/fields";
import { choiceField, type Field, numberField, type RecordOf, textField } from "../tables/fields";
import { readQuantity } from "../tables/numbers";
import { phrase } from "../text/language";
import { type Keel, LP_AS_MULTIPLE, LP_AS_PERCENTAGE } from "./factors";
import type { Engine, Propeller } from "./propeller";
import type { AsymTack } from "./spinnaker";

const BOAT = NAME_FIELDS.boat.group;
const HULL = phrase("Hull");
const RIG = phrase("Rig");
const HEADSAIL = phrase("Headsail");
const SPINNAKER = phrase("Spinnaker");
const ASYMMETRIC = phrase("Asymmetric");
const ENGINE = phrase("Engine");
const HANDICAPPER = phrase("Handicapper");
const GIVEN = phrase("Given outright");

const RECORDED = phrase("It is recorded, but not rated.");

/** Part I lists these, and no formula uses them. */
export const HULL_RECORDS = ["loa", "lwl", "beam", "ballast", "internalBallast"] as const;

const TALL = [8, 150] as const;
const WIDE = [3, 60] as const;
const GIRTH = [4, 120] as const;

function feet(
  header: string,
  group: string,
  [min, max]: readonly [number, number],
  label: string,
  help: string,
): Field<number> {
  return numberField({ header, group, label, help, min, max, unit: "ft", decimals: 2 });
}

function pounds(header: string, label: string): Field<number> {
  return numberField({
    header,
    group: HULL,
    label,
    help: RECORDED,
    unit: "lb",
    min: 5,
    max: 150_000,
    decimals: 0,
  });
}

/** LP as feet, a multiple of J, or a percentage of J. A unit beside it or in its header settles which. */
function lpField(): Field<number> {
  const declaration = {
    header: "LP",
    group: HEADSAIL,
    label: phrase("Luff perpendicular"),
    help: phrase("The largest jib, from clew to luff at right angles: in feet, or as 155 % or 155 of J."),
  };
  const plain = numberField({ ...declaration, min: 0.3, max: 100 * LP_AS_MULTIPLE });
  const length = numberField({
    ...declaration,
    unit: "ft",
    min: LP_AS_MULTIPLE + 0.01,
    max: LP_AS_PERCENTAGE - 0.01,
  });
  return {
    ...declaration,
    kind: "number",
    decimals: 2,
    spellOut(lp) {
      const multiple = lp >= LP_AS_PERCENTAGE ? lp / 100 : lp;
      return multiple <= LP_AS_MULTIPLE ? `${Number((100 * multiple).toPrecision(12))} %` : `${lp} ft`;
    },
    parse(cell, context) {
      if (!/[1-9]/.test(String(cell))) return plain.parse(cell, context);
      const { value, unit: own } = readQuantity("LP", cell, context.decimalMark);
      if (own) return (own === "%" ? plain : length).parse(cell, context);
      if (context.unit === "%") return plain.parse(value > LP_AS_MULTIPLE ? value / 100 : value, {});
      const isLength =
        context.unit && context.unit !== "ft" && !(context.unit === "m" && value >= LP_AS_PERCENTAGE);
      return (isLength ? length : plain).parse(value, context);
    },
  };
}

const OWN_FIELDS = {
  ...NAME_FIELDS,
  base: numberField({
    header: "Base rating",
    aliases: ["Base"],
    group: BOAT,
    unit: "s/NM",
    min: -300,
    max: 500,
    decimals: 0,
    zero: "noted",
    whole: true,
    help: phrase("Her rating in the base list. Blank takes her class's, if you keep a list of classes."),
  }),
  type: choiceField({
    header: "Type",
    aliases: ["Boat type"],
    group: BOAT,
    help: phrase("The handicapper's boat type. Blank is A."),
    choices: { A: [], C: [], "HP-1": [], "HP-2": [] },
  }),

  displ: numberField({
    header: "DISPL",
    aliases: ["Displacement"],
    resembles: ["Weight", "Wt"],
    group: HULL,
    label: phrase("Displacement"),
    unit: "lb",
    min: 200,
    max: 300_000,
    decimals: 0,
    help: phrase("The boat's weight."),
  }),
  draft: feet("DRAFT", HULL, [0.5, 25], phrase("Draft"), phrase("Types HP-1 and HP-2 need it.")),
  keel: choiceField<Keel>({
    header: "Keel",
    group: HULL,
    help: phrase("It scales the righting moment. Blank is fin."),
    choices: { fin: ["fin keel"], scheel: ["scheel keel"], wing: ["wing keel"], bulb: ["bulb keel"] },
  }),
  loa: feet("LOA", HULL, [10, 150], phrase("Length overall"), RECORDED),
  lwl: feet("LWL", HULL, [8, 150], phrase("Load waterline"), RECORDED),
  beam: feet("BEAM", HULL, [3, 60], phrase("Greatest width"), RECORDED),
  ballast: pounds("BALLAST", phrase("Weight of the keel")),
  internalBallast: pounds("INTERNAL BALLAST", phrase("Ballast inside the hull")),

  rig: choiceField({
    header: "Rig",
    group: RIG,
    help: phrase("Mast height is adjusted for on a masthead rig only. A catboat has no I or J."),
    choices: { masthead: ["mh"], fractional: ["frac"], cat: ["catboat", "cat rig"] },
  }),
  i: feet(
    "I",
    RIG,
    TALL,
    phrase("Foretriangle height"),
    phrase("From the sheer to the jib's highest attachment."),
  ),
  standardI: {
    ...feet(
      "Standard I",
      RIG,
      TALL,
      phrase("Standard height"),
      phrase("The I of the base boat. Blank means her class's, or else the same as I."),
    ),
    aliases: ["I std", "Std I"],
  },
  j: feet(
    "J",
    RIG,
    WIDE,
    phrase("Foretriangle base"),
    phrase("From the front of the mast to where the forestay meets the deck."),
  ),
  js: feet(
    "JS",
    RIG,
    WIDE,
    phrase("Standard J"),
    phrase("The J of the base boat. Blank means her class's, or else the same as J."),
  ),
  p: feet("P", RIG, TALL, phrase("Mainsail luff"), phrase("Fully stretched, or between the bands.")),
  e: feet("E", RIG, WIDE, phrase("Mainsail foot"), phrase("Fully stretched, or to the band.")),
  isp: feet(
    "ISP",
    RIG,
    TALL,
    phrase("Spinnaker hoist"),
    phrase("From the sheer to the spinnaker's attachment. Blank means the same as I."),
  ),
  py: feet("PY", RIG, [4, 120], phrase("Mizzen luff"), phrase("Fully stretched, or between the bands.")),
  ey: feet("EY", RIG, [2, 50], phrase("Mizzen foot"), phrase("Fully stretched, or to the band.")),

  lp: lpField(),
  wpl: feet(
    "WPL",
    HEADSAIL,
    [3, 80],
    phrase("Whisker pole"),
    phrase("From the mast's centre line to the pole's end, at full length."),
  ),

  g: feet(
    "G",
    SPINNAKER,
    GIRTH,
    phrase("Greatest girth"),
    phrase("The largest symmetric spinnaker, from luff to luff."),
  ),
  msl: feet(
    "MSL",
    SPINNAKER,
    TALL,
    phrase("Luff"),
    phrase("Stretched just enough to take out the wrinkles."),
  ),
  spl: {
    ...feet(
      "SPL",
      SPINNAKER,
      [3, 80],
      phrase("Spinnaker pole"),
      phrase("From the mast's centre line to the pole's end, level and square."),
    ),
    resembles: ["Pole", "Pole length"],
  },

  alu: feet("ALU", ASYMMETRIC, TALL, phrase("Luff"), phrase("From head to tack.")),
  ale: feet("ALE", ASYMMETRIC, TALL, phrase("Leech"), phrase("From head to clew.")),
  asf: feet("ASF", ASYMMETRIC, GIRTH, phrase("Foot"), phrase("From tack to clew.")),
  amg: feet(
    "AMG",
    ASYMMETRIC,
    GIRTH,
    phrase("Mid-girth"),
    phrase("Between the middle of the luff and the middle of the leech."),
  ),
  tack: choiceField<AsymTack>({
    header: "Asym tack",
    group: ASYMMETRIC,
    help: phrase("bow (jib tack fitting, pulpit or pennant) earns +9. A sprit or pole does not."),
    choices: { bow: ["pulpit", "bow pulpit", "pennant", "jib tack"], sprit: ["bowsprit"], pole: [] },
  }),
  pennant: {
    ...feet("Pennant", ASYMMETRIC, [0.05, 15], phrase("Tack pennant"), phrase("Over 2 ft forfeits the +9.")),
    aliases: ["Tack pennant", "Pennant length"],
  },
  rsl: feet(
    "RSL",
    ASYMMETRIC,
    [3, 80],
    phrase("Sprit length"),
    phrase("From the front of the mast to the tack on the sprit."),
  ),

  engine: choiceField<Engine>({
    header: "Engine",
    group: ENGINE,
    help: phrase("The engine of the base boat."),
    choices: { inboard: ["ib"], outboard: ["ob"], none: ["no engine"] },
  }),
  propeller: choiceField<Propeller>({
    header: "Propeller",
    aliases: ["Prop"],
    group: ENGINE,
    help: phrase("Folding and solid are for an inboard; retracted and immersed are for an outboard."),
    choices: {
      "no engine": [],
      undersized: ["engine undersized"],
      folding: ["feathering", "folding or feathering", "fold or feathering prop"],
      "solid 2 blade in aperture": ["solid 2 blade aperture"],
      "solid 2 blade exposed shaft": ["solid 2 blade exposed"],
      "solid 3 blade in aperture": ["solid 3 blade aperture"],
      "solid 3 blade exposed shaft": ["solid 3 blade exposed"],
      retracted: ["prop retracted when racing"],
      "immersed 2 blade": ["prop immersed 2 blade"],
      "immersed 3 blade": ["prop immersed 3 blade"],
    },
  }),

  adjustment: numberField({
    header: "Adjustment",
    aliases: ["Handicapper adj", "Other adj"],
    resembles: ["Adj", "Credit", "Penalty", "Handicapper"],
    group: HANDICAPPER,
    label: phrase("Handicapper's adjustment"),
    unit: "s/NM",
    min: -120,
    max: 120,
    whole: true,
    help: phrase("Your own adjustment, added to both ratings."),
  }),
  reason: textField({
    header: "Reason",
    group: HANDICAPPER,
    help: phrase("Why you made the adjustment. It is printed on her certificate."),
  }),

  sacf: numberField({
    header: "SACF",
    group: GIVEN,
    label: phrase("Sail area correction factor"),
    help: phrase("Replaces the factor worked out from LP and the rig."),
    min: 0.3,
    max: 2,
    decimals: 4,
  }),
  rmr: numberField({
    header: "RMR",
    group: GIVEN,
    label: phrase("Righting moment ratio"),
    help: phrase("Replaces the ratio worked out from hull and rig."),
    min: 0.01,
    max: 5,
    decimals: 3,
  }),
  jc: feet("JC", GIVEN, [3, 80], phrase("Corrected J"), phrase("Replaces the longest of J, SPL and RSL.")),
  mg: numberField({
    header: "M/G",
    group: GIVEN,
    label: phrase("Main over spinnaker"),
    help: phrase("Replaces the ratio worked out from the rig."),
    min: 0.05,
    max: 100,
    decimals: 2,
  }),
  ...PARTICULARS,
};

/** The figure that the list of classes supplies for one of her own. */
function fromClass(own: Field<number>, header: string): Field<number> {
  const { unit, min = 0, max = 0, decimals, whole, zero } = own;
  const help = phrase("Looked up by her Design in the list of classes. A figure of her own wins.");
  const range = { unit, min, max, decimals, whole, zero };
  return numberField({
    header,
    group: phrase("From her class"),
    help,
    onDemand: true,
    isLookedUp: true,
    ...range,
  });
}

/** The columns of the register, in order. */
export const FIELDS = {
  ...OWN_FIELDS,
  classBase: fromClass(OWN_FIELDS.base, "Class rating"),
  classJs: fromClass(OWN_FIELDS.js, "Class JS"),
  classI: fromClass(OWN_FIELDS.standardI, "Class I"),
};

export type PhrfRecord = RecordOf<typeof FIELDS>;

/** The arguments of a function that needs only a ratio of lengths, which may be in any one unit. */
export function ratioFields<K extends string>(headers: Record<K, string>): Record<K, Field<number>> {
  const field = (header: string): Field<number> =>
    numberField({ header, help: "", unit: "ft", min: 0.01, max: 100_000 });
  return Object.fromEntries(
    Object.entries<string>(headers).map(([key, header]) => [key, field(header)]),
  ) as Record<K, Field<number>>;
}
