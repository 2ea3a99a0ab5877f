// What Univer's plug-ins keep in a snapshot, each as JSON under its own name.
import type { IDataValidationRule, IWorkbookData } from "@univerjs/core";
import type { Area } from "../../src/xlsx/address";
import type { GridHighlight } from "./rules";

export interface GridTableData {
  id: string;
  name: string;
  range: Area;
  options: { showHeader?: boolean; showFooter?: boolean; tableStyleId?: string };
  filters: { tableColumnFilterList?: unknown[] };
  columns: {
    id: string;
    displayName: string;
    dataType: string;
    formula: string;
    meta: object;
    style: object;
  }[];
  meta?: { style?: string; showTotals?: boolean; showFilterButton?: boolean };
}

/** Names are kept by their own ids, and the others by their sheet's. */
export interface Resources {
  names: Record<string, { id: string; name: string; formulaOrRefString: string; localSheetId?: string }>;
  tables: Record<string, { tables: GridTableData[]; tableFilteredOutRows: unknown[] } | undefined>;
  validations: Record<string, IDataValidationRule[] | undefined>;
  highlights: Record<string, GridHighlight[] | undefined>;
}

const PLUG_INS: Record<keyof Resources, string> = {
  names: "SHEET_DEFINED_NAME_PLUGIN",
  tables: "SHEET_TABLE_PLUGIN",
  validations: "SHEET_DATA_VALIDATION_PLUGIN",
  highlights: "SHEET_CONDITIONAL_FORMATTING_PLUGIN",
};
const KINDS = Object.keys(PLUG_INS) as (keyof Resources)[];

/** The `localSheetId` of a name that the whole workbook knows. */
export const WHOLE_WORKBOOK = "AllDefaultWorkbook";

export function readResources({ resources = [] }: IWorkbookData): Resources {
  const dataOf = (kind: keyof Resources): string =>
    resources.find(({ name }) => name === PLUG_INS[kind])?.data || "{}";
  return Object.fromEntries(KINDS.map((kind) => [kind, JSON.parse(dataOf(kind))])) as Record<
    keyof Resources,
    never
  >;
}

export function writeResources(resources: Resources): IWorkbookData["resources"] {
  return KINDS.map((kind) => ({ name: PLUG_INS[kind], data: JSON.stringify(resources[kind]) }));
}
