import { holdsOmrRegister } from "../../src/library/holds";
import { OMR } from "../../src/omr/rule";
import { fleetTable } from "../../src/register/tables";
import { phrase } from "../../src/text/language";
import type { Command } from "../command";
import { cellsOf } from "../inputs";
import { tableCommand } from "../table-command";

export const omr: Command = tableCommand({
  name: "omr",
  summary: phrase("Rate an OMR register, as OMR_FLEET does."),
  sheetName: "OMR fleet",
  async compute(inputs, settings) {
    const register = await inputs.file((file) => cellsOf(file, holdsOmrRegister));
    return { table: fleetTable(OMR, register, settings) };
  },
});
