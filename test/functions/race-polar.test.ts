import { raceResults } from "../../functions/race";
import { certificatesTable } from "../../src/certificates/table";
import { sampleFleet } from "../../src/orc/sample-fleet";
import { durationText } from "../../src/tables/display";
import { toGrid } from "../../src/tables/results";
import { pcsCases, pcsCertificates } from "../support/pcs";
import { describeShared } from "../support/shared";
import { gridOf, recordsOf } from "../support/tables";

/** Each boat of a recorded race with her row of results. She is entered by sail number, or by reference number. */
function score(race, settings, legs, by = "sail") {
  const certificates = pcsCertificates();
  const hers = (boat) => certificates.find(({ ref }) => ref === boat.RefNo)!;
  const rows = recordsOf(
    raceResults(
      gridOf(race.boats.map((boat) => ({ Sail: hers(boat)[by], Finish: boat.finish }))),
      Object.entries({ Method: "ORC PCS", Start: race.start, ...settings }),
      toGrid(certificatesTable(certificates)),
      legs && [["Distance", "Bearing", "Wind direction", "Wind speed"], ...legs],
    ),
  );
  expect(rows).toHaveLength(5);
  return race.boats.map((boat) => [boat, rows.find((row) => row.Boat === hers(boat).boat)]);
}

describeShared("Polar Curve Scoring through RACE_RESULTS", () => {
  test.each([
    [0, "sail", { Course: "windward/leeward", Distance: 3.9 }],
    [1, "sail", { Course: "constructed" }],
    [1, "ref", {}],
  ])("ORC's answer %i, by %s", (index, by, settings) => {
    const race = pcsCases().serviceAnswers[index];
    for (const [boat, row] of score(race, settings, race.legs, by)) {
      expect(row["Implied wind"]).toBe(boat.impliedWind);
      expect(Math.abs(row["Corrected (s)"] - boat.correctedSeconds)).toBeLessThanOrEqual(1);
    }
  });

  test("the Cork race, in a fixed wind", () => {
    const race = pcsCases().fixedWindRace;
    const legs = race.legs.map((leg) => [...leg, race.windDirection, race.windSpeed]);
    score(race, { Course: "constructed" }, legs).forEach(([boat, row], at) => {
      expect([row.Place, row.Rating, `0${durationText(row["Corrected (s)"])}`]).toEqual([
        at + 1,
        boat.tot,
        boat.corrected,
      ]);
    });
  });
});

test("a leg's direction of 0 may be a blank, and is pointed out; 360 is the same north without a note", () => {
  const winnerWith = (north) =>
    recordsOf(
      raceResults(
        gridOf([{ Sail: "FIN-90101", Elapsed: "1:00:00" }]),
        [["Method", "ORC PCS"]],
        toGrid(certificatesTable(sampleFleet())),
        gridOf([{ Distance: 5, Bearing: 90, "Wind direction": north }]),
      ),
    )[0];
  expect(winnerWith(0).Notes).toMatch(/^Leg 1: Wind direction .*0/);
  expect(winnerWith("0")).toEqual(winnerWith(360));
  expect(winnerWith(360)).toEqual({ ...winnerWith(0), Notes: "" });
});
