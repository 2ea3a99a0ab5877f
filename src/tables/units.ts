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
  m: "metre metres meter meters",
  cm: "centimetres centimeters",
  mm: "millimetres millimeters",
  ft: "feet foot ' ′",
  in: 'inch inches " ″',
  km: "kilometres kilometers",
  NM: "nmi nauticalmiles",
  "m²": "m2 m^2 sqm",
  "ft²": "ft2 ft^2 sqft",
  kg: "kgs kilo kilos kilograms",
  t: "tonne tonnes",
  lb: "lbs pound pounds #",
  kt: "kts kn knot knots",
  "m/s": "mps",
  "km/h": "kph",
  s: "sec secs seconds",
  min: "mins minutes",
  h: "hours",
  "s/NM": "sec/nm secs/nm s/mi sec/mi sec/mile s/mile",
  "°": "º deg degrees",
  "%": "percent",
};

const BY_SPELLING = new Map(
  (Object.keys(UNITS) as Unit[]).flatMap((unit) =>
    [unit.toLowerCase(), ...withAliases(SPELLINGS[unit].split(" "))].map(
      (spelling) => [spelling, unit] as const,
    ),
  ),
);

export function findUnit(text: string): Unit | undefined {
  return BY_SPELLING.get(text.toLowerCase().replace(/[\s.]/g, ""));
}

/** The value in another unit, or undefined when the two measure different things. */
export function convert(value: number, from: Unit, to: Unit): number | undefined {
  if (from === to) return value;
  const [dimension, size] = UNITS[from];
  return dimension === UNITS[to][0] ? (value * size) / UNITS[to][1] : undefined;
}

/** The units that people most often use by mistake for each one. */
export const MISTAKEN_FOR: Partial<Record<Unit, readonly Unit[]>> = {
  m: ["cm", "mm"],
  kg: ["t"],
  ft: ["m", "in"],
  lb: ["t"],
};
