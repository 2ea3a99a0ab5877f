import fs from "node:fs";
import path from "node:path";
import { OMR } from "../../../src/omr/rule";
import { rateRegister } from "../../../src/register/rate";
import { writeWorkbook } from "../../../src/xlsx/write/workbook";
import { formsWorkbook } from "../../../taskpane/omr/forms/forms";
import { fullyRiggedBoat, registerOf } from "../../support/omr-boats";
import { gridOf } from "../../support/open-register";
import { describeLibreOffice, throughLibreOffice, validatorFaults } from "../../support/xlsx";

const png = fs.readFileSync(path.join(__dirname, "../../../assets/icon-32.png"));
const MORE = {
  Boat: "=Tern",
  Owner: "An owner",
  WM: "",
  WE: "",
  "Load cell 1": 4600,
  "Tank contents": 100,
  "Weighed items": "Life raft 32; Dinghy 48",
  "Second length": 12.01,
};
const [{ record }] = rateRegister(OMR, registerOf([{ ...fullyRiggedBoat(), ...MORE }]), {});
const [blank, filled] = [{}, record].map((each) => formsWorkbook({ record: each, pngOf: () => png }));
const valuesOf = ({ sheets }) => sheets.flatMap(({ cells }) => cells.map(({ value }) => value));
const lineOf = (workbook, sheet, start) =>
  gridOf(workbook, sheet)
    .find((row) => row?.[0]?.value === start)
    .slice(2)
    .flatMap((cell) => cell?.value ?? []);

test("blank forms have no figure, and a box for every measurement of every sail", () => {
  expect(valuesOf(blank).filter((value) => typeof value === "number")).toEqual([]);
  expect(blank.sheets.map(({ pictures }) => pictures.length)).toEqual([1, 1, 3, 0]);
  const measured = Object.keys(record).filter((key) => key.includes(".") && record[key] !== undefined);
  const written = filled.sheets
    .slice(1, 3)
    .flatMap(({ cells }) => cells.flatMap(({ value }) => (typeof value === "number" ? value : [])));
  expect(written.sort()).toEqual(measured.map((key) => record[key]).sort());
});

test("a boat's forms have both her lengths, her HCE, her weighing and her items", () => {
  expect(lineOf(filled, "Hull and weight", "LOA")).toEqual([12, 12.01]);
  // §5: 2.5 % of 12 m. §6.1: 4600 − 100.
  expect(["HCE", "WM"].map((name) => lineOf(filled, "Hull and weight", name))).toEqual([[0.3], [4500]]);
  expect(lineOf(filled, "Inventory", "Dinghy")).toEqual([48]);
  expect(
    valuesOf(filled).filter((value) => value === "Owner: An owner" || value === "=Tern, AUS 1234"),
  ).toHaveLength(8);
});

test("the file is valid", () => {
  expect(validatorFaults(writeWorkbook(blank), writeWorkbook(filled))).toEqual([]);
});

describeLibreOffice("through LibreOffice", () => {
  test("the forms print on four pages", () => {
    expect(
      String(throughLibreOffice(writeWorkbook(filled), "xlsx", "pdf")).match(/\/Type ?\/Page\b/g),
    ).toHaveLength(4);
  });
});
