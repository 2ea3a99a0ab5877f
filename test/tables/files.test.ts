import { parseCsv, toCsv } from "../../src/tables/csv";
import { decodeText, decodingText } from "../../src/tables/decode";
import { withoutPauses } from "../../src/tables/pausable";

describe("decoding", () => {
  const text = "Boat;LOA\nMyrskylintu Ä;9,5";
  test.each([
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["big-endian UTF-16 without a mark", Buffer.from(text, "utf16le").swap16()],
    ["Windows-1252", Buffer.from(text, "latin1")],
  ])("%s", (_, bytes) => {
    expect(decodeText(bytes)).toBe(text);
  });

  test("Windows-1252 has letters where Latin-1 has none", () => {
    expect(decodeText(Uint8Array.of(0x8a, 0x61, 0x92, 0x73))).toBe("Ša’s");
  });

  test("Western names pass, and another alphabet's code page is refused", () => {
    const western = "Hääyö;Jäääänet;Conceição;Ægir;ÅÄÖ 1;m²";
    expect(decodeText(Buffer.from(western, "latin1"))).toBe(western);
    // "Мир" and "Волна" in Windows-1251.
    for (const name of ["\xcc\xe8\xf0", "\xc2\xee\xeb\xed\xe0"])
      expect(() => decodeText(Buffer.from(`Boat\n${name}`, "latin1"))).toThrow(/Line 2 .* code page/);
  });

  test.each([
    ["", /empty/],
    ["PK\x03\x04", /workbook/],
    ["%PDF-1.7", /PDF/],
    ["\x89PNG\0\0\x01\x02", /not a text file/],
  ])("refuses %j", (bytes, message) => {
    expect(() => decodeText(Buffer.from(bytes, "latin1"))).toThrow(message);
  });
});

describe("CSV", () => {
  test.each([
    "Boat;LOA\r\nAava;9,5\r\n",
    "Boat\tLOA\nAava\t9,5",
    'Boat,LOA\rAava,"9,5"',
    "sep=;\nBoat;LOA\nAava;9,5",
    "Ratings, spring, draft\nBoat;LOA\nAava;9,5",
  ])("finds the delimiter of %j", (text) => {
    expect(parseCsv(text).slice(-2)).toEqual([
      ["Boat", "LOA"],
      ["Aava", "9,5"],
    ]);
  });

  test("refuses a quotation that never ends", () => {
    expect(() => parseCsv('Boat,LOA\n"Aava,9')).toThrow("Row 2");
  });

  test("keeps text from running as a formula, and reads it back", () => {
    const columns = [
      { header: "Boat" },
      { header: "Rating", format: 4 },
      { header: "Issued", format: "date" },
    ];
    const csv = toCsv({
      columns,
      rows: [
        ["=1+1", -0.5, 42454],
        ["A, B", 0.123456, ""],
      ],
    });
    expect(csv).toBe(`Boat,Rating,Issued\n'=1+1,-0.5000,2016-03-25\n"A, B",0.123456,\n`);
    expect(parseCsv(csv)[1][0]).toBe("=1+1");
  });
});

test.each(["utf8", "utf16le", "latin1"] as const)(
  "a large file in %s is decoded whole, in pieces",
  (encoding) => {
    // In UTF-8, the two bytes of ä lie on either side of the first piece's end.
    const text = `${"a".repeat(3_999_999)}äiti`;
    const decoded = withoutPauses(decodingText(Buffer.from(text, encoding)));
    expect([decoded.length, decoded.slice(-6)]).toEqual([text.length, "aaäiti"]);
  },
);
