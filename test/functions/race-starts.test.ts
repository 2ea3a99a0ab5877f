import { raceResults } from "../../functions/race";
import { raceAllowances, racePursuitStarts } from "../../functions/race-starts";
import { certificatesTable } from "../../src/certificates/table";
import { sampleFleet } from "../../src/orc/sample-fleet";
import { durationText } from "../../src/tables/display";
import { toGrid } from "../../src/tables/results";
import { refusal } from "../support/functions";
import { gridOf, recordsOf } from "../support/tables";

const time = (days) => (days === "" ? "" : durationText(days * 86_400));
const fleet = (...ratings) => gridOf(ratings.map((Rating, at) => ({ Sail: `FIN-${at + 1}`, Rating })));
const starts = (entries, settings, ratings?) =>
  recordsOf(racePursuitStarts(entries, Object.entries({ Start: "12:00", ...settings }), ratings));
const allowances = (entries, settings, boat = "1") =>
  recordsOf(raceAllowances(entries, Object.entries(settings), boat));
const FINRATING = { Method: "FinRating ToD", Distance: 10 };
const certificates = toGrid(certificatesTable(sampleFleet()));
const certified = gridOf(
  sampleFleet()
    .slice(0, 4)
    .map(({ sail }) => ({ Sail: sail })),
);

describe("RACE_PURSUIT_STARTS", () => {
  test("FinRating: 6000 s / rating, with limits of a tenth either way", () => {
    const headers = ["Start", "Delay", "Calculated time", "Finish", "Earliest finish", "Latest finish"];
    expect(
      starts(fleet(1, 0.8), FINRATING).map((row) => [row.Sail, ...headers.map((name) => time(row[name]))]),
    ).toEqual([
      ["FIN-2", "12:00:00", "0:00:00", "2:05:00", "14:05:00", "13:52:30", "14:17:30"],
      ["FIN-1", "12:25:00", "0:25:00", "1:40:00", "14:05:00", "13:55:00", "14:15:00"],
    ]);
  });

  test.each([
    [{ Method: "PHRF ToD", Distance: 10 }, [60, 150], "0:15:00"], // 90 s/NM
    [{ Method: "PHRF ToT", Duration: "2:00:00" }, [50, 250], "0:30:00"], // 600 / 800 of two hours
    [{ Method: "OMR", Duration: "2:00:00" }, [1.2, 0.8], "0:40:00"],
    [{ Method: "FinRating ToT", Wind: "light", Duration: "1:00:00" }, [1, 0.9], "0:06:00"],
    [{ Method: "ORC ToD", Distance: 6 }, [550, 600], "0:05:00"],
    [{ Method: "Level", Distance: 6 }, ["", ""], "0:00:00"],
  ])("%j with %j delays the faster boat by %s", (settings, ratings, delay) => {
    expect(starts(fleet(...ratings), settings).map((row) => time(row.Delay))).toEqual(["0:00:00", delay]);
  });

  test.each([FINRATING, { Method: "ORC PCS", Course: "all purpose", Wind: 11, Distance: 10 }])(
    "scoring %j counts from the printed starts",
    (settings) => {
      const printed = starts(certified, settings, certificates);
      const finishes = gridOf(printed.map(({ Sail, Finish }) => ({ Sail, Finish })));
      const block = Object.entries({ ...settings, Start: "12:00", Pursuit: "yes" });
      const scored = recordsOf(raceResults(finishes, block, certificates));
      expect(scored.map(({ Place }) => Place)).toEqual([1, 1, 1, 1]);
      for (const { Sail, Start, Finish } of printed)
        expect(time(scored.find((row) => row.Sail === Sail)!.Elapsed)).toBe(time(Finish - Start));
    },
  );

  test("the printed limits are the last seconds before the fall-back to time on time", () => {
    const entries = fleet(0.9137, 0.8521);
    const [, fast] = starts(entries, FINRATING);
    const fallsBack = (finish, seconds) => {
      const finishes = [
        [...entries[0], "Finish"],
        [...entries[1], time(finish + seconds / 86_400)],
        [...entries[2], "DNF"],
      ];
      const block = Object.entries({ ...FINRATING, Start: "12:00", Pursuit: "yes" });
      return /time on time/.test(recordsOf(raceResults(finishes, block))[0].Notes);
    };
    expect([-1, 0].map((seconds) => fallsBack(fast["Earliest finish"], seconds))).toEqual([true, false]);
    expect([0, 1].map((seconds) => fallsBack(fast["Latest finish"], seconds))).toEqual([false, true]);
  });

  test("a boat without a rating comes last, with a note and no times", () => {
    const [first, last] = starts(fleet("fast", 1), FINRATING);
    expect(time(first.Start)).toBe("12:00:00");
    expect(last).toMatchObject({
      Sail: "FIN-1",
      Start: "",
      Delay: "",
      "Latest finish": "",
      Notes: expect.stringMatching(/Rating/),
    });
  });

  test("a Start of her own wins, with a note; without the race's Start there are only delays", () => {
    const [, own] = starts(
      gridOf([
        { Sail: 1, Rating: 0.8 },
        { Sail: 2, Rating: 1, Start: "12:30" },
      ]),
      FINRATING,
    );
    expect([time(own.Start), time(own.Finish)]).toEqual(["12:30:00", "14:10:00"]);
    expect(own.Notes).toContain("12:25:00");
    const [first, second] = starts(fleet(1, 0.8), { ...FINRATING, Start: "" });
    expect([first.Start, time(second.Delay)]).toEqual(["", "0:25:00"]);
    expect(first.Notes).toContain("Start");
  });

  test("refuses what it can't time", () => {
    expect(refusal(() => starts(fleet(1), { Method: "OMR" }))).toMatch(/Distance.*Duration/);
    const polar = { Method: "ORC PCS", Course: "coastal", Distance: 5 };
    expect(refusal(() => starts(certified, polar, certificates))).toMatch(/Wind/);
  });
});

describe("RACE_ALLOWANCES", () => {
  test("time on time: an hour at 1.0 ties with 75 minutes at 0.8, and 50 at 1.2", () => {
    const rows = allowances(fleet(1, 0.8, 1.2, 1, ""), { Method: "OMR" });
    expect(
      rows.map((row) => [row.Sail, row.Allowance, row["Seconds per hour"], time(row["120 min"])]),
    ).toEqual([
      ["FIN-3", "You get", -600, "0:20:00"],
      ["FIN-4", "Level", 0, "0:00:00"],
      ["FIN-2", "You give", 900, "0:30:00"],
      ["FIN-5", "", "", ""],
    ]);
  });

  test.each([
    ["PHRF ToD", [60, 150], 90],
    ["FinRating ToD", [1, 0.8], 150],
    ["ORC ToD", [600, 550], -50],
  ])("%s with %j is %i s/NM, with or without a distance", (Method, ratings, rate) => {
    const [plain] = allowances(fleet(...ratings), { Method });
    expect(plain["Seconds per mile"]).toBe(rate);
    expect(plain).not.toHaveProperty("This race");
    const [raced] = allowances(fleet(...ratings), { Method, Distance: 7 });
    expect(time(raced["This race"])).toBe(durationText(Math.abs(rate) * 7));
  });

  test("refuses an unknown or unrated boat", () => {
    expect(refusal(() => allowances(fleet(1, 1), { Method: "OMR" }, "Nobody"))).toMatch(/Nobody/);
    expect(refusal(() => allowances(fleet("", 1), { Method: "OMR" }))).toMatch(/FIN-1: Rating is missing/);
  });
});
