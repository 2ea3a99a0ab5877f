import { phrase } from "../../text/language";
import type { Examples } from "../example";
import {
  CLUB_ENTRIES,
  ENTRIES,
  FINISHES,
  RACES,
  RACE_SETTINGS,
  REGATTA_FINISHES,
  SCORES,
  SCORINGS,
} from "./samples";

export const SCORING_EXAMPLES: Examples = {
  RACE_RESULTS: [
    {
      args: [FINISHES, RACE_SETTINGS],
      at: { column: "Corrected (s)", row: 1 },
      expected: 3360,
      working: phrase("FIN-2 wins: 4200 s × 0.8 is less than 3600 s × 1."),
    },
  ],
  RACE_CORRECTED: [
    {
      args: ["1:15:00", 0.96, "OMR"],
      expected: 0.05,
      working: phrase("4500 s × 0.96 is 4320 s, which is 1:12:00 or 0.05 days."),
    },
  ],
  RACE_PURSUIT_STARTS: [
    {
      args: [ENTRIES, RACE_SETTINGS],
      at: { column: "Delay", row: 2 },
      expected: 0.017361,
      decimals: 6,
      working: phrase("600 × 10 / 0.8 − 600 × 10 / 1 is 1500 s, which is 0:25:00 or 1500 / 86400 days."),
    },
  ],
  RACE_ALLOWANCES: [
    {
      args: [ENTRIES, RACE_SETTINGS, "FIN-1"],
      at: { column: "Seconds per hour", row: 1 },
      expected: 900,
      working: "3600 × (1 / 0.8 − 1)",
    },
  ],
  RACE_REPLAY: [
    {
      args: [FINISHES, RACE_SETTINGS, "FIN-1", 0.9],
      at: { column: "Corrected after", row: 1 },
      expected: 0.0375,
      working: phrase("3600 s × 0.9 is 3240 s, which is 0:54:00 or 0.0375 days."),
    },
  ],
  SERIES_RESULTS: [
    {
      args: [SCORES],
      at: { column: "Nett", row: 2 },
      expected: 4,
      working: phrase("FIN-1 has 1 for a win and 3 for DNF, which is one more than the entries."),
    },
  ],
  REGATTA_RESULTS: [
    {
      args: [ENTRIES, RACES, REGATTA_FINISHES, RACE_SETTINGS],
      at: { column: "Corrected (s)", row: 1 },
      expected: 3456,
      working: phrase("Race 2 is on top, and FIN-2 wins it: 4320 s × 0.8."),
    },
    {
      args: [CLUB_ENTRIES, RACES, REGATTA_FINISHES, RACE_SETTINGS, "", "", 1, SCORINGS],
      at: { column: "Corrected (s)", row: 3 },
      expected: 3240,
      working: phrase("The second scoring starts in the third row. FIN-1 wins its race 1: 3600 s × 0.9."),
    },
  ],
  REGATTA_STANDINGS: [
    {
      args: [ENTRIES, RACES, REGATTA_FINISHES, RACE_SETTINGS],
      at: { column: "Nett", row: 2 },
      expected: 4,
      working: phrase("FIN-1 is second in both races: 2 + 2."),
    },
  ],
};
