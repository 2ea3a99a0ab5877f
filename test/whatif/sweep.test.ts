import fc from "fast-check";
import { refusal } from "../support/functions";
import { omrFleet } from "../../functions/omr-tables";
import { phrfFleet } from "../../functions/phrf-tables";
import { whatifSensitivity, whatifSweep } from "../../functions/whatif-sweep";
import { sampleRegister as omrSample } from "../../src/omr/sample-fleet";
import { sampleRegister as phrfSample } from "../../src/phrf/sample-fleet";
import { gridOf, recordsOf } from "../support/tables";
import { changedBoat } from "./boats";

type Row = Record<string, any>; // eslint-disable-line @typescript-eslint/no-explicit-any
const OMR_BOATS: Row[] = recordsOf(omrSample(46_000));
const PHRF_BOATS: Row[] = recordsOf(phrfSample());
const RUNS = { seed: 6, numRuns: 12 };

const ranking = (boat: Row, change?: unknown): Row[] =>
  recordsOf(whatifSensitivity(gridOf([boat]), boat.Boat, undefined, change));
const sweep = (boat: Row, header: string, ...range: unknown[]): Row[] =>
  recordsOf(whatifSweep(gridOf([boat]), boat.Boat, header, undefined, ...range));
const marked = (rows: Row[], name: string) =>
  rows.filter(({ Mark }) => Mark.includes(name)).map(({ Value }) => Value);
const hundredths = (least: number, most: number) => fc.integer({ min: least * 100, max: most * 100 });

describe.each([
  ["OMR", OMR_BOATS, omrFleet, "OMR"],
  ["PHRF", PHRF_BOATS, phrfFleet, "Rating"],
])("under %s", (_, boats, fleet, column) => {
  const rated = (boat: Row, header: string, values: number[]) =>
    recordsOf(fleet(gridOf(values.map((value) => changedBoat(boat, { [header]: value }))))).map(
      (row) => row[column],
    );

  test("each point of a sweep is the register's answer for a boat so changed", () => {
    const property = fc.property(fc.constantFrom(...boats), fc.nat(), (boat, pick) => {
      const measurements = ranking(boat);
      const { Measurement: header } = measurements[pick % measurements.length];
      const rows = sweep(boat, header);
      const values = rows.map(({ Value }) => Value);
      expect(rows.map(({ Rating }) => Rating)).toEqual(rated(boat, header, values));
      expect(values).toEqual([...new Set(values)].sort((a, b) => a - b));
      expect(marked(rows, "Today")).toEqual([boat[header]]);
    });
    fc.assert(property, RUNS);
  });

  test("each ranked change is the register's answer, and the largest effect comes first", () => {
    const property = fc.property(
      fc.constantFrom(...boats),
      fc.integer({ min: 1, max: 25 }),
      (boat, percent) => {
        const rows = ranking(boat, percent);
        for (const row of rows) {
          const [today, values] = [boat[row.Measurement], [row["Value down"], row["Value up"]]];
          expect([row["Rating down"], row["Rating up"]]).toEqual(rated(boat, row.Measurement, values));
          if (row.Measurement !== "NC")
            expect(values[1] - today).toBeCloseTo((Math.abs(today) * percent) / 100, 5);
        }
        const sizes = rows.map((row) =>
          Math.max(...["down", "up"].map((way) => Math.abs(row[`Seconds per hour ${way}`]))),
        );
        expect(sizes).toEqual([...sizes].sort((a, b) => b - a));
      },
    );
    fc.assert(property, { ...RUNS, numRuns: 5 });
  });
});

describe("OMR's thresholds are where the rule's arithmetic puts them", () => {
  const plain = { Boat: "Plain", LOA: 13, WM: 4000, WCD: 350, NC: 4, MSAM: 60, MSAG: 25 };
  const kite = { ...plain, SL1: 18, SL2: 16 };

  test("75 % and 52 % of the foot, both within the usual range", () => {
    const property = fc.property(hundredths(7, 11), (foot) => {
      const rows = sweep({ ...kite, SF: foot / 100, SMG: Math.round(0.85 * foot) / 100 }, "SMG");
      expect(marked(rows, "75 % girth")).toEqual([Math.ceil((75 * foot) / 100) / 100]);
      expect(marked(rows, "52 % girth")).toEqual([Math.ceil((52 * foot) / 100) / 100]);
      expect(marked(rows, "Sail validity")).toEqual([]);
    });
    fc.assert(property, RUNS);
  });

  test("a spinnaker counts from the genoa's area, or 36 % of the main's", () => {
    const property = fc.property(fc.integer({ min: 50, max: 90 }), (main) => {
      const rows = sweep({ ...plain, MSAM: main, MSASp: 40 }, "MSASp");
      expect(marked(rows, "Sail validity")).toEqual([Math.max(2500, 36 * main) / 100]);
    });
    fc.assert(property, RUNS);
  });

  test("the crew is capped at 10 % of a long boat's weight, less 4 kg each", () => {
    const property = fc.property(fc.integer({ min: 2500, max: 5000 }), (wm) => {
      expect(marked(sweep({ ...plain, WM: wm }, "WCD"), "Crew cap")).toEqual([Math.floor(wm / 10) - 16 + 1]);
    });
    fc.assert(property, RUNS);
  });

  test("the ranking tells apart effects that the rounded OMR hides", () => {
    const row = ranking(OMR_BOATS[1], "1%").find(({ Measurement }) => Measurement === "Er")!;
    expect(row["Rating up"]).toBe(row["Rating down"]);
    expect(row["Seconds per hour up"]).toBeGreaterThan(0);
    expect(row["Seconds per hour down"]).toBeLessThan(0);
  });
});

