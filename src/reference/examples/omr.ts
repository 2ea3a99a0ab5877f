import { phrase } from "../../text/language";
import type { Examples } from "../example";
import { otherReadingsText } from "./sentences";
import {
  DECLARATIONS,
  MULTIHULL_HEADERS,
  MULTIHULL_ROW,
  MULTIHULLS,
  OMR_SETTINGS,
  WEIGHINGS,
} from "./samples";

export const OMR_EXAMPLES: Examples = {
  OMR_FLEET: [
    {
      args: [MULTIHULLS, OMR_SETTINGS],
      at: { column: "OMR", row: 1 },
      expected: 0.99,
      working: "RSA = 50 + 20 + 0.3 × (120 − 20) = 100; 0.93 × 10^0.3 × 100^0.4 / 2000^0.325",
    },
  ],
  OMR_BOAT: [
    {
      args: [MULTIHULL_HEADERS, MULTIHULL_ROW, OMR_SETTINGS],
      expected: 0.99,
      working: "RSA = 50 + 20 + 0.3 × (120 − 20) = 100; 0.93 × 10^0.3 × 100^0.4 / 2000^0.325",
    },
  ],
  OMR_CAVEATS: [
    {
      args: [OMR_SETTINGS],
      get expected() {
        return otherReadingsText(["Crew weight", "as printed"]);
      },
      working: phrase("Length factor and Rating date are set, so no rating is provisional."),
    },
  ],
  OMR_EXPLAIN: [
    {
      args: [MULTIHULLS, "Aava", OMR_SETTINGS],
      at: { column: "Value", row: 4 },
      expected: 360,
      working: "CWA = (0.3 − 0.2 × (10 − 6.7) / (12.2 − 6.7)) × 2000",
    },
  ],
  OMR_RATING: [
    { args: [10, 100, 2000, 1, 0.3], expected: 0.99, working: "0.93 × 10^0.3 × 100^0.4 / 2000^0.325" },
  ],
  OMR_RATED_LENGTH: [{ args: [10, 0.3, 0.2], expected: 9.5, working: "10 − 0.3 − 0.2" }],
  OMR_RATED_WEIGHT: [
    { args: [2000, 10, 240, 3, 50], expected: 2302, working: "2000 + 50 + MIN(240 + 3 × 4, 0.18 × 2000)" },
  ],
  OMR_RSA: [{ args: [50, 20, 120], expected: 100, working: "50 + 20 + 0.3 × (120 − 20)" }],
  OMR_MAIN_AREA: [{ args: [14, 5, 1], expected: 42, working: "0.5 × 14 × 5 + 0.5 × 14 × 1" }],
  OMR_MAST_AREA: [{ args: [0.8, 14], expected: 5.6, working: "0.8 / 2 × 14" }],
  OMR_GENOA_AREA: [{ args: [12, 4], expected: 24, working: "0.5 × 12 × 4" }],
  OMR_SPINNAKER_AREA: [
    { args: [16, 14, 8, 7], expected: 90, working: "8 × (16 + 14) / 4 + (7 − 8 / 2) × (16 + 14) / 3" },
  ],
  OMR_DRAG: [{ args: ["none", "1 fixed"], expected: 0.9555, working: "0.98 × 0.975" }],
  OMR_LENGTH_FACTOR: [
    {
      args: [0.99, 10, 100, 2000],
      expected: 0.29999,
      decimals: 5,
      working: "LN(0.99 / (0.93 × 100^0.4 / 2000^0.325)) / LN(10)",
    },
  ],
  OMR_EVENT: [
    {
      args: [MULTIHULLS, DECLARATIONS, OMR_SETTINGS],
      at: { column: "OMR", row: 1 },
      expected: 0.953,
      working: "RW = 2000 + 240 + 3 × 4 = 2252; 0.93 × 10^0.3 × 100^0.4 / 2252^0.325",
    },
  ],
  OMR_WEIGHING: [
    {
      args: [MULTIHULLS, OMR_SETTINGS],
      at: { column: "With penalty", row: 1 },
      expected: 1.044,
      working: "RW = 0.85 × 2000 = 1700; 0.93 × 10^0.3 × 100^0.4 / 1700^0.325",
    },
  ],
  OMR_DUE: [
    {
      args: [WEIGHINGS, OMR_SETTINGS],
      at: { column: "Row", row: 1 },
      expected: 2,
      working: phrase("Only the second boat's ten years end within a year of 2026-06-01."),
    },
  ],
  OMR_AUDIT: [
    {
      args: [MULTIHULLS, OMR_SETTINGS],
      at: { column: "Implied LF", row: 2 },
      expected: 0.30024,
      decimals: 5,
      working: "LN(0.946 / (0.93 × 60^0.4 / 1000^0.325)) / LN(8)",
    },
  ],
  OMR_CALIBRATE: [
    {
      args: [MULTIHULLS, OMR_SETTINGS],
      at: { column: "Value", row: 2 },
      expected: 0.3,
      decimals: 3,
      working: phrase("With 0.3, the formula gives both published ratings: 0.990 and 0.946."),
    },
  ],
};
