import { sampleFleet } from "../../src/orc/sample-fleet";
import { parseCsv } from "../../src/tables/csv";
import { scratchsheet, textFile } from "../support/cli";
import { orcRecord, withExampleRatings } from "../support/orc-files";
import { recordsOf } from "../support/tables";

const SAILWAVE = textFile(
  "sailwave.csv",
  `RaceNo,SailNo,Class,Fleet,Rating,Start,Finish,Code
1,USA 1,J/24,A,100,18:00:00,19:00:00,
1,USA 2,J/35,A,50,18:00:00,18:58:00,
1,USA 3,J/30,A,100,18:00:00,19:10:00,
1,USA 4,J/30,A,100,18:00:00,,DNF
2,USA 1,J/24,A,100,18:00:00,19:00:00,ZFP
2,USA 2,J/35,A,50,18:00:00,,RET
`,
);
const PHRF = ["--set", "Method=PHRF ToT"];
const columns = (names) => ["--set", `Columns=${names}`];

test("race scores the chosen race of a Sailwave file", async () => {
  // 3480 s × 650 / (550 + 50) = 3770 s
  const { out } = await scratchsheet(
    "race",
    SAILWAVE,
    ...PHRF,
    "--set",
    "Race=R1",
    ...columns("Place,Sail,Class,Corrected (s)"),
  );
  expect(out).toBe(
    "Place,Sail,Class,Corrected (s)\n1,USA 1,A,3600\n2,USA 2,A,3770\n3,USA 3,A,4200\n,USA 4,A,\n",
  );
});

test("series scores the races first, with codes and penalties from the series' four entries", async () => {
  const { out } = await scratchsheet("series", SAILWAVE, ...PHRF);
  expect(parseCsv(out).map((row) => row.join("|"))).toEqual([
    "Rank|Sail|Class|1|2|Total|Nett|Notes",
    "1|USA 1|A|1|2 ZFP|3|3|",
    "2|USA 2|A|2|5 RET|7|7|",
    "3|USA 3|A|3|5 DNC|8|8|",
    "4|USA 4|A|5 DNF|5 DNC|10|10|",
  ]);
});

test.each(["Race,Sail,Points", "RaceNo,SailNo,Place"])("series adds up %s", async (headers) => {
  const file = textFile("points.csv", `${headers}\n1,A,1\n1,B,2\n2,B,1\n2,A,2\n3,A,1\n`);
  expect((await scratchsheet("series", file, "--set", "Discards=1")).out).toBe(
    "Rank,Sail,1,2,3,Total,Nett,Notes\n1,A,1,(2),1,4,2,\n2,B,2,1,(3 DNC),6,3,\n",
  );
});

test("--ratings takes ORC's file, or a table", async () => {
  const boat = { ...withExampleRatings(sampleFleet()[0]), sail: "FIN 7" };
  const orc = textFile("fleet.json", JSON.stringify({ rms: [orcRecord(boat)] }));
  const table = textFile("fleet.csv", (await scratchsheet("orc", orc)).out);
  const race = textFile("race.csv", "Sail,Elapsed (s)\n7,10000\n");
  for (const ratings of [orc, table]) {
    const { out } = await scratchsheet("race", race, "--ratings", ratings, "--set", "Method=FinRating ToT");
    expect(recordsOf(parseCsv(out))).toMatchObject([{ Rating: "0.969", "Corrected (s)": "9690" }]);
  }
  const legs = textFile("legs.csv", "Distance,Bearing,Wind direction\n7,0,0\n7,180,0\n");
  const pcs = async (...args) => {
    const { out } = await scratchsheet("race", race, "--ratings", orc, "--set", "Method=ORC PCS", ...args);
    return Number(recordsOf(parseCsv(out))[0]["Implied wind"]);
  };
  expect(await pcs("--legs", legs, "--set", "Course=constructed")).toBeCloseTo(
    await pcs("--set", "Course=WL", "--set", "Distance=14"),
    1,
  );
});

test.each([
  [["race", SAILWAVE, ...PHRF], /several races \(1, 2\)/],
  [["race", SAILWAVE, ...PHRF, "--set", "Race=3"], /no race 3/],
  [["series", SAILWAVE], /Method/],
  [["race", SAILWAVE, "--ratings"], /needs one file/],
  [["omr", SAILWAVE, "--legs", SAILWAVE], /takes no --legs/],
])("a refusal names its cause (%#)", async (args, message) => {
  expect(await scratchsheet(...args)).toEqual({
    out: "",
    errors: [expect.stringMatching(message)],
    status: 1,
  });
});