describe("PHRF's bands are where the tables put them", () => {
  const [alewife] = PHRF_BOATS;

  test("Table 3 steps at a G/JS of 1.801 and every 0.05 after it, however few the points", () => {
    // An odd J puts no edge exactly on a measuring step.
    const js = hundredths(9, 10).filter((j) => j % 2 === 1);
    const property = fc.property(js, (j) => {
      const rows = sweep({ ...alewife, J: j / 100, MSL: 25 }, "G", 15, (2.08 * j) / 100, 2);
      const edges = [1.8005, 1.8505, 1.9005, 1.9505, 2.0005, 2.0505].map((edge) => Math.ceil(edge * j) / 100);
      expect(marked(rows, "Spinnaker band")).toEqual(edges);
    });
    fc.assert(property, RUNS);
  });

  test("Table 1 steps at each 0.015 of SACF", () => {
    const [stay, main] = [Math.hypot(26.5, 9.4), 28.2 * 9.8];
    const lpAt = (sacf: number) => ((sacf - 0.00005) * (1.48 * 9.4 * stay + main) - main) / stay;
    const edges = [0.97, 0.985, 1, 1.015, 1.03].map((sacf) => Math.ceil(100 * lpAt(sacf)) / 100);
    expect(marked(sweep(alewife, "LP", 13, 14.8), "Headsail band")).toEqual(edges);
  });

  test("no step of a rating goes unnamed, where several tables step at once", () => {
    const cobia = PHRF_BOATS[2];
    const heights = Array.from({ length: 601 }, (_, at) => (4400 + at) / 100);
    const ratings = recordsOf(phrfFleet(gridOf(heights.map((I) => ({ ...cobia, I }))))).map(
      (row) => row.Rating,
    );
    const steps = heights.filter((_, at) => at > 0 && ratings[at] !== ratings[at - 1]);
    expect(steps.length).toBeGreaterThan(6);
    expect(marked(sweep(cobia, "I", 44, 50, 2), "band")).toEqual(expect.arrayContaining(steps));
  });

  test("a change within a band costs nothing, and the notes say where the next step is", () => {
    const girth = (percent: number) =>
      ranking({ ...alewife, G: 16.5 }, percent).find(({ Measurement }) => Measurement === "G")!;
    // 1.8005 × 9.4 = 16.925
    expect(girth(1)).toMatchObject({
      "Seconds per hour up": 0,
      Notes: "ⓘ Her rating steps to 170 at 16.93.",
    });
    expect(girth(5)["Seconds per hour up"]).toBeCloseTo(3600 * (650 / 720 - 650 / 721), 3);
  });
});

describe("arguments", () => {
  const [boat] = OMR_BOATS;

  test("a percentage is taken as Excel passes it or as it is typed", () => {
    for (const change of [0.05, 5, "5 %", 0, ""]) expect(ranking(boat, change)).toEqual(ranking(boat));
  });

  test("a measurement that she lacks can be swept over a given range", () => {
    expect(sweep(boat, "WE", 10, 30, 3).map(({ Value }) => Value)).toEqual([10, 20, 30]);
  });

  test.each<[() => unknown, string]>([
    [() => ranking(boat, 0.5), "expected a percentage"],
    [() => ranking(boat, "much"), "expected a percentage"],
    [() => sweep(boat, "SMGG"), 'Did you mean "SMG"?'],
    [() => sweep(boat, "WE"), "Give From and To."],
    [() => sweep(boat, "SMG", 6, 4), "From is 6 and To is 4."],
    [() => sweep(boat, "SMG", 4, 600), "To is 600"],
    [() => sweep(boat, "SMG", 4, 6, 1), "Points is 1"],
  ])("a bad one is refused with its cause (%#)", (call, message) => {
    expect(refusal(call)).toContain(message);
  });
});
