import { InputError } from "../tables/input-error";
import { messages as tableMessages } from "../tables/messages";
import { messages } from "./messages";

/** Part II, propeller adjustments, in s/NM. */
const PROPELLER_ADJUSTMENTS = {
  inboard: {
    "no engine": -12,
    undersized: -6,
    folding: 0,
    "solid 2 blade in aperture": 0,
    "solid 2 blade exposed shaft": +6,
    "solid 3 blade in aperture": +6,
    "solid 3 blade exposed shaft": +12,
  },
  outboard: {
    "no engine": -12,
    undersized: -3,
    retracted: 0,
    "immersed 2 blade": +6,
    "immersed 3 blade": +12,
  },
} as const;

export type Engine = keyof typeof PROPELLER_ADJUSTMENTS | "none";
export type Propeller =
  keyof typeof PROPELLER_ADJUSTMENTS.inboard | keyof typeof PROPELLER_ADJUSTMENTS.outboard;

const CASES: Record<Engine, Partial<Record<Propeller, number>>> = {
  ...PROPELLER_ADJUSTMENTS,
  none: { "no engine": PROPELLER_ADJUSTMENTS.inboard["no engine"] },
};

/** The engine may be left out where the propeller leaves no doubt. */
export function propellerAdjustment(engine: Engine | undefined, given: Propeller | undefined): number {
  const propeller = given ?? (engine === "none" ? "no engine" : undefined);
  if (!propeller) throw new InputError(tableMessages.missing("Propeller"));
  const tables = engine ? [CASES[engine]] : Object.values(CASES);
  const adjustments = new Set(tables.flatMap((cases) => cases[propeller] ?? []));
  if (adjustments.size === 1) return [...adjustments][0];
  if (!engine) throw new InputError(tableMessages.missing("Engine"));
  throw new InputError(messages.wrongPropeller(propeller, engine, Object.keys(CASES[engine])));
}
