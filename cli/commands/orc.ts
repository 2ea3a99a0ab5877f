import { remarksOn } from "../../src/certificates/remarks";
import { certificatesTable } from "../../src/certificates/table";
import { readCertificates } from "../../src/orc/read";
import { readCertificateSheet } from "../../src/orc/read-sheet";
import { isWorkbookFile } from "../../src/tables/decode";
import { textField } from "../../src/tables/fields";
import { InputError } from "../../src/tables/input-error";
import { readSettings } from "../../src/tables/settings";
import { phrase } from "../../src/text/language";
import type { Command } from "../command";
import { messages } from "../messages";
import { report } from "../race-files";
import { tableCommand } from "../table-command";

/** Its one setting is the output's. It is here to be suggested in place of any other. */
const SETTINGS = {
  columns: textField({ header: "Columns", help: phrase("The columns to print, with commas between them.") }),
};

export const orc: Command = tableCommand({
  name: "orc",
  summary: phrase("List ORC certificates (JSON, CSV, .rms, .orcsc or .xlsx) with their FinRatings."),
  sheetName: "Certificates",
  async compute(inputs, settings) {
    readSettings(settings, SETTINGS);
    return inputs.file(async ({ bytes, sheet, warn }) => {
      const found = isWorkbookFile(bytes)
        ? await readCertificateSheet(bytes, sheet)
        : readCertificates(bytes);
      report(found, warn);
      if (found.certificates.length === 0) throw new InputError(messages.allSkipped());
      remarksOn(found.certificates).forEach(warn);
      return { table: certificatesTable(found.certificates) };
    });
  },
});
