import { parseCsv } from "../../src/tables/csv";
import { scratchsheet, textFile } from "../support/cli";
import { describeShared, sharedPath } from "../support/shared";
import { recordsOf } from "../support/tables";

/** One column, by sail number and any class. */
async function column(header, command, file, ...settings) {
  const { out, errors } = await scratchsheet(command, file, ...settings.flatMap((text) => ["--set", text]));
  expect(errors).toEqual([]);
  return Object.fromEntries(
    recordsOf(parseCsv(out)).map((row) => [`${row.Sail} ${row.Class ?? ""}`.trim(), Number(row[header])]),
  );
}

test("a series carries its handicaps, and may have a race of places", async () => {
  const file = textFile(
    "season.csv",
    `Race,Sail,TCF,Elapsed,Place
1,A,1,0:50:00,\n1,B,1,0:50:00,\n1,C,1,1:40:00,
2,A,,,2\n2,B,,,1\n2,C,,,3
3,A,,1:00:00,\n3,B,,1:01:00,\n3,C,,1:05:00,`,
  );
  // ECHO makes them 1.05, 1.05 and 0.9, so C wins race 3 in 3510 s.
  expect(await column("Nett", "series", file, "Method=TCF", "Progressive=ECHO")).toEqual({
    A: 5.5,
    B: 5.5,
    C: 7,
  });
});

describeShared("a club's race", () => {
  const file = (name) => sharedPath("cases/scoring", `${name}.csv`);

  test.each([
    ["laps", "Level", { A1: 2700, B2: 2760, C3: 3600 }],
    ["yardstick", "PY", { A1: 2023, B2: 2029, C3: 2152 }],
    ["time-penalty", "ToT", { A1: 3780, B2: 3660 }],
  ])("%s", async (name, method, expected) => {
    expect(await column("Corrected (s)", "race", file(name), `Method=${method}`)).toEqual(expected);
  });

  test("place-only", async () => {
    expect(await column("Points", "race", file("place-only"), "Method=Level")).toEqual({ A1: 1, B2: 2 });
  });

  test.each([
    ["place-dsq", [], { B2: 1, C3: 2, D4: 3, A1: 5 }],
    ["place-tie", [], { A1: 1, B2: 2.5, C3: 2.5, D4: 4 }],
    ["place-shared-line", [], { "A1 Fast": 1, "C3 Fast": 2, "B2 Slow": 1, "D4 Slow": 2 }],
    ["place-scp", [], { A1: 2, B2: 2, C3: 3, D4: 4 }],
    ["same-number", ["Method=Level"], { "7 Keel A": 1, "8 Keel A": 2, "9 Keel B": 1, "7 Keel B": 2 }],
  ])("%s, as a race and as a series", async (name, settings, expected) => {
    expect(await column("Points", "race", file(name), ...settings)).toEqual(expected);
    expect(await column("Nett", "series", file(name), ...settings)).toEqual(expected);
  });
});
