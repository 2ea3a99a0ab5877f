import "./page.css";
import { type PageLanguage, t } from "../src/text/language";
import { control } from "./control";
import { followDateSystem } from "./excel/functions";
import { registerFunctions } from "./functions/register";
import { watchCalculation } from "./grid/calculation";
import { showCellNotes } from "./grid/cell-note";
import { watchChanges } from "./grid/changes";
import { keepEditorAlive } from "./grid/editor";
import { workOutOnlyWhatIsNeeded } from "./grid/interpreter";
import { mendLexer } from "./grid/lexer";
import { keepRulesOutOfCells, workOutRulesAsShown } from "./grid/rule-formulas";
import { takeShortcuts } from "./grid/shortcuts";
import { compareWithoutIndex } from "./grid/value-index";
import { watchRowHeights } from "./grid/row-heights";
import { guardProtectedSheets } from "./grid/sheets";
import { showAsExcelDoes } from "./grid/shown";
import { lookForOtherSpillsOnce } from "./grid/spills";
import { watchPasting, watchTables } from "./grid/tables";
import { countBlankAsUnique } from "./grid/unique";
import { openWorkbook } from "./grid/univer";
import { restore } from "./keeping/desk";
import { busy } from "./keeping/dom";
import { showTitleBar } from "./keeping/title-bar";
import { holdingBatches } from "./office/bridge";
import { watchEdits } from "./office/events";
import { loadPane } from "./office/pane";
import { options } from "./options";

declare global {
  interface Window {
    sandbox: typeof control;
    /** The add-in's phrasebook, which the page loads first. */
    scratchsheetLanguage?: PageLanguage;
  }
}

window.sandbox = control;
const language = /^fi\b/i.test(options.language) ? "fi" : "en";
if (window.scratchsheetLanguage) window.scratchsheetLanguage.language = () => language;
document.documentElement.lang = language;
document.body.classList.toggle("dark", options.dark);
mendLexer();
compareWithoutIndex();
workOutOnlyWhatIsNeeded();
lookForOtherSpillsOnce();
keepRulesOutOfCells();
workOutRulesAsShown();
await openWorkbook();
takeShortcuts();
watchCalculation();
watchChanges();
watchEdits();
watchTables();
countBlankAsUnique();
followDateSystem();
if (options.isDrawn) {
  watchRowHeights();
  watchPasting();
  guardProtectedSheets();
  showAsExcelDoes();
  showCellNotes();
  keepEditorAlive();
}

// What was typed into the empty grid now would be lost when the kept workbook took its place.
await busy(t`Starting…`, () =>
  holdingBatches(async () => {
    await loadPane();
    await registerFunctions();
    await restore();
  }),
);
showTitleBar();
document.body.dataset.ready = "true";
