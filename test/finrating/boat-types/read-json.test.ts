import { typesInText } from "../../../src/finrating/boat-types/import";
import { sampleFleet } from "../../../src/orc/sample-fleet";
import { orcJson, withExampleRatings } from "../../support/orc-files";

const read = (...rms: object[]) => typesInText(JSON.stringify({ rms }));

test("ORC's JSON gives each type's FinRatings and main figures, and only the columns that it has", () => {
  const found = read(
    {
      Class: "Tiira 22",
      RefNo: "N/A",
      SailNo: null,
      FIN_FinRating_TOT: 0.7812,
      FIN_FinRating_L_TOT: 0.7655,
      CrewWT: 320,
      MB: 2.3,
      LOA: 0,
    },
    { Class: "Kuikka 27", FIN_FinRating_TOD: 750, FIN_FinRating_L_TOD: 1250, CrewWT: null },
    { Class: "Haahka", FIN_FinRating_TOT: 9124 },
  );
  expect(found.types).toEqual([
    { type: "Tiira 22", base: 0.7812, light: 0.7655, crewWeight: 320, b: 2.3 },
    // 600 / 750, and 1000 / 1250.
    { type: "Kuikka 27", base: 0.8, light: 0.8 },
  ]);
  expect([...found.keys].sort()).toEqual(["b", "base", "crewWeight", "light", "type"]);
  expect(found.skipped.map(({ name }) => name)).toEqual(["Haahka"]);
  expect(found.warnings).toEqual([]);
});

test("a fleet's certificates are not taken for types", () => {
  expect(() => typesInText(orcJson(sampleFleet().map(withExampleRatings)).slice(1))).toThrow(
    /lists single boats/,
  );
});

test("JSON without FinRatings names the fields that it needs", () => {
  expect(() => read({ Class: "Tiira 22", GPH: 700 })).toThrow(/FIN_FinRating_TOT/);
});
