import fc from "fast-check";
import { refusal } from "../support/functions";
import { omrFleet } from "../../functions/omr-tables";
import { phrfFleet } from "../../functions/phrf-tables";
import { whatifInventory } from "../../functions/whatif-inventory";
import { gridOf, recordsOf } from "../support/tables";

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a row holds both names and figures
type Row = Record<string, any>;
const HULL = { Boat: "Tern", LOA: 9, WM: 1800, WCD: 240, NC: 3, MAM: 3 };
const TERN = { ...HULL, MSAM: 36, MSAG: 16, MSASp: 70, WE: 20, Propellers: "1 folding" };
// prettier-ignore
const RIG = { Boat: "Cod", "Base rating": 150, DISPL: 8000, I: 40, J: 12, P: 34, E: 12, Engine: "inboard" };
const COD = { ...RIG, LP: 18, Propeller: "folding" };

const run = (boat: Row, items: Row[], show?: string): Row[] =>
  recordsOf(whatifInventory(gridOf([boat]), boat.Boat, gridOf(items), undefined, show));
const ofKind = (items: Row[], kind: string) => items.filter(({ Kind }) => Kind === kind);
const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
const most = (items: Row[], size: (item: Row) => number) => [...items].sort((a, b) => size(b) - size(a));
const largest = (items: Row[], area: (item: Row) => number) => Math.max(0, ...items.map(area));

function subsets(items: Row[], needed: string[]): Row[][] {
  return Array.from({ length: 2 ** items.length }, (_, bits) => items.filter((_, at) => (bits >> at) & 1))
    .filter((set) => items.every((item) => item.Carry !== (set.includes(item) ? "never" : "always")))
    .filter((set) => ofKind(set, "propeller").length === 1 && needed.every((kind) => ofKind(set, kind)[0]));
}

/** `better` is the sign of a change of rating in her favour. */
function expectSame(
  boat: Row,
  items: Row[],
  sets: Row[][],
  areas: number[],
  ratings: number[],
  better: number,
) {
  const tried = sets.map((set, at) => ({ set, area: areas[at], rating: ratings[at] }));
  const actual = new Map(
    run(boat, items, "all")
      .slice(1)
      .map((row) => [row.Carries, row]),
  );
  expect(actual.size).toBe(sets.length);
  const best = new Set<string>();
  const point = (row: Row) => `${Object.values(row)[1]} ${row.OMR ?? row.Rating}`;
  const rowOf = (set: Row[]) => actual.get(set.map(({ Item }) => Item).join(", "))!;
  for (const one of tried) {
    const row = rowOf(one.set);
    expect(row.OMR ?? row.Rating).toBe(one.rating);
    expect(Math.abs(Object.values(row)[1] - one.area)).toBeLessThan(0.00501);
    one.area = Object.values(row)[1];
  }
  for (const one of tried) {
    const isBeaten = tried.some(({ area, rating }) => {
      const gains = [area - one.area, better * (rating - one.rating)];
      return gains.every((gain) => gain >= 0) && gains.some((gain) => gain > 0);
    });
    expect(rowOf(one.set).Inventory === "Beaten").toBe(isBeaten);
    if (!isBeaten) best.add(`${one.area} ${one.rating}`);
  }
  expect(run(boat, items).slice(1).map(point).sort()).toEqual([...best].sort());
}

const size = (min: number, max: number) => fc.integer({ min: min * 100, max: max * 100 }).map((n) => n / 100);
const Carry = fc.constantFrom("", "optional", "optional", "always", "never");
const several = (
  Kind: string,
  shape: Record<string, fc.Arbitrary<unknown>>,
  minLength: number,
  maxLength: number,
) => fc.array(fc.record({ Kind: fc.constant(Kind), ...shape }), { minLength, maxLength });
const named = (groups: Row[][]): Row[] => groups.flat().map((item, at) => ({ Item: `Item ${at}`, ...item }));

