import { type Family, STANDARD_FAMILY } from "../../orc/certificate";
import { bandOf, naturalLimits } from "./class-limits";
import { CLASS_BASES, type EventSettings } from "./settings";

/** What a boat's class goes by. */
export interface Classed {
  family: Family;
  base?: number;
  cdl?: number;
}

export interface RacingClass {
  name: string;
  above?: number;
  upTo?: number;
}

export interface Division {
  limits: number[];
  /** Every class that a boat could be in, the fastest first. */
  classes: RacingClass[];
  classOf(boat: Classed): string;
}

const NO_CDL = "No CDL";

/** §6.6: standard boats are divided by base number or CDL, with A the fastest. DH and non-spinnaker boats race apart. */
export function divide(boats: readonly Classed[], event: EventSettings): Division {
  const { classBy = "FinRating", classes = 1 } = event;
  const measure = ({ base, cdl }: Classed): number | undefined => (classBy === "CDL" ? cdl : base);
  const values = boats
    .filter(({ family }) => family === STANDARD_FAMILY)
    .flatMap((boat) => measure(boat) ?? []);
  const limits = event.classLimits ?? naturalLimits(values, classes, CLASS_BASES[classBy].decimals);
  const bands = [...limits, undefined].map((upTo, band) => ({
    name: String.fromCharCode("A".charCodeAt(0) + limits.length - band),
    above: limits[band - 1],
    upTo,
  }));
  return {
    limits,
    classes: [...[...bands].reverse(), ...[NO_CDL, "DH", "NS"].map((name) => ({ name }))],
    classOf(boat) {
      if (boat.family !== STANDARD_FAMILY) return boat.family;
      const value = measure(boat);
      return value === undefined ? NO_CDL : bands[bandOf(value, limits)].name;
    },
  };
}
