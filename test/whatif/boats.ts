import "../support/functions";
import fc from "fast-check";
import { omrFleet } from "../../functions/omr-tables";
import { phrfFleet } from "../../functions/phrf-tables";
import { sampleRegister as omrSample } from "../../src/omr/sample-fleet";
import { sampleRegister as phrfSample } from "../../src/phrf/sample-fleet";
import { dayOf } from "../../src/tables/dates";
import { gridOf, recordsOf } from "../support/tables";

const TODAY = dayOf(2026, 6, 1);
const filled = (row) => Object.fromEntries(Object.entries(row).filter(([, value]) => value !== ""));

/** For each rule: made-up boats, their settings, and a boat's row in the register's own result. */
export const RULES = {
  OMR: {
    boats: recordsOf(omrSample(TODAY)).map(filled),
    settings: [
      ["Rating date", TODAY],
      ["Length factor", 0.3],
    ],
    rating: "OMR",
    rate: (boat) => recordsOf(omrFleet(gridOf([boat]), RULES.OMR.settings))[0],
  },
  PHRF: {
    boats: recordsOf(phrfSample()).map(filled),
    settings: [],
    rating: "Rating",
    rate: (boat) => recordsOf(phrfFleet(gridOf([boat])))[0],
  },
};

export const measuredHeaders = (boat) =>
  Object.keys(boat).filter(
    (header) =>
      typeof boat[header] === "number" &&
      !/^(Weighed|NC|BOA|Base rating|Adjustment|Standard I)$/.test(header),
  );

/** One of a rule's boats, with every measurement up to 4 % off. */
export const anyBoat = ({ boats }) =>
  fc
    .tuple(fc.constantFrom(...boats), fc.infiniteStream(fc.noBias(fc.integer({ min: 960, max: 1040 }))))
    .map(([boat, shares]) => ({
      ...boat,
      ...Object.fromEntries(
        measuredHeaders(boat).map((header) => [
          header,
          Math.round((boat[header] * shares.next().value) / 10) / 100,
        ]),
      ),
    }));

/** A boat whose arithmetic is easy: RL 10, RW 1000 + crew, and RSA 40 + 20 + 0.3 × (80 − 20) = 78. */
export const EASY_CAT = { Boat: "Easy", LOA: 10, WM: 1000, WCD: 92, NC: 2, MSAM: 40, MSAG: 20, MSASp: 80 };
export const omrOf = (rl, rsa, rw) => Math.round((930 * rl ** 0.3 * rsa ** 0.4) / rw ** 0.325) / 1000;

/** Her forestay is 41 ft, so SACF = (41 LP + 360) / (1.48 × 9 × 41 + 360), and SLIM is 38.95. */
export const EASY_SLOOP = {
  Boat: "Easy",
  "Base rating": 150,
  DISPL: 8000,
  I: 40,
  J: 9,
  P: 36,
  E: 10,
  LP: 13.4,
  G: 16,
  MSL: 38,
  SPL: 9,
};

/** The register's row for a boat so changed. Under PHRF, today's I and J stay her standard. */
export function changedBoat(boat, changes) {
  const kept = "Base rating" in boat && {
    ...("I" in changes && { "Standard I": boat["Standard I"] || boat.I }),
    ...("J" in changes && { JS: boat.JS || boat.J }),
  };
  return { ...boat, ...kept, ...changes };
}
