import { certificatesTable } from "../../src/certificates/table";
import { readCertificates, readCertificateText } from "../../src/orc/read";
import { sampleFleet } from "../../src/orc/sample-fleet";
import { toCsv } from "../../src/tables/csv";
import { allowanceGrid, orcJson, orcRecord, withExampleRatings } from "../support/orc-files";

// All boats here are made up.
const fleet = sampleFleet();
const [first, second] = fleet;
const readRecords = (...rms) => readCertificateText(JSON.stringify({ rms }));

describe("JSON", () => {
  test("gives back what was written, to the second, and no club", () => {
    const written = withExampleRatings(first);
    const { certificates } = readCertificates(Buffer.from(orcJson([written])));
    expect(certificates).toEqual([{ ...written, vppYear: undefined }]);
  });

  test("survives a raw control character in a string", () => {
    const text = orcJson([first]).replace("Aallotar", "Aallo\u0002\ntar");
    expect(readCertificateText(text).certificates[0].boat).toBe("Aallo tar");
  });

  test("survives a stray byte, and takes a time stamp's offset into account", () => {
    const text = orcJson([fleet[9]]).slice(1).replace("12:00:00.789Z", "15:00:00+03:00");
    const bytes = Buffer.from(text);
    bytes[bytes.indexOf("Made-up")] = 0xff;
    expect(readCertificates(bytes).certificates[0]).toMatchObject({
      boat: "Jääkuikka",
      issued: fleet[9].issued,
    });
  });

  test("skips each bad record with its reason, and keeps the rest", () => {
    const record = orcRecord(first);
    const found = readRecords(
      null,
      { ...record, Allowances: { WindSpeeds: [6, 8], Beat: [900] } },
      { ...record, Allowances: { WindSpeeds: [6, 8], Beat: [900, "fast"] } },
      { RefNo: "EMPTY", Allowances: null },
      orcRecord(second),
    );
    expect(found.certificates.map(({ boat }) => boat)).toEqual(["Brisa"]);
    expect(found.skipped.map(({ name, reason }) => ({ name, reason: reason.text() }))).toEqual([
      { name: "Certificate 1", reason: "This entry is not a certificate." },
      { name: "FIN-90101 Aallotar (SAMPLE00001)", reason: "Beat VMG has 1 values for 2 wind speeds." },
      { name: expect.any(String), reason: 'Beat VMG 8 kt is "fast"; expected a number.' },
      { name: "EMPTY", reason: "It has no ratings and no time allowances." },
    ]);
  });

  test("takes nulls as missing, and leaves out a bad single number with a note", () => {
    const record = { ...orcRecord(first), SailNo: null, Family: null, IssueDate: null, CDL: -3 };
    const [read] = readRecords(record).certificates;
    expect(read).toMatchObject({ sail: "", family: "ORC", issued: undefined, numbers: { cdl: undefined } });
    expect(read.notes.map((note) => note.text())).toEqual([
      "CDL is -3 m; expected 1 to 150 m. It was left out.",
    ]);
  });

  test("a multihull has a note and no FinRating", () => {
    const Allowances = {
      ...first.allowances.rows,
      WindSpeeds: first.allowances.windSpeeds,
      WindAngles: [60, 70, 90, 120, 150],
    };
    const [row] = certificatesTable(readRecords({ ...orcRecord(first), Allowances }).certificates).rows;
    expect(row.slice(2, 7)).toEqual(["Aallotar", "", "", "", ""]);
    expect(row.at(-1)).toMatch(/multihull has no FinRating/);
  });
});

