// Damages sound files at random. A reader may refuse one, but only with a message for the user.
import fc from "fast-check";
import { certificatesTable } from "../../src/certificates/table";
import { typesInText } from "../../src/finrating/boat-types/import";
import { sampleRegister } from "../../src/omr/sample-fleet";
import { readCertificates } from "../../src/orc/read";
import { sampleFleet } from "../../src/orc/sample-fleet";
import { planImport } from "../../src/sailwave/import";
import { raceTable } from "../../src/scoring/race/table";
import { fromSailwave } from "../../src/sailwave/tables";
import { scoreFinishes } from "../../src/scoring/series/finishes";
import { seriesTable, standingsTable } from "../../src/scoring/series/table";
import { readScoringSettings } from "../../src/scoring/settings";
import { parseCsv, toCsv } from "../../src/tables/csv";
import { decodeText } from "../../src/tables/decode";
import { attempt, InputError } from "../../src/tables/input-error";
import { MAX_FILE_BYTES, MAX_ROWS } from "../../src/tables/limits";
import { sampleTypes } from "../finrating/boat-types/sample";
import { bring } from "../register/matching/support";
import { FUZZ, unsoundIn } from "../support/fuzz";
import { allowanceGrid, orcJson } from "../support/orc-files";
import { smallRegatta } from "../support/small-regatta";

const [certificate] = sampleFleet();
const join = (grid, between = ","): string => grid.map((row) => `${row.join(between)}\n`).join("");
const text = (bytes): string => decodeText(bytes, () => {});
const cells = (bytes) => parseCsv(text(bytes));

function certificates(bytes) {
  const found = readCertificates(bytes);
  return [found.skipped, found.warnings, toCsv(certificatesTable(found.certificates))];
}

const OMR = [["Method", "OMR"]];
const SAILWAVE =
  "RaceNo,SailNo,Fleet,Rating,Start,Finish,Code\n3,AUS 1,A,0.9,18:00:00,19:00:05,\n3,AUS 2,A,0.8,18:00:00,,DNF\n";
const ORC_CSV =
  "NAT,SAILNUMB,NAME,DD_MM_yyYY HH:MM:SS,GPH,UP6,UP8,D6,D8\nFIN,1,Aava,02 01 2026 12:00:00,650.5,1100.5,900.5,1050.5,850.5\n";
const RMS =
  "NATCERTN.FILE_ID SAILNUMB NAME DD_MM_yyYY HH:MM:SS GPH UP6 UP8\nFIN000001A1      FIN-1    Aava 02 01 2026 12:00:00 650.5 1100.5 900.5\n";

const READERS: [string, string, (bytes: Uint8Array) => unknown][] = [
  ["ORC's JSON", orcJson([certificate]), certificates],
  ["ORC's CSV", ORC_CSV, certificates],
  ["an .rms file", RMS, certificates],
  ["our certificates table", toCsv(certificatesTable([certificate])), certificates],
  ["pasted allowances", join(allowanceGrid(certificate), " "), certificates],
  ["boat types", join(sampleTypes()), (bytes) => typesInText(text(bytes))],
  [
    "boat types between spaces",
    join(
      sampleTypes().map((row) => row.slice(0, 4)),
      " ",
    ),
    (bytes) => typesInText(text(bytes)),
  ],
  [
    "a workbook to bring",
    join(
      sampleRegister(46_000)
        .slice(0, 3)
        .map((row) => row.slice(0, 14)),
    ),
    (bytes) => bring(cells(bytes).map((row) => row.join("|"))).brought,
  ],
  ["a Sailwave import", SAILWAVE, (bytes) => planImport(smallRegatta(), cells(bytes), true)],
  ["finishes", SAILWAVE, (bytes) => toCsv(raceTable(fromSailwave(cells(bytes)), OMR))],
  [
    "a season",
    SAILWAVE,
    (bytes) => {
      const settings = readScoringSettings(OMR);
      return toCsv(standingsTable(scoreFinishes(fromSailwave(cells(bytes)), settings, undefined, []).series));
    },
  ],
  [
    "points",
    "Race,Sail,Points,Code\n1,A,1,\n1,B,,DNF\n2,A,,RDG\n2,B,1.5,\n",
    (bytes) => toCsv(seriesTable(cells(bytes))),
  ],
];

const piece = fc.oneof(
  fc.constantFrom(
    ...'" , ; \t \n \0 - : . 0 [ } | ``` 1e999 99999999999 null #N/A Total constructor'.split(" "),
    "",
    " ",
  ),
  fc.uint8Array({ maxLength: 3 }),
);
const damage = fc.array(fc.tuple(fc.nat(9999), fc.nat(12), piece), { minLength: 1, maxLength: 4 });

function damaged(file: string, edits): Buffer {
  return edits.reduce((bytes, [place, lost, added]) => {
    const at = (place * 7919) % (bytes.length + 1);
    return Buffer.concat([bytes.subarray(0, at), Buffer.from(added), bytes.subarray(at + lost)]);
  }, Buffer.from(file));
}

test.each(READERS)("%s", (_, file, read) => {
  expect(unsoundIn(read(Buffer.from(file)))).toEqual([]);
  fc.assert(
    fc.property(damage, (edits) => {
      const result = attempt(() => read(damaged(file, edits)));
      expect(unsoundIn(result instanceof InputError ? result.message : result)).toEqual([]);
    }),
    FUZZ,
  );
});

describe("limits", () => {
  test("a file", () => {
    expect(() => decodeText(new Uint8Array(MAX_FILE_BYTES + 1))).toThrow("larger than 100 MB");
  });

  test.each([
    ["a table", () => seriesTable(parseCsv(`Race,Sail,Points\n${"1,A,1\n".repeat(MAX_ROWS + 1)}`))],
    ["JSON", () => readCertificates(Buffer.from(JSON.stringify({ rms: Array(MAX_ROWS + 1).fill({}) })))],
  ])("the rows of %s", (_, read) => {
    expect(read).toThrow("more than 50000 rows");
  });
});
