import { withAliases } from "../text/aliases";

/** Each unit's dimension, and its size in that dimension's base unit. */
const UNITS = {
  m: ["length", 1],
  cm: ["length", 0.01],
  mm: ["length", 0.001],
  ft: ["length", 0.3048],
  in: ["length", 0.0254],
  km: ["length", 1000],
  NM: ["length", 1852],
  "m²": ["area", 1],
  "ft²": ["area", 0.3048 ** 2],
  kg: ["mass", 1],
  t: ["mass", 1000],
  lb: ["mass", 0.45359237],
  kt: ["speed", 1],
  "m/s": ["speed", 3600 / 1852],
  "km/h": ["speed", 1000 / 1852],
  s: ["time", 1],
  min: ["time", 60],
  h: ["time", 3600],
  "s/NM": ["pace", 1],
  "°": ["angle", 1],
  "%": ["share", 1],
} as const;

export type Unit = keyof typeof UNITS;

const SPELLINGS: Record<Unit, string> = {
  m: "metre metres meter meters mtr mtrs",
  cm: "cms centimetre centimetres centimeter centimeters",
  mm: "millimetre millimetres millimeter millimeters",
  ft: "feet foot ' ′",
  in: 'ins inch inches " ″',
  km: "kms kilometre kilometres kilometer kilometers",
  NM: "nmi nauticalmile nauticalmiles mile miles",
  "m²": "m2",
  "ft²": "ft2",
  kg: "kgs kilo kilos kilogram kilograms kilogramme kilogrammes",
  t: "tonne tonnes metricton metrictons",
  lb: "lbs pound pounds #",
  kt: "kts kn knot knots",
  "m/s": "mps",
  "km/h": "kph",
  s: "sec secs second seconds",
  min: "mins minute minutes",
  h: "hr hrs hour hours",
  "s/NM": "sec/nm spm",
  "°": "º deg degree degrees",
  "%": "percent",
};

const BY_SPELLING = new Map(
  (Object.keys(UNITS) as Unit[]).flatMap((unit) =>
    [unit.toLowerCase(), ...withAliases(SPELLINGS[unit].split(" "))].map(
      (spelling) => [spelling, unit] as const,
    ),
  ),
);

const SQUARES: Partial<Record<Unit, Unit>> = { m: "m²", ft: "ft²" };
const SQUARED = /^(?:square|sqr?)(.+)$|^(.+?)(?:squared|sq|\^2|\*\*2|[2²])$/;
const PER_MILE = /^(.+?)(?:\/|per)(.+)$/;

/** The unit that a text is, and nothing more: `lbs`, `sq. metres`, `ft^2`, `seconds per mile`. */
export function findUnit(text: string): Unit | undefined {
  const spelling = text.toLowerCase().replace(/[\s.]/g, "");
  const plain = BY_SPELLING.get(spelling);
  if (plain) return plain;
  const [, after, before = after] = SQUARED.exec(spelling) ?? [];
  const side = BY_SPELLING.get(before);
  if (side) return SQUARES[side];
  const [, time, distance] = PER_MILE.exec(spelling) ?? [];
  const isMile = distance === "mi" || BY_SPELLING.get(distance) === "NM";
  return isMile && BY_SPELLING.get(time) === "s" ? "s/NM" : undefined;
}

/** The value in another unit, or undefined when the two measure different things. */
export function convert(value: number, from: Unit, to: Unit): number | undefined {
  // Handicappers say "seconds" for seconds per mile.
  if (from === to || (from === "s" && to === "s/NM")) return value;
  const [dimension, size] = UNITS[from];
  return dimension === UNITS[to][0] ? (value * size) / UNITS[to][1] : undefined;
}

/** Whether what a unit measures can be given in any other. */
export function hasOtherUnits(unit: Unit): boolean {
  return Object.values(UNITS).filter(([dimension]) => dimension === UNITS[unit][0]).length > 1;
}

/** The units that people most often use by mistake for each one. */
export const MISTAKEN_FOR: Partial<Record<Unit, readonly Unit[]>> = {
  m: ["cm", "mm"],
  kg: ["t"],
  ft: ["m", "in"],
  lb: ["t"],
};
