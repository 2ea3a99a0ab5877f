import { round } from "../../maths/rounding";
import { t } from "../../text/language";
import { FINRATING_TOD, FINRATING_TOT } from "./finrating";
import { type Method, ratingField, TIME_ON_TIME } from "./method";
import { ORC_TOD, ORC_TOT } from "./orc";
import { PHRF_TOD, PHRF_TOT } from "./phrf";
import { ORC_PCS } from "./polar";

const OMR: Method = {
  ...TIME_ON_TIME,
  name: "OMR",
  aliases: ["OMR ToT"],
  rule: "OMR",
  rating: ratingField({ min: 0.2, max: 3, decimals: 3 }),
  columns: ["OMR", "Rating"],
};

const TOT: Method = {
  ...TIME_ON_TIME,
  name: "ToT",
  aliases: ["time on time", "IRC", "TCF", "PCF", "VPRS"],
  ratingHeaders: ["TCC", "TCF", "PCF", "IRC", "VPRS"],
};

/** The Portsmouth Yardstick. */
const PY: Method = {
  name: "PY",
  aliases: ["Portsmouth Yardstick", "Portsmouth", "Yardstick"],
  rating: ratingField({ min: 400, max: 2000, decimals: 0 }),
  fasterBoatsRate: "lower",
  correction: (rating) => ({ factor: 1000 / rating, offset: 0 }),
  ratingFor: (factor) => round(1000 / factor),
  ratingHeaders: ["PY", "PN", "Yardstick"],
  formula: () => t`elapsed × 1000 / rating`,
};

export const LEVEL: Method = {
  name: "Level",
  aliases: ["level racing", "one design"],
  fasterBoatsRate: "higher",
  correction: () => ({ factor: 1, offset: 0 }),
};

/** Every method, in the order in which they are offered. */
export const METHODS: readonly Method[] = [
  FINRATING_TOT,
  FINRATING_TOD,
  OMR,
  PHRF_TOT,
  PHRF_TOD,
  ORC_TOT,
  ORC_TOD,
  ORC_PCS,
  TOT,
  PY,
  LEVEL,
];

export function methodNamed(name: string | undefined): Method | undefined {
  return METHODS.find((method) => method.name === name);
}
