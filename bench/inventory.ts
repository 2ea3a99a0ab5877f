import { sampleRegister as omrRegister } from "../src/omr/sample-fleet";
import { sampleRegister as phrfRegister } from "../src/phrf/sample-fleet";
import type { Grid } from "../src/tables/cells";
import { searchInventory } from "../src/whatif/inventory/search";
import { inventoryTable } from "../src/whatif/inventory/table";
import { openSubject } from "../src/whatif/open-subject";
import { type Finding, timeSideBySide } from "./measure";

const TODAY = 46_000;

/** Each table has ten optional items, which make 1,024 combinations. */
const OMR_ITEMS: Grid = [
  ["Item", "Kind", "Area", "Weight", "Luff", "Leech", "Foot", "Mid-girth"],
  ...[0, 1, 2].map((n) => [`Spinnaker ${n}`, "spinnaker", "", 6, 13, 12, 6.5 + n / 2, 6 + n / 2]),
  ...[0, 1, 2].map((n) => [`Screacher ${n}`, "screacher", "", 8, 12, 11, 5 + n / 2, 2.4 + n / 2]),
  ["Staysail", "staysail", 6],
  ["Drifter", "drifter", 22],
  ["Raft", "equipment", "", 35],
  ["Anchor", "equipment", "", 18],
];

const PHRF_ITEMS: Grid = [
  ["Item", "Kind", "Carry", "LP", "Luff", "Leech", "Foot", "Girth", "Asym tack"],
  ["Jib", "headsail", "always", 14],
  ...[0, 1, 2, 3].map((n) => [`Genoa ${n}`, "headsail", "", 17 + 2 * n]),
  ...[0, 1, 2].map((n) => [`Spinnaker ${n}`, "spinnaker", "", "", 46 + n, "", "", 26 + n]),
  ...[0, 1, 2].map((n) => [`Asymmetric ${n}`, "asymmetric", "", "", 49, 44, 26 + n, 25 + n, "bow"]),
];

/** From the cells of the register and the inventory to the table of the best. */
export function inventory(): Finding[] {
  const cases = [
    ["OMR", omrRegister(TODAY), "Curlew", OMR_ITEMS],
    ["PHRF", phrfRegister(), "Cobia", PHRF_ITEMS],
  ] as const;
  return cases.map(([rule, register, boat, items]) => {
    let count = 0;
    const [figure] = timeSideBySide([
      () => {
        const subject = openSubject(register, boat);
        const search = searchInventory(subject, items);
        count = search.combinations.length;
        return inventoryTable(subject, search);
      },
    ]);
    const name = `1,000 combinations are rated within 100 ms (${rule})`;
    return { name, figure, unit: "ms", atMost: 100, detail: `${count} combinations` };
  });
}
