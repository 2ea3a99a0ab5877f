// Univer with all that a user sees of it.
import { mergeLocales } from "@univerjs/core";
import { UniverSheetsConditionalFormattingPreset } from "@univerjs/preset-sheets-conditional-formatting";
import conditionalText from "@univerjs/preset-sheets-conditional-formatting/locales/en-US";
import { UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import coreText from "@univerjs/preset-sheets-core/locales/en-US";
import { UniverSheetsDataValidationPreset } from "@univerjs/preset-sheets-data-validation";
import validationText from "@univerjs/preset-sheets-data-validation/locales/en-US";
import { UniverSheetsTablePlugin, UniverSheetsTableUIPlugin } from "@univerjs/preset-sheets-table";
import tableText from "@univerjs/preset-sheets-table/locales/en-US";

export const text = mergeLocales(coreText, tableText, validationText, conditionalText);

export const plugins: ReturnType<typeof UniverSheetsCorePreset>["plugins"] = [
  ...UniverSheetsCorePreset({
    container: "grid",
    ribbonType: "simple",
    sheets: { disableForceStringAlert: true, disableForceStringMark: true },
  }).plugins,
  // The preset for tables draws each one's name over the cells above it.
  UniverSheetsTablePlugin,
  [UniverSheetsTableUIPlugin, { hideAnchor: true }],
  ...UniverSheetsDataValidationPreset({ showEditOnDropdown: false, showSearchOnDropdown: false }).plugins,
  ...UniverSheetsConditionalFormattingPreset().plugins,
];
