import { phrase } from "../../text/language";
import type { Examples } from "../example";
import { otherReadingsText } from "./sentences";
import { CRUISER_HEADERS, CRUISER_ROW, CRUISERS } from "./samples";

export const PHRF_EXAMPLES: Examples = {
  PHRF_FLEET: [
    {
      args: [CRUISERS],
      at: { column: "Rating", row: 1 },
      expected: 124,
      working: phrase("SACF is 0.9503, for which Table 1 gives +4: 120 + 4."),
    },
  ],
  PHRF_BOAT: [
    {
      args: [CRUISER_HEADERS, CRUISER_ROW],
      expected: 124,
      working: phrase("SACF is 0.9503, for which Table 1 gives +4: 120 + 4."),
    },
  ],
  PHRF_CAVEATS: [
    {
      args: [],
      get expected() {
        return otherReadingsText(["Luff excess", "as printed"], ["Table 4", "even steps"]);
      },
      working: phrase("Both settings have their defaults."),
    },
  ],
  PHRF_EXPLAIN: [
    {
      args: [CRUISERS, "Cirrus"],
      at: { column: "Value", row: 2 },
      expected: 390,
      working: "SA = (40 × 9 + 35 × 12) / 2",
    },
  ],
  PHRF_SA: [{ args: [40, 9, 35, 12], expected: 390, working: "(40 × 9 + 35 × 12) / 2" }],
  PHRF_SAD: [{ args: [8000, 40, 9, 35, 12], expected: 15.6, working: "390 / (8000 / 64)^(2/3)" }],
  PHRF_SACF: [
    {
      args: [12.15, 40, 9, 35, 12],
      expected: 0.9503,
      decimals: 4,
      working: "√(40² + 9²) = 41; (12.15 × 41 + 35 × 12) / (1.48 × 9 × 41 + 35 × 12)",
    },
  ],
  PHRF_RMR: [
    {
      args: [8000, 6, 40, 9, 35, 12],
      expected: 0.4948,
      decimals: 4,
      working: "0.3 × 8000 × 6 / (35² × 12 + 40² × 9)",
    },
  ],
  PHRF_RMF: [{ args: [0.255], expected: 0.66, working: phrase("Table 2 gives 0.66 from 0.250 to 0.259.") }],
  PHRF_HEADSAIL_ADJ: [
    {
      args: [0.945, "HP-1", 0.255],
      expected: 3,
      working: phrase("Table 1 gives +4 and Table 2 gives 0.66: 4 × 0.66 = 2.64, rounded."),
    },
  ],
  PHRF_SLIM: [{ args: [40, 9], expected: 38.95, working: "0.95 × √(40² + 9²)" }],
  PHRF_SPIN_ADJ: [
    {
      args: [18.7, 10],
      expected: -2,
      working: phrase("G/JS is 1.87, and Table 3 gives −2 from 1.851 to 1.900."),
    },
  ],
  PHRF_ASYM_ADJ: [
    {
      args: [17, 16, 10, 38, 35, 38.95, "bow"],
      expected: 9,
      working: phrase(
        "The foot is within 1.8 × JS, the mid-girth within 1.75 × JS and the sides within SLIM. A tack at the bow earns +9.",
      ),
    },
  ],
  PHRF_POLE_LIMIT: [{ args: [9, 18], expected: 10, working: "MAX(9, 18 / 1.8)" }],
  PHRF_WHISKER_LIMIT: [{ args: [13.5, 9], expected: 10.8, working: "13.5 > 1.25 × 9; 0.8 × 13.5" }],
  PHRF_MG: [
    {
      args: [8000, 40, 9, 35, 12],
      expected: 1.1667,
      decimals: 4,
      working: "SA/D = 15.6; C = 5.4; 35 × 12 / (40 × 9) + (15.6 + 5.4 − 21) / 45",
    },
  ],
  PHRF_NONSPIN_ADJ: [{ args: [1.17], expected: 18, working: phrase("Table 4 gives +18 from 1.10 to 1.19.") }],
  PHRF_RIG_ADJ: [
    {
      args: [41.6, 40],
      expected: -6,
      working: phrase("41.6 / 40 is 1.04, and the rig table gives −6 from 1.031 to 1.050."),
    },
  ],
  PHRF_PROP_ADJ: [
    { args: ["outboard", "immersed 2 blade"], expected: 6, working: phrase("The propeller table gives +6.") },
  ],
};
