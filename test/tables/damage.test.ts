import { PLAIN, SETTINGS } from "../omr/boats";
import fc from "fast-check";
import { omrFleet } from "../../functions/omr-tables";
import { phrfFleet } from "../../functions/phrf-tables";
import { raceResults } from "../../functions/race";
import { seriesResults } from "../../functions/series";
import { FunctionError } from "../support/functions";
import { FUZZ } from "../support/fuzz";
import { gridOf, recordsOf } from "../support/tables";

// All boats here are made up.
const PHRF_BOAT = { "Base rating": 129, DISPL: 9100, I: 41.5, J: 12.5, P: 35.5, E: 11.5, LP: 19.2 };
const TABLES = {
  OMR: {
    read: (grid) => omrFleet(grid, SETTINGS),
    figures: ["OMR"],
    rows: [
      { ...PLAIN, Sail: "AUS 1", AOC: 0.4, WE: 150, MSASp: 90, Propellers: "2 fixed", Boards: "fixed keel" },
      { ...PLAIN, Boat: "Other", Sail: "AUS 2", FOC: 0.3, Weighed: "2001-05-01" },
    ],
  },
  PHRF: {
    read: (grid) => phrfFleet(grid),
    figures: ["Rating", "Non-spin rating"],
    rows: [
      {
        Boat: "Aava",
        Sail: "US 1",
        ...PHRF_BOAT,
        Engine: "inboard",
        Propeller: "solid 3 blade exposed shaft",
      },
      { Boat: "Bora", Sail: "US 2", ...PHRF_BOAT, G: 25, MSL: 40, Adjustment: 6, Reason: "Old sails" },
    ],
  },
  race: {
    read: (grid) => raceResults(grid, Object.entries({ Method: "OMR", Start: "12:00" }), null, null, null),
    figures: ["Place", "Points", "Corrected (s)"],
    rows: [
      { Sail: "FIN 1", Boat: "Aava", Class: "A", Rating: 1, Finish: "13:00:00", Code: "DSQ" },
      { Sail: "FIN 2", Boat: "Bora", Class: "A", Rating: 0.9, Finish: "13:10:00", Code: "SCP" },
      { Sail: "FIN 3", Boat: "Cirrus", Class: "A", Rating: 0.95, Start: "12:05", Finish: "13:12:00" },
      { Sail: "FIN 4", Boat: "Dyyni", Class: "B", Rating: 0.8, Finish: "13:20:00", Code: "RDG", Points: 1.5 },
      { Sail: "FIN 5", Boat: "Eos", Class: "B", Rating: 0.85, Code: "DNF" },
    ],
  },
  series: {
    read: (grid) => seriesResults(grid),
    figures: ["Rank", "Nett"],
    rows: [
      { Race: 1, Sail: "FIN 1", Boat: "Aava", Points: 1 },
      { Race: 1, Sail: "FIN 2", Boat: "Bora", Code: "RDGa" },
      { Race: 2, Sail: "FIN 1", Boat: "Aava", Code: "DNE" },
      { Race: 2, Sail: "FIN 2", Boat: "Bora", Points: 1 },
    ],
  },
};

const SLIPS = {
  double: (text, at) => text.slice(0, at + 1) + text.slice(at),
  swap: (text, at) => text.slice(0, at) + (text[at + 1] ?? "") + text[at] + text.slice(at + 2),
  drop: (text, at) => text.slice(0, at) + text.slice(at + 1),
  replace: (text, at) => `${text.slice(0, at)}q${text.slice(at + 1)}`,
  plural: (text) => `${text}s`,
};
const DECORATIONS = [
  "%*",
  "%:",
  " % ",
  "% (2026)",
  "% (measured)",
  "% 2026",
  "The %",
  "Official %",
  "% [note 1]",
  "%?",
];
const OTHER_HEADERS = ["Status", "Result", "Remarks", "Outcome", "Jury", ""];
const HEADINGS = [
  "Division 1",
  "Class B",
  "MULTIHULLS",
  "Cruisers",
  "Slow boats",
  "* provisional",
  "Source: office",
];

/** Each gives the damaged table, and what a note would have to quote. */
const DAMAGE = {
  "a misspelt header": (grid, column, choice) => {
    const slips = Object.values(SLIPS);
    const header = grid[0][column];
    // A slip in a single letter leaves nothing of it.
    const slip = header.length > 1 ? slips[choice % slips.length] : SLIPS.double;
    return withHeader(grid, column, slip(header, Math.floor(choice / slips.length) % header.length));
  },
  "a decorated header": (grid, column, choice) =>
    withHeader(grid, column, DECORATIONS[choice % DECORATIONS.length].replace("%", grid[0][column])),
  "a moved code": (grid, row, choice) => {
    const [column, header] = [grid[0].indexOf("Code"), OTHER_HEADERS[choice % OTHER_HEADERS.length]];
    const at = 1 + (row % (grid.length - 1));
    const moved = grid.map((cells, line) =>
      line === at && column >= 0
        ? [...cells.with(column, ""), cells[column]]
        : [...cells, line === 0 ? header : ""],
    );
    return { damaged: moved, causes: [header || "no header"] };
  },
  "a heading": (grid, row, choice) => {
    const heading = HEADINGS[choice % HEADINGS.length];
    const cells = grid[0].map((_, at) => (at === 0 ? heading : ""));
    return { damaged: grid.toSpliced(1 + (row % grid.length), 0, cells), causes: [heading] };
  },
};

function withHeader(grid, column, header) {
  // A slip may spell another of our headers, so that a note names that one, or the one that is now missing.
  return { damaged: grid.with(0, grid[0].with(column, header)), causes: [header.trim(), grid[0][column]] };
}

describe.each(Object.entries(TABLES))("a table of %s", (_, { read, figures, rows }) => {
  const grid = gridOf(rows);
  const outcome = (cells) => {
    try {
      const results = recordsOf(read(cells)).filter((row) => Object.values(row).some((cell) => cell !== ""));
      return {
        numbers: results.map((row) => figures.map((header) => row[header])),
        said: results.flatMap(({ Boat, Notes }) => (Notes ? `${Boat}: ${Notes}` : [])).join(" "),
      };
    } catch (error) {
      if (error instanceof FunctionError) return { said: error.message };
      throw error;
    }
  };
  const clean = outcome(grid);

  test("is clean to start with", () => {
    expect(clean.numbers.flat().filter((value) => typeof value === "number").length).toBeGreaterThan(1);
    expect(clean.said).not.toMatch(/not read|heading/);
  });

  test.each(Object.entries(DAMAGE))(
    "with %s gives the clean result, or a note names the cause",
    (_, damage) => {
      const check = (place, choice) => {
        const { damaged, causes } = damage(grid, place, choice);
        const { numbers, said } = outcome(damaged);
        const isNamed = causes.some((cause) =>
          new RegExp(`(^|\\W)${cause.replace(/\W/g, "\\$&")}(\\W|$)`, "i").test(said),
        );
        if (!isNamed) expect({ causes, said, numbers }).toEqual({ causes, said, numbers: clean.numbers });
      };
      fc.assert(fc.property(fc.nat(grid[0].length - 1), fc.nat(500), check), {
        ...FUZZ,
        numRuns: 5 * FUZZ.numRuns,
      });
    },
  );
});