test("the best OMR inventories equal a brute-force search through OMR_FLEET", () => {
  const Weight = fc.constantFrom(0, 7, 40);
  const flying = { Carry, Weight, Luff: size(9, 14), Leech: size(8, 12), Foot: size(5, 7) };
  const inventories = fc.tuple(
    several("mainsail", { Area: size(30, 40) }, 1, 2),
    several("genoa", { Area: size(10, 22), Weight }, 1, 2),
    several("spinnaker", { ...flying, "Mid-girth": size(4.5, 7) }, 1, 1),
    several("screacher", { ...flying, "Mid-girth": size(2.4, 4) }, 1, 3),
    several("staysail", { Carry, Area: size(4, 8) }, 0, 1),
    several("drifter", { Carry, Area: size(12, 30) }, 0, 1),
    several("equipment", { Carry, Weight: size(5, 90) }, 1, 1),
    several("propeller", { Propellers: fc.constantFrom("none", "1 fixed", "2 folding") }, 1, 2),
  );
  const girth = (sail: Row) => (sail["Mid-girth"] ?? NaN) / sail.Foot + 1e-9;
  // The appendix's two terms add up to this.
  const area = (sail: Row) =>
    sail.Area ?? ((sail.Luff + sail.Leech) * (sail.Foot + 4 * sail["Mid-girth"])) / 12;
  const between = (set: Row[], from: number, to: number) =>
    most(
      set.filter((sail) => girth(sail) >= from && girth(sail) < to),
      area,
    );
  const columns = (prefix: string, sail?: Row) =>
    sail && {
      [`${prefix}SL1`]: sail.Luff,
      [`${prefix}SL2`]: sail.Leech,
      [`${prefix}SF`]: sail.Foot,
      [`${prefix}SMG`]: sail["Mid-girth"],
    };
  const check = (items: Row[]) => {
    const sets = subsets(items, ["mainsail", "genoa"]);
    const plain = (set: Row[]) =>
      ["mainsail", "genoa", "staysail", "drifter"].map((kind) => largest(ofKind(set, kind), area));
    const boats = sets.map((set) => {
      const [MSAM, MSAG, MSAS, MSAD] = plain(set);
      const [screacher, ...smaller] = between(set, 0, 0.75);
      return {
        ...{ ...HULL, MSAM, MSAG, MSAS, MSAD, WE: sum(set.map((item) => item.Weight ?? 0)) },
        Propellers: ofKind(set, "propeller")[0].Propellers,
        ...columns("", between(set, 0.75, 9)[0]),
        ...columns("Screacher ", screacher),
        ...columns("Small screacher ", smaller.at(-1)),
      };
    });
    const uses = [
      [0, 0.52],
      [0.52, 0.75],
      [0.75, 9],
    ];
    const areas = sets.map(
      (set) => HULL.MAM + sum(plain(set)) + sum(uses.map(([a, b]) => largest(between(set, a, b), area))),
    );
    const ratings = recordsOf(omrFleet(gridOf(boats))).map((row) => row.OMR as number);
    expectSame(TERN, items, sets, areas, ratings, -1);
  };
  fc.assert(fc.property(inventories.map(named), check), { seed: 6, numRuns: 15 });
});

