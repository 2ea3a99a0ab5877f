// §3.4, §6.1: the measurement and inventory forms, as a workbook of their own, to print or to send to a measurer.
import { LENGTHS_APART } from "../../../src/omr/complete";
import { itemsIn } from "../../../src/omr/equipment";
import { FIELDS, type OmrRecord } from "../../../src/omr/fields";
import { HCE_SHARE } from "../../../src/omr/length";
import { netWeight } from "../../../src/omr/load-cells";
import { sailFieldKey, type SailName, SAILS } from "../../../src/omr/sail-fields";
import { numberFormat } from "../../../src/tables/appearance";
import type { Value } from "../../../src/tables/cells";
import { fieldLabel } from "../../../src/tables/field-text";
import type { Field } from "../../../src/tables/fields";
import { localName, t, translate } from "../../../src/text/language";
import { portableWorkbook } from "../../../src/xlsx/entries";
import type { Sheet, Workbook } from "../../../src/xlsx/workbook";
import type { Drawing } from "../../registers/form/drawing";
import { OMR_DRAWINGS } from "../diagrams";
import { type Box, FormPage } from "./page";

type Key = keyof OmrRecord;

export interface Filling {
  /** Empty for blank forms. */
  record: OmrRecord;
  pngOf(drawing: Drawing): Uint8Array;
}

const INVENTORY_ROWS = 18;
const LEAST_ITEM_ROWS = 7;

function textOf(record: OmrRecord, key: Key): string {
  const value = record[key] ?? "";
  return FIELDS[key].choices ? localName(String(value)) : String(value);
}

function boxOf(record: OmrRecord, key: Key): Box {
  const { kind, decimals = 2 }: Field = FIELDS[key];
  return {
    value: record[key] as Value | undefined,
    format: numberFormat(kind === "date" ? "date" : decimals),
  };
}

function wordsFor(field: Field): string {
  return `${fieldLabel(field)}${field.unit ? `, ${field.unit}` : ""}. ${translate(field.help)}`;
}

function addField(page: FormPage, record: OmrRecord, key: Key, ...more: Box[]): void {
  const field: Field = FIELDS[key];
  page.line(/^[A-Z]+$/.test(field.header) ? localName(field.header) : "", wordsFor(field), [
    boxOf(record, key),
    ...more,
  ]);
}

function formOf(name: string, title: string, record: OmrRecord, fill: (page: FormPage) => void): Sheet {
  const page = new FormPage(name, title);
  page.wideLine(t`Boat and sail number`, [record.boat, record.sail].filter(Boolean).join(", "));
  fill(page);
  page.signatures(
    (["measurer", "owner"] as const).map((key) => [localName(FIELDS[key].header), textOf(record, key)]),
  );
  return page.sheet();
}

function addHull(page: FormPage, { record, pngOf }: Filling): void {
  for (const key of ["design", "club", "division"] as const)
    page.wideLine(fieldLabel(FIELDS[key]), textOf(record, key));
  page.diagrams([OMR_DRAWINGS.Hull!], pngOf);
  page.heading(`${translate(FIELDS.loa.group!)} (§5)`, [t`Measured`, localName(FIELDS.secondLength.header)]);
  const loa = `C${page.nextRow}`;
  const { loa: hull = 0, loaa = 0, secondLength = 0 } = record;
  const isAmas = Math.abs(loaa - secondLength) < Math.abs(hull - secondLength) && loaa >= hull;
  addField(page, record, "loa", boxOf(isAmas ? {} : record, "secondLength"));
  addField(page, record, "loaa", boxOf(isAmas ? record : {}, "secondLength"));
  page.smallPrint(
    t`For a new rating, have someone else measure the longest hull again. Scratchsheet queries two lengths that are over ${LENGTHS_APART * 100} cm apart.`,
  );
  const hce = { formula: `IF(N(${loa})>0,ROUND(${HCE_SHARE}*${loa},2),"")`, format: "0.00" };
  page.line("HCE", t`Height, m: 2.5 % of LOA. Mark stem and stern this far above the water.`, [hce]);
  for (const key of ["foc", "aoc", "boa"] as const) addField(page, record, key);
  for (const key of ["boards", "propellers"] as const)
    page.wideLine(
      `${fieldLabel(FIELDS[key])}: ${FIELDS[key].choices!.map(localName).join(" / ")}`,
      textOf(record, key),
    );
}

