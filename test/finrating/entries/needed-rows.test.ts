import { entryList } from "../../../src/finrating/entries/entry-list";
import { LISTED_KEYS, neededCertificates, OWNER_KEYS } from "../../../src/finrating/entries/needed-rows";
import { entriesTable } from "../../../src/finrating/entries/tables";
import { CERTIFICATE_FIELDS } from "../../../src/orc/table";
import { toGrid } from "../../../src/tables/results";
import { columnsOfFields, gridOf } from "../../support/tables";

const SETTINGS = [["First start", "2026-06-13 11:00"]];
const certificate = (Ref: string, Sail: string, Boat: string, more = {}) => ({
  ...{ Ref, Sail, Boat, FinRating: 0.9, Family: "ORC", Issued: "2026-04-01" },
  ...{ Type: "Kuikka 27", Country: "FIN", "File ID": "", GPH: 650, ...more },
});
const CERTIFICATES = gridOf([
  certificate("A1", "FIN-1", "Aalto"),
  certificate("A2", "FIN-1", "Aalto", { Family: "DH" }),
  certificate("B1", "FIN-20", "Bore", { "File ID": "F20" }),
  certificate("B2", "FIN-21", "Bore", { "File ID": "F20", Issued: "2026-05-01", FinRating: 0.95 }),
  certificate("C1", "FIN-300", "Cirrus"),
  certificate("D1", "EST-300", "Delta", { Country: "EST" }),
  certificate("E1", "44", "Eol"),
  certificate("F1", "55", "Fram", { Country: "NOR" }),
  certificate("0123", "", "Gale"),
]);

function needed(entries) {
  return neededCertificates(entries, columnsOfFields(CERTIFICATES, CERTIFICATE_FIELDS, OWNER_KEYS));
}

describe.each([
  ["her sail number, with her other family", { Sail: "fin 01" }, ["A1", "A2"]],
  ["her old sail number, with the certificate that replaced it", { Sail: "FIN-20" }, ["B1", "B2"]],
  ["a bare number that two boats share", { Sail: "300" }, ["C1", "D1"]],
  ["a bare number and a name", { Sail: "300", Boat: "delta" }, ["C1", "D1"]],
  ["a whole number that her certificate has bare", { Sail: "FIN-44" }, ["E1"]],
  ["a number that is bare in another country, which is suggested", { Sail: "FIN-55" }, ["F1"]],
  ["a reference number that Excel made a number of", { Sail: "FIN-1", Ref: 123 }, ["0123"]],
  ["an unknown reference number", { Sail: "FIN-1", Ref: "Z9" }, []],
  ["an unknown sail number", { Sail: "FIN-9" }, []],
  ["her name alone", { Sail: "TBA", Boat: "Gale" }, ["0123"]],
  ["another boat's name", { Sail: "FIN-300", Boat: "Eol" }, ["C1", "E1"]],
  ["a number that she refuses", { Sail: "FIN-300", Boat: "Hile", "Same boat": "no" }, ["C1"]],
])("an entry by %s", (_, entry, refs) => {
  const entries = gridOf([entry]);

  test("needs the header and those certificates", () => {
    const rows = CERTIFICATES.filter((_, at) => needed(entries)[at]);
    expect(rows.map(([ref]) => ref)).toEqual(["Ref", ...refs]);
  });

  test("is listed from them as from the whole table", () => {
    const listed = (certificates) => toGrid(entriesTable(entryList(entries, SETTINGS, certificates)));
    const narrow = columnsOfFields(CERTIFICATES, CERTIFICATE_FIELDS, LISTED_KEYS);
    expect(listed(narrow.filter((_, at) => needed(entries)[at]))).toEqual(listed(CERTIFICATES));
  });
});

test("an empty FinRating that can't be worked out says how to get it back", () => {
  const certificates = gridOf([certificate("A1", "FIN-1", "Aalto", { FinRating: "" })]);
  const [row] = entryList(gridOf([{ Sail: "FIN-1" }]), SETTINGS, certificates).rows;
  expect(row!.flags.map((note) => note.text())).toEqual([expect.stringMatching(/is empty.*import/)]);
});
