import { isTypesTable } from "../../src/finrating/boat-types/table";
import { isCertificatesTable } from "../../src/orc/table";
import { fleetTable } from "../../src/register/tables";
import { withLanguage } from "../../src/text/language";
import { isMeasurementsTable } from "../../taskpane/finrating/sail-check/sheets";
import { OMR_REGISTER } from "../../taskpane/omr/kind";
import { PHRF_REGISTER } from "../../taskpane/phrf/kind";
import { localRows } from "../../taskpane/sheets/columns";
import type { TableBlock } from "../../taskpane/sheets/plan";
import { registerSheets } from "../../taskpane/registers/register-sheets";

test.each([
  ["OMR", OMR_REGISTER, "kiinteä köli"],
  ["PHRF", PHRF_REGISTER, "sisämoottori"],
])(
  "the %s sample register, made in Finnish, is recognised and rated as the English one is",
  (_, kind, choice) => {
    const english = kind.sample(46000);
    const finnish = withLanguage("fi", () => {
      const [{ blocks }] = registerSheets(kind, english, 46000);
      const table = blocks.find((block): block is TableBlock => block.kind === "table")!;
      return [table.columns.map(({ header }) => header), ...localRows(table)];
    });
    expect(finnish.flat()).toEqual(expect.arrayContaining(["Vene", choice]));
    expect(kind.isRegister(finnish[0])).toBe(true);
    const others = [isTypesTable, isCertificatesTable, isMeasurementsTable];
    expect(others.filter((isOther) => isOther(finnish[0]))).toEqual([]);
    expect(fleetTable(kind.rule, finnish, undefined)).toEqual(fleetTable(kind.rule, english, undefined));
  },
);
