import { type Field, numberField } from "../tables/fields";
import { phrase } from "../text/language";
import { areaField, genoaAreaField } from "./field-kinds";

type Measurement = readonly [range: readonly [min: number, max: number], label: string, help: string];

const LONG = [1, 60] as const;
const WIDE = [0.3, 35] as const;
const ROUND = [-1, 2] as const;
const HEAD = [0.005, 8] as const;

export const MAINSAIL = {
  P: [LONG, phrase("Luff"), phrase("From tack to head.")],
  Pr: [ROUND, phrase("Luff round"), phrase("The depth of the luff's curve from the straight line P.")],
  E: [WIDE, phrase("Foot"), phrase("From tack to clew.")],
  Er: [ROUND, phrase("Foot round"), phrase("The depth of the foot's curve from the straight line E.")],
  ML1: [LONG, phrase("Head to clew"), phrase("From the head, at the luff, straight to the clew.")],
  ML2: [LONG, phrase("Leech"), phrase("From the outer end of HB straight to the clew.")],
  HB: [HEAD, phrase("Head width"), phrase("From ML1, at right angles, to the outer end of the head.")],
  RDM: [[-1, 4], phrase("Roach"), phrase("The greatest depth of the leech from ML2, at right angles.")],
  LPM: [WIDE, phrase("Perpendicular"), phrase("From the tack to ML1, at right angles.")],
  B: [
    [0.05, 100],
    phrase("Battens"),
    phrase("The lengths of all battens added up. Blank for a fully battened sail."),
  ],
  Tb: [
    [0.05, 10],
    phrase("Top batten"),
    phrase("The length of the top batten. Blank for a fully battened sail."),
  ],
  VLM: [
    LONG,
    phrase("Vertical length"),
    phrase("The sail's height overall, for the area of a rotating mast. Blank means P."),
  ],
  MC: [
    [0.1, 4],
    phrase("Mast circumference"),
    phrase("Around the mast at the boom. Only for a rotating mast."),
  ],
} as const satisfies Record<string, Measurement>;

export const HEADSAIL = {
  LL: [LONG, phrase("Luff"), phrase("From tack to head.")],
  LLrg: [
    ROUND,
    phrase("Luff round"),
    phrase("The luff's round (+) or hollow (−) from the straight line LL."),
  ],
  FG: [WIDE, phrase("Foot"), phrase("From tack to clew.")],
  Frg: [ROUND, phrase("Foot round"), phrase("The foot's round (+) or hollow (−) from the straight line FG.")],
  LG1: [LONG, phrase("Head to clew"), phrase("From the head straight to the clew.")],
  LG2: [LONG, phrase("Leech"), phrase("From the outer end of the head straight to the clew.")],
  HG: [HEAD, phrase("Head width"), phrase("From LG1, at right angles, to the outer end of the head.")],
  Lrg: [
    ROUND,
    phrase("Leech round"),
    phrase("The leech's round (+) or hollow (−) from the straight line LG2."),
  ],
  LPG: [WIDE, phrase("Perpendicular"), phrase("From the clew to the luff, at right angles.")],
} as const satisfies Record<string, Measurement>;

export const FLYING_SAIL = {
  SL1: [LONG, phrase("Luff"), phrase("The longer side, from tack to head along the edge.")],
  SL2: [LONG, phrase("Leech"), phrase("The other side, from clew to head along the edge.")],
  SF: [WIDE, phrase("Foot"), phrase("From tack to clew along the edge.")],
  SMG: [WIDE, phrase("Mid-girth"), phrase("Between the middle of the luff and the middle of the leech.")],
} as const satisfies Record<string, Measurement>;

/** Each sail: its measurements, what their headers start with, and the header of its area. */
export const SAILS = {
  main: { shape: MAINSAIL, group: phrase("Mainsail"), prefix: "", area: "MSAM" },
  genoa: { shape: HEADSAIL, group: phrase("Genoa"), prefix: "", area: "MSAG" },
  spinnaker: { shape: FLYING_SAIL, group: phrase("Spinnaker"), prefix: "", area: "MSASp" },
  screacher: { shape: FLYING_SAIL, group: phrase("Screacher"), prefix: "Screacher ", area: "MSASc" },
  smallScreacher: {
    shape: FLYING_SAIL,
    group: phrase("Small screacher"),
    prefix: "Small screacher ",
    area: "Small screacher MSASc",
  },
  staysail: { shape: HEADSAIL, group: phrase("Staysail"), prefix: "Staysail ", area: "MSAS" },
  drifter: { shape: HEADSAIL, group: phrase("Drifter"), prefix: "Drifter ", area: "MSAD" },
  mizzen: { shape: MAINSAIL, group: phrase("Mizzen"), prefix: "Mizzen ", area: "Mizzen MSAM" },
  secondMain: {
    shape: MAINSAIL,
    group: phrase("Second main"),
    prefix: "Second main ",
    area: "Second main MSAM",
  },
} as const;