function addWeighing(page: FormPage, record: OmrRecord): void {
  page.heading(`${translate(FIELDS.wm.group!)} (§6)`);
  const row = page.nextRow;
  const cells = (["cell1", "cell2", "cell3"] as const).map((key) => boxOf(record, key));
  page.line("", t`Load cells, kg: one on the crane, or three under a trolley.`, cells);
  for (const key of ["trolley", "tanks"] as const) addField(page, record, key);
  const formula = `IF(COUNT(C${row}:E${row})>0,N(C${row})+N(D${row})+N(E${row})-N(C${row + 1})-N(C${row + 2}),"")`;
  const isTyped = record.wm !== undefined && record.wm !== netWeight(record);
  const wm = isTyped ? boxOf(record, "wm") : { formula, format: "0" };
  page.line("WM", t`Measured weight, kg: the load cells, less trolley and tanks. No crew or WE items.`, [wm]);
  page.line("", fieldLabel(FIELDS.weighed), [boxOf(record, "weighed")]);
  page.line("", t`Usual crew: their number (NC), and their weight together (WCD), kg.`, [
    boxOf(record, "nc"),
    boxOf(record, "wcd"),
  ]);
}

/** Sails of one shape, each in a column. */
function addSails(page: FormPage, { record, pngOf }: Filling, sails: readonly SailName[]): void {
  const groups = sails.map((sail) => SAILS[sail].group);
  page.diagrams([...new Set(groups.map((group) => OMR_DRAWINGS[group]!))], pngOf);
  page.heading(
    t`Measurements`,
    groups.map((group) => translate(group)),
  );
  for (const part of [...Object.keys(SAILS[sails[0]].shape), "MAM", "area"]) {
    const keys = sails.map((sail) => sailFieldKey(sail, part));
    if (keys[0] in FIELDS)
      page.line(
        part === "area" ? "" : part,
        wordsFor(FIELDS[keys.at(-1)!]),
        keys.map((key) => boxOf(record, key)),
      );
  }
}

function addInventory(page: FormPage, record: OmrRecord): void {
  page.wideLine(t`The category of race that she is equipped for`, "");
  page.heading(t`Movable equipment, weighed in WM (§6.1)`, [t`Where stowed`, "", t`Checked`]);
  for (let row = 0; row < INVENTORY_ROWS; row++) page.item("", "", "");
  page.heading(t`WE items, weighed one by one and not in WM (§6.2)`, [
    t`Weight, kg`,
    "",
    t`Aboard at the event`,
  ]);
  const items = itemsIn(record.items);
  const listed = items.length === 0 && record.we ? [{ name: t`All together`, weight: record.we }] : items;
  for (let row = 0; row < Math.max(LEAST_ITEM_ROWS, listed.length); row++)
    page.item(listed[row]?.name ?? "", listed[row]?.weight, "");
  page.smallPrint(
    t`She was weighed dry, with tanks empty or pressed up, and without crew, kit, food or drink. What is weighed in WM stays aboard while she races. Keep a signed copy aboard.`,
  );
}

export function formsWorkbook(filling: Filling): Workbook {
  const { record } = filling;
  const measurement = (name: string, fill: (page: FormPage) => void): Sheet =>
    formOf(name, t`OMR measurement form: ${name}`, record, fill);
  return portableWorkbook([
    measurement(t`Hull and weight`, (page) => {
      addHull(page, filling);
      addWeighing(page, record);
    }),
    measurement(t`Mainsails`, (page) => addSails(page, filling, ["main", "mizzen", "secondMain"])),
    measurement(t`Other sails`, (page) => {
      addSails(page, filling, ["genoa", "staysail", "drifter"]);
      addSails(page, filling, ["spinnaker", "screacher", "smallScreacher"]);
    }),
    formOf(t`Inventory`, t`OMR inventory form`, record, (page) => addInventory(page, record)),
  ]);
}
