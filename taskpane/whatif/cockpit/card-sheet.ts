import { t } from "../../../src/text/language";
import type { Card } from "../../../src/whatif/cockpit-card";
import type { SheetPlan } from "../../sheets/plan";
import { printableSheet } from "../../sheets/printable";

/** More rivals than this print larger on an upright page. */
const LANDSCAPE_ROWS = 25;

/** Values only, on one page. */
export function cardSheet({ title, lines, warnings, tables }: Card): SheetPlan {
  const sheet = printableSheet({ name: t`Cockpit card`, title, lines, warnings, tables });
  const rivals = tables.reduce((sum, { table }) => sum + table.rows.length, 0);
  return { ...sheet, print: { ...sheet.print, onePage: true, landscape: rivals <= LANDSCAPE_ROWS } };
}
