// The page's first script. The functions and the pane, which follow it, take their language from here.
import type { PageLanguage } from "../src/text/language";
import boatTypes from "./fi/boat-types.json";
import boats from "./fi/boats.json";
import bring from "./fi/bring.json";
import common from "./fi/common.json";
import finishes from "./fi/finishes.json";
import finrating from "./fi/finrating.json";
import forms from "./fi/forms.json";
import methods from "./fi/methods.json";
import notes from "./fi/notes.json";
import openWorkbook from "./fi/open-workbook.json";
import orc from "./fi/orc.json";
import phrfClasses from "./fi/phrf-classes.json";
import publishRegister from "./fi/publish-register.json";
import publishing from "./fi/publishing.json";
import racing from "./fi/racing.json";
import reading from "./fi/reading.json";
import regattaSheets from "./fi/regatta-sheets.json";
import registerNotes from "./fi/register-notes.json";
import registerPage from "./fi/register-page.json";
import registers from "./fi/registers.json";
import sailwave from "./fi/sailwave.json";
import sandbox from "./fi/sandbox.json";
import scorings from "./fi/scorings.json";
import series from "./fi/series.json";
import whatif from "./fi/whatif.json";
import workbooks from "./fi/workbooks.json";

const scratchsheetLanguage: PageLanguage = {
  // Asked each time, as Office knows its language only once it is ready, and Excel may call a function at that moment.
  language: () => (/^fi\b/i.test(globalThis.Office?.context?.displayLanguage ?? "") ? "fi" : "en"),
  fi: {
    ...boatTypes,
    ...boats,
    ...bring,
    ...common,
    ...finishes,
    ...finrating,
    ...forms,
    ...methods,
    ...notes,
    ...openWorkbook,
    ...orc,
    ...phrfClasses,
    ...publishRegister,
    ...publishing,
    ...racing,
    ...reading,
    ...regattaSheets,
    ...registerNotes,
    ...registerPage,
    ...registers,
    ...sailwave,
    ...sandbox,
    ...scorings,
    ...series,
    ...whatif,
    ...workbooks,
  },
};

Object.assign(globalThis, { scratchsheetLanguage });
