import fc from "fast-check";
import { finratingSailCheck } from "../../functions/finrating-sails";
import { finratingLargestSails } from "../../functions/whatif-replay";
import "../support/functions";
import { sampleTypes } from "../finrating/boat-types/sample";
import { gridOf, recordsOf } from "../support/tables";

const largest = (boat, types?) => recordsOf(finratingLargestSails(gridOf([{ Boat: "A", ...boat }]), types));
const sizes = (rows) =>
  Object.fromEntries(
    rows
      .filter((row) => row.Largest && row.Measurement !== "Area")
      .map((row) => [row.Measurement, row.Largest]),
  );
const metres = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((cm) => cm / 100);

test("at every limit the sail check passes, and 0.01 further it fails", () => {
  const rig = { E: metres(2, 6), J: metres(2, 5), HLP: metres(2, 7), SL: metres(7, 18), SHW: metres(4, 9) };
  const entry = fc.record(
    {
      ...rig,
      P: metres(7, 16),
      HLU: metres(7, 16),
      SFL: metres(4, 13),
      SPL: metres(2, 5),
      MTW: metres(1, 3),
      HHW: metres(1, 4),
    },
    { requiredKeys: ["E", "J", "HLP", "SL", "SHW"] },
  );
  const property = fc.property(
    entry,
    fc.record(rig),
    fc.boolean(),
    fc.boolean(),
    (type, own, listed, battens) => {
      const types = listed ? gridOf([{ Type: "T", ...type }]) : undefined;
      const boat = { Boat: "A", Type: "T", ...(listed ? {} : own), Battens: battens ? "yes" : "no" };
      const limits = sizes(largest(boat, types));
      const verdict = (more) =>
        recordsOf(finratingSailCheck(gridOf([{ ...boat, ...limits, ...more }]), types)).pop()!.Verdict;
      expect(Object.keys(limits).length).toBeGreaterThan(10);
      expect(verdict({})).toBe("may race as a table boat");
      for (const [name, value] of Object.entries<number>(limits))
        expect([name, verdict({ [name]: Math.round(value * 100 + 1) / 100 })]).toEqual([
          name,
          "needs a certificate",
        ]);
    },
  );
  fc.assert(property, { seed: 6, numRuns: 40 });
});

test("a limit that must not be reached gives the centimetre below it", () => {
  // 0.85 × 4 = 3.4. A jib's half width stays under 1.6, and a genoa's may be 1.65.
  expect(sizes(largest({ E: 4, J: 3, HLP: 3.2 }))).toMatchObject({ MQW: 3.39, HHW: 1.59, TPS: 3.99 });
  expect(sizes(largest({ J: 3, HLP: 3.3 })).HHW).toBe(1.65);
});

test("a type's entry gives the sizes, the room and the areas", () => {
  const rows = largest({ Type: "Kuikka 27", MTW: 1.35, HLP: 4 }, sampleTypes());
  const at = (name, kind?) => rows.find((row) => row.Measurement === name && (!kind || row.Kind === kind));
  // 0.41 × 3.1 = 1.271; 4.6 × 9.7 / 2 = 22.31.
  expect(at("MTW")).toMatchObject({ Largest: 1.27, Measured: 1.35, Room: -0.08, Clause: "§4.4" });
  expect(at("HHW")).toMatchObject({ Largest: 2.3, Notes: "ⓘ ≤ 0.5 × HLP. On her present sail: 2." });
  expect(at("Area", "Headsail")!.Largest).toBe(22.31);
});

test("a sail that the type may not carry, an unknown type and a bad cell get a note and no sizes", () => {
  const types = gridOf([
    { Type: "Bare", E: 3, J: 3 },
    { Type: "Full", E: 3, J: 3, SL: 9, SHW: 5 },
  ]);
  const flying = largest({ Type: "Bare", SL: 9, SHW: 5 }, types).filter(({ Clause }) => Clause === "§4.1");
  expect(flying.map(({ Kind, Largest }) => [Kind, Largest])).toEqual([
    ["Spinnaker", ""],
    ["Asymmetric", ""],
  ]);
  expect(largest({ Type: "Other", E: 3 }, types)).toMatchObject([
    { Largest: "", Notes: expect.stringContaining("Other") },
  ]);
  expect(largest({ E: "wide" })).toMatchObject([{ Largest: "", Notes: expect.stringContaining("wide") }]);
});