test("the best PHRF inventories equal a brute-force search through PHRF_FLEET", () => {
  const kite = { Carry, Luff: size(36, 44), Girth: size(19, 25) };
  const inventories = fc.tuple(
    several("headsail", { LP: size(11, 20) }, 1, 3),
    several("spinnaker", kite, 0, 2),
    several(
      "asymmetric",
      {
        ...kite,
        Leech: size(34, 40),
        Foot: size(19, 25),
        "Asym tack": fc.constantFrom("bow", "bow", "pole"),
      },
      0,
      2,
    ),
    several("propeller", { Propeller: fc.constantFrom("folding", "solid 3 blade exposed shaft") }, 1, 2),
  );
  const kiteArea = ({ Luff, Girth, Leech = Luff, Foot = Girth }: Row) =>
    ((Luff + Leech) * (Foot + 4 * Girth)) / 12;
  const check = (items: Row[]) => {
    const sets = subsets(items, ["headsail"]);
    const lp = (set: Row[]) => largest(ofKind(set, "headsail"), ({ LP }) => LP);
    // Each pair of her spinnakers is rated, and the worst counts.
    const ratings = sets.map((set) => {
      const [kites, asyms] = ["spinnaker", "asymmetric"].map((kind) =>
        ofKind(set, kind)[0] ? ofKind(set, kind) : [{} as Row],
      );
      const tack = asyms.every((sail) => sail["Asym tack"] === "bow") ? "bow" : "pole";
      const boats = kites.flatMap(({ Girth: G, Luff: MSL }) =>
        asyms.map(({ Luff: ALU, Leech: ALE, Foot: ASF, Girth: AMG }) => ({
          ...{ ...RIG, LP: lp(set), G, MSL, ALU, ALE, ASF, AMG, "Asym tack": ALU && tack },
          Propeller: ofKind(set, "propeller")[0].Propeller,
        })),
      );
      return Math.min(...recordsOf(phrfFleet(gridOf(boats))).map((row) => row.Rating as number));
    });
    const areas = sets.map(
      (set) =>
        (34 * 12 + lp(set) * Math.hypot(40, 12)) / 2 +
        largest(ofKind(set, "spinnaker"), kiteArea) +
        largest(ofKind(set, "asymmetric"), kiteArea),
    );
    expectSame(COD, items, sets, areas, ratings, +1);
  };
  fc.assert(fc.property(inventories.map(named), check), { seed: 6, numRuns: 15 });
});

test("kinds that are not listed stay as in the register, and the cost is against today", () => {
  const [today, ...best] = run(TERN, [
    { Item: "Big", Kind: "genoa", Area: 20 },
    { Item: "Old", Kind: "jib", Area: 16 },
  ]);
  expect(today).toMatchObject({
    Inventory: "Today",
    "Sail area (m²)": 36 + 3 + 16 + 70,
    "Seconds per hour": 0,
  });
  expect(today.Notes).toMatch(
    /We predict ratings, not boat speed\. Kept from the register.*Mainsail, Spinnaker/,
  );
  expect(best.map((row) => row["Sail area (m²)"])).toEqual([129, 125]);
  expect(best[0].Carries).toMatch(/^Big, Old, Mainsail/);
  expect(best[0].Notes).toBe("ⓘ Other combinations with this area and rating: 1.");
  expect(best[0]["Seconds per hour"]).toBeCloseTo(3600 * (best[0].OMR - today.OMR), 6);
  expect(best[1].OMR).toBe(today.OMR);
});

const gear = (count: number, Kind = "equipment") => named([Array(count).fill({ Kind, Weight: 5, Area: 9 })]);
const prop = { Kind: "propeller", Carry: "always", Propellers: "none" };

test.each<[Row, Row[], RegExp]>([
  [TERN, gear(13), /more than 5000 combinations/],
  [TERN, gear(2000), /more than 5000 combinations/],
  [
    TERN,
    named([gear(7), gear(7, "drifter")]).map((item, at) => ({ ...item, Item: `I${at}` })),
    /more than 5000/,
  ],
  [TERN, [{ Item: "Kite", Kind: "spinnaker", Luff: 12 }], /^Kite: Give its Area, or all of: Luff, Leech/],
  [TERN, [{ Item: "Kite", Kind: "blooper" }], /^Kite: Kind is "blooper"/],
  [TERN, [{ Item: "", Kind: "genoa", Area: 9 }], /^Row 1 of the inventory: Item is missing/],
  [TERN, [...gear(1), ...gear(1)], /Two items are called "Item 0"/],
  [TERN, [{ Item: "Jib", Kind: "genoa", Carry: "never" }], /She needs a genoa/],
  [TERN, named([[prop, prop]]), /Only one propeller/],
  [{ ...TERN, RSA: 70 }, gear(1), /RSA is given outright/],
  [COD, [{ Item: "Leg", Kind: "propeller", Propeller: "retracted" }], /^Leg: .*inboard/],
])("refusal %#", (boat, items, message) => {
  expect(refusal(() => run(boat, items))).toMatch(message);
});
