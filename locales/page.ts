// The page's first script. The functions and the pane, which follow it, take their language from here.
import type { PageLanguage } from "../src/text/language";
import boats from "./fi/boats.json";
import bring from "./fi/bring.json";
import common from "./fi/common.json";
import finrating from "./fi/finrating.json";
import notes from "./fi/notes.json";
import orc from "./fi/orc.json";
import racing from "./fi/racing.json";
import reading from "./fi/reading.json";
import registerNotes from "./fi/register-notes.json";
import registers from "./fi/registers.json";
import sandbox from "./fi/sandbox.json";
import whatif from "./fi/whatif.json";
import workbooks from "./fi/workbooks.json";

const scratchsheetLanguage: PageLanguage = {
  // Asked each time, as Office knows its language only once it is ready, and Excel may call a function at that moment.
  language: () => (/^fi\b/i.test(globalThis.Office?.context?.displayLanguage ?? "") ? "fi" : "en"),
  fi: {
    ...boats,
    ...bring,
    ...common,
    ...finrating,
    ...notes,
    ...orc,
    ...racing,
    ...reading,
    ...registerNotes,
    ...registers,
    ...sandbox,
    ...whatif,
    ...workbooks,
  },
};

Object.assign(globalThis, { scratchsheetLanguage });
