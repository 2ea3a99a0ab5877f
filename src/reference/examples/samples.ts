import type { Value } from "../../tables/cells";
import type { Sample } from "../example";

function sample(name: string, ...cells: Value[][]): Sample {
  return { name, cells };
}

/** Aava's RSA is 50 + 20 + 0.3 × (120 − 20) = 100, and Bora's is 30 + 15 + 0.3 × (65 − 15) = 60. */
export const MULTIHULLS = sample(
  "Multihulls",
  ["Boat", "LOA", "WM", "MSAM", "MSAG", "MSASp", "Weighed", "Published OMR"],
  ["Aava", 10, 2000, 50, 20, 120, "2016-09-01", 0.99],
  ["Bora", 8, 1000, 30, 15, 65, "", 0.946],
);
export const MULTIHULL_HEADERS = sample("Headers", MULTIHULLS.cells[0]);
export const MULTIHULL_ROW = sample("Aava", MULTIHULLS.cells[1]);
export const MULTIHULL_NAMES = sample("Names", ["Boat"], ["Aava"], ["Bora"]);
export const REPEATED_NAMES = sample("Repeats", ["Boat"], ["Aava"], ["Bora"], ["Aava"]);
export const WEIGHINGS = sample("Weighings", ["Weighed"], ["2020-03-01"], ["2016-09-01"]);
export const OMR_SETTINGS = sample("OmrSettings", ["Length factor", 0.3], ["Rating date", "2026-06-01"]);
export const DECLARATIONS = sample("Declarations", ["Boat", "NC", "WCD"], ["Aava", 3, 240]);
export const CHANGES = sample("Changes", ["WM", 2200]);
export const SCENARIOS = sample("Scenarios", ["Scenario", "Measurement", "Value"], ["Heavier", "WM", 2200]);
export const LOCKER = sample(
  "Locker",
  ["Item", "Kind", "Area", "Carry"],
  ["Kite", "spinnaker", 150, "always"],
);

/** Her forestay is √(40² + 9²) = 41 ft, and her LP is 135 % of J. */
export const CRUISERS = sample(
  "Cruisers",
  ["Boat", "Base rating", "I", "J", "P", "E", "LP", "DISPL"],
  ["Cirrus", 120, 40, 9, 35, 12, 12.15, 8000],
);
export const CRUISER_HEADERS = sample("CruiserHeaders", CRUISERS.cells[0]);
export const CRUISER_ROW = sample("Cirrus", CRUISERS.cells[1]);

export const CERTIFICATES = sample(
  "Certificates",
  ["Sail", "Boat", "FinRating", "Beat VMG 8 kt", "Beat VMG 12 kt"],
  ["FIN-1", "Aalto", 1, 900, 750],
  ["FIN-2", "Tyyni", 0.8, 1200, 900],
);
export const ALLOWANCES = sample(
  "Allowances",
  ["Wind", 8, 12, 16],
  ["Beat VMG", 900, 750, 700],
  ["60°", 600, 500, 450],
  ["90°", 600, 500, 450],
  ["120°", 600, 500, 450],
  ["150°", 600, 500, 450],
  ["Run VMG", 900, 700, 550],
);
export const TYPES = sample("Types", ["Type", "FinRating", "FinRating light"], ["Kuikka 27", 0.85, 0.82]);
export const TABLE_BOATS = sample("TableBoats", ["Boat", "P", "E", "J", "MQW"], ["Puuska", 9, 3, 3, 2.5]);
export const ENTERED = sample("Entered", ["Sail"], ["FIN-1"], ["FIN-2"]);
export const EVENT = sample("Event", ["First start", "2026-06-06 12:00"], ["Class limits", 0.9]);

export const ENTRIES = sample("Entries", ["Sail", "Rating"], ["FIN-1", 1], ["FIN-2", 0.8]);
export const FINISHES = sample(
  "Finishes",
  ["Sail", "Rating", "Elapsed"],
  ["FIN-1", 1, "1:00:00"],
  ["FIN-2", 0.8, "1:10:00"],
);
export const RACE_SETTINGS = sample(
  "RaceSettings",
  ["Method", "FinRating ToT"],
  ["Start", "12:00:00"],
  ["Distance", 10],
);
export const RACES = sample("Races", ["Race"], [1], [2]);
export const REGATTA_FINISHES = sample(
  "RegattaFinishes",
  ["Race", "Sail", "Elapsed"],
  [1, "FIN-1", "1:00:00"],
  [1, "FIN-2", "1:10:00"],
  [2, "FIN-1", "1:00:00"],
  [2, "FIN-2", "1:12:00"],
);
export const CLUB_ENTRIES = sample(
  "ClubEntries",
  ["Sail", "Rating", "PHS"],
  ["FIN-1", 1, 0.9],
  ["FIN-2", 0.8, 0.85],
);
export const SCORINGS = sample(
  "Scorings",
  ["Scoring", "Method", "Rating column"],
  ["FinRating", "", ""],
  ["Club", "ToT", "PHS"],
);
export const SCORES = sample(
  "Scores",
  ["Race", "Sail", "Points", "Code"],
  [1, "FIN-1", 1, ""],
  [1, "FIN-2", 2, ""],
  [2, "FIN-1", "", "DNF"],
  [2, "FIN-2", 1, ""],
);