describe("CSV and .rms", () => {
  const HEADER =
    "NAT,SAILNUMB,NAME,C_Type,Family,D,DD_MM_yyYY HH:MM:SS,DA,ReferenceNo,GPH,UP4,UP24,R604,R6024,DA4,D4";
  const LINE =
    "FIN,3-4,=1+1,DH,CLUB,C,02 01 2026 12:00:00,0.13,04590004860,650.,1400.5,700.5,850.5,0.0,140.5,1450.5";

  test("tells the look-alike columns apart", () => {
    const [read] = readCertificateText(`${HEADER}\n${LINE}\n`).certificates;
    // 1 January 2026 is day 46023.
    expect(read).toMatchObject({
      ref: "04590004860",
      sail: "3-4",
      boat: "=1+1",
      family: "DH",
      issued: 46024.5,
    });
    expect(read.allowances).toEqual({
      windSpeeds: [4, 24],
      rows: {
        Beat: [1400.5, 700.5],
        R60: [850.5, undefined],
        GybeAngle: [140.5, undefined],
        Run: [1450.5, undefined],
      },
    });
  });

  test("reads semicolons and decimal commas", () => {
    const text = `${HEADER}\n${LINE}\n`;
    expect(readCertificateText(text.replaceAll(",", ";").replaceAll(".", ","))).toEqual(
      readCertificateText(text),
    );
  });

  test.each([3, 20])("refuses a file that lacks its last %i characters", (lost) => {
    expect(() => readCertificateText(`${HEADER}\n${LINE}\n${LINE.slice(0, -lost)}`)).toThrow(/cut off/);
  });

  test("skips a line whose values have shifted", () => {
    const { certificates, skipped } = readCertificateText(
      `${HEADER}\n${LINE.replace("=1+1", "A,B")}\n${LINE}\n`,
    );
    expect(certificates).toHaveLength(1);
    expect(skipped[0].reason.text()).toBe("Its line has 17 values for 16 columns.");
  });

  test.each([
    ["latin1", "Hyökyaalto  "],
    ["utf8", "Hyökyaalto  "],
    ["utf8", "Hyökyaalto "],
  ])("reads fixed-width names in %s", (encoding, name) => {
    const text = [
      "NATCERTN.FILE_ID SAILNUMB    NAME        TYPE    C_Type   D CREW DD_MM_yyYY HH:MM:SS  GPH   UP8 ReferenceNo",
      `FIN123456F77     FIN   77    ${name}Luoto 26CLUB     C  400 30 01 2012 15:18:58 634.7  854.6 FIN0001\r\n`,
    ].join("\r\n");
    expect(readCertificates(Buffer.from(text, encoding as BufferEncoding)).certificates).toMatchObject([
      {
        ref: "FIN0001",
        bin: "F77",
        sail: "FIN 77",
        boat: "Hyökyaalto",
        type: "Luoto 26",
        family: "ORC",
        numbers: { gph: 634.7, crewWeight: 400 },
      },
    ]);
  });

  test("our own CSV reads back unchanged", () => {
    const mixed = { ...second, published: { base: { tod: 600, tot: 1 }, light: {}, heavy: {} } };
    const odd = { ...withExampleRatings(first), boat: "+BRAVISSIMO", ref: "04590004860" };
    const table = certificatesTable([odd, mixed, ...fleet.slice(2)]);
    expect(certificatesTable(readCertificateText(toCsv(table)).certificates)).toEqual(table);
  });
});

describe("a pasted table", () => {
  const grid = allowanceGrid(first);
  const knots = grid.map((row) =>
    row.map((cell) => (typeof cell === "number" ? (3600 / cell).toFixed(2) : cell)),
  );
  const text = (rows, between = " ") => rows.map((row) => row.join(between)).join("\r\n");

  test.each([" ", "\t", ",", ";", "\n"])("is read with %j between its cells", (between) => {
    const { certificates, warnings } = readCertificateText(
      `Time Allowances in secs/NM\n${text(grid, between)}`,
    );
    expect(certificates).toMatchObject([{ ref: "", sail: "", boat: "" }]);
    expect(first.allowances).toMatchObject(certificates[0].allowances);
    expect(Object.keys(certificates[0].allowances.rows)).toHaveLength(12);
    expect(warnings).toEqual([]);
  });

  test("warns of knots, unless the allowances are there too", () => {
    expect(readCertificateText(text(knots)).warnings).toMatchObject([
      { code: "orc.fromKnots", severity: "warning" },
    ]);
    expect(readCertificateText(`${text(knots)}\n${text(grid)}\nAll purpose 568.0 1.0563`)).toEqual(
      readCertificateText(text(grid)),
    );
  });

  test("is refused with a value missing, or with two boats", () => {
    const short = grid.map((row) => (row[0] === "60°" ? row.slice(0, -1) : row));
    expect(() => readCertificateText(text(short))).toThrow("60° has 8 values for 9 wind speeds.");
    expect(() => readCertificateText(text([...grid, ...allowanceGrid(second)]))).toThrow(
      /more than one table/,
    );
  });
});

test.each([
  ["", /empty/],
  ['{"rms":[]}', /only active certificates/],
  ["<!DOCTYPE html><h1>502</h1>", /web page/],
  [orcJson(fleet).slice(0, 5000), /cut off/],
  ['{"rms": [oops]}', /not valid JSON/],
  ['{"name":"other"}', /no "rms" list/],
  ["Sail,Finish\n1,12:00\n", /No ORC certificates were recognised/],
  ["%PDF-1.7", /PDF/],
])("names the cause of bad file %#", (text, cause) => {
  expect(() => readCertificates(Buffer.from(text))).toThrow(cause);
});