export type SailName = keyof typeof SAILS;
export const SAIL_NAMES = Object.keys(SAILS) as SailName[];

const SCREACHERS = ["Screecher", "Code zero", "Code 0"];

/** What else a sheet's heading or header may call a sail. */
const OTHER_NAMES: Partial<Record<SailName, readonly string[]>> = {
  main: ["Main"],
  genoa: ["Jib", "Headsail"],
  spinnaker: ["Spin", "Kite"],
  screacher: SCREACHERS,
  smallScreacher: SCREACHERS.map((name) => `Small ${name.toLowerCase()}`),
};

type Shape<S extends SailName> = (typeof SAILS)[S]["shape"];
type PartOf<S extends SailName> =
  (keyof Shape<S> & string) | "area" | (Shape<S> extends typeof MAINSAIL ? "mam" : never);

/** Such as "main.ml1" or "screacher.area". */
export type SailFieldKey = { [S in SailName]: `${S}.${Lowercase<PartOf<S>>}` }[SailName];

export function sailFieldKey(sail: SailName, part: string): SailFieldKey {
  return `${sail}.${part.toLowerCase()}` as SailFieldKey;
}

function fieldsOf(sail: SailName): [SailFieldKey, Field<number>][] {
  const { shape, group, prefix, area } = SAILS[sail];
  const names = [group, ...(OTHER_NAMES[sail] ?? [])];
  const under = (header: string): string[] => names.map((name) => `${name} ${header}`);
  const measurements = Object.entries<Measurement>(shape).map(
    ([name, [[min, max], label, help]]): [SailFieldKey, Field<number>] => [
      sailFieldKey(sail, name),
      numberField({
        header: prefix + name,
        aliases: [
          ...under(name).filter((alias) => alias !== prefix + name),
          ...(name === "MC" ? [`${prefix}Mast circ`, `${prefix}Mast circumference`] : []),
        ],
        group,
        label,
        help,
        unit: "m",
        min,
        max,
        decimals: 2,
      }),
    ],
  );
  const given = {
    header: area,
    aliases: [...under("area"), ...under(area.replace(prefix, ""))].filter((alias) => alias !== area),
    group,
    resembles: sail === "spinnaker" ? [...names, "Spi", "Gennaker", "Asymmetric", "Asym", "Assy"] : names,
    label: phrase("Area"),
  };
  measurements.push([
    sailFieldKey(sail, "area"),
    sail === "genoa"
      ? {
          ...genoaAreaField({
            ...given,
            help: phrase("Only to replace the measurements. Type 0 for a boat without a headsail."),
          }),
          zeroYieldsTo: [sailFieldKey(sail, "ll"), sailFieldKey(sail, "lpg")],
        }
      : areaField({ ...given, help: phrase("Only to replace the measurements.") }),
  ]);
  if (shape === MAINSAIL) {
    const mast = {
      label: phrase("Mast area"),
      help: phrase("The area of a rotating mast. Only to replace MC."),
    };
    measurements.push([
      sailFieldKey(sail, "mam"),
      numberField({ header: `${prefix}MAM`, group, ...mast, unit: "m²", min: 0.1, max: 100, decimals: 2 }),
    ]);
  }
  return measurements;
}

export const SAIL_FIELDS = Object.fromEntries(SAIL_NAMES.flatMap(fieldsOf)) as Record<
  SailFieldKey,
  Field<number>
>;

/** A sail's measurements by the appendix's abbreviations, as the functions for one sail take them. */
export function measurementFields<S extends SailName>(sail: S): Record<keyof Shape<S>, Field<number>> {
  const entries = Object.keys(SAILS[sail].shape).map((name) => [name, SAIL_FIELDS[sailFieldKey(sail, name)]]);
  return Object.fromEntries(entries);
}
