import { phrase, t } from "../../text/language";
import type { Examples } from "../example";
import {
  CHANGES,
  CRUISERS,
  LOCKER,
  MULTIHULL_NAMES,
  MULTIHULLS,
  OMR_SETTINGS,
  REPEATED_NAMES,
  SCENARIOS,
} from "./samples";

export const WHATIF_EXAMPLES: Examples = {
  WHATIF_CHANGE: [
    {
      args: [MULTIHULLS, "Aava", CHANGES, OMR_SETTINGS],
      at: { column: "After", row: 2 },
      expected: -108,
      working: "0.93 × 10^0.3 × 100^0.4 / 2200^0.325 = 0.960; (0.960 − 0.990) × 3600",
    },
  ],
  WHATIF_SCENARIOS: [
    {
      args: [MULTIHULLS, "Aava", SCENARIOS, OMR_SETTINGS],
      at: { column: "Heavier", row: 1 },
      expected: 0.96,
      working: "0.93 × 10^0.3 × 100^0.4 / 2200^0.325",
    },
  ],
  WHATIF_SENSITIVITY: [
    {
      args: [MULTIHULLS, "Aava", OMR_SETTINGS],
      at: { column: "Seconds per hour down", row: 1 },
      expected: 59.9,
      decimals: 1,
      working: "0.93 × 10^0.3 × 100^0.4 × (1 / 1900^0.325 − 1 / 2000^0.325) × 3600",
    },
  ],
  WHATIF_SWEEP: [
    {
      args: [MULTIHULLS, "Aava", "WM", OMR_SETTINGS, 1800, 2200, 3],
      at: { column: "Rating", row: 1 },
      expected: 1.025,
      working: "0.93 × 10^0.3 × 100^0.4 / 1800^0.325",
    },
  ],
  WHATIF_FREE_ROOM: [
    {
      args: [CRUISERS, "Cirrus"],
      at: { column: "Limit", row: 1 },
      expected: 12.25,
      working: phrase(
        "Table 1 steps where SACF rounds to 0.9550, at an LP of (0.95495 × (1.48 × 9 × 41 + 420) − 420) / 41 = 12.258.",
      ),
    },
  ],
  WHATIF_TARGET: [
    {
      args: [MULTIHULLS, "Aava", "WM", 0.96, OMR_SETTINGS],
      at: { column: "Value", row: 1 },
      expected: 2196,
      working: phrase(
        "The rating rounds to 0.960 from (0.93 × 10^0.3 × 100^0.4 / 0.9605)^(1 / 0.325) = 2195.3 kg.",
      ),
    },
  ],
  WHATIF_INVENTORY: [
    {
      args: [MULTIHULLS, "Aava", LOCKER, OMR_SETTINGS],
      at: { column: "OMR", row: 2 },
      expected: 1.025,
      working: "RSA = 50 + 20 + 0.3 × (150 − 20) = 109; 0.93 × 10^0.3 × 109^0.4 / 2000^0.325",
    },
  ],
  REGISTER_TWICE: [
    {
      args: [REPEATED_NAMES],
      get expected() {
        return `⚠ ${t`Rows with the same boat or sail number: ${"2 (Aava), 4 (Aava)"}.`}`;
      },
      working: phrase("No sail numbers tell the two apart. The header is row 1."),
    },
  ],
  REGISTER_MATCH: [
    {
      args: ["Bora", MULTIHULL_NAMES],
      at: { column: 1, row: 2 },
      expected: 1,
      working: phrase("The header's row gets 1, Aava's 0 and Bora's 1."),
    },
  ],
};
