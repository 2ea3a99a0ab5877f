import { holdsPhrfRegister } from "../../src/library/holds";
import { PHRF } from "../../src/phrf/rule";
import { fleetTable } from "../../src/register/tables";
import { phrase } from "../../src/text/language";
import type { Command } from "../command";
import { cellsOf } from "../inputs";
import { tableCommand } from "../table-command";

export const phrf: Command = tableCommand({
  name: "phrf",
  summary: phrase("Rate a PHRF register, as PHRF_FLEET does."),
  sheetName: "PHRF fleet",
  async compute(inputs, settings) {
    const register = await inputs.file((file) => cellsOf(file, holdsPhrfRegister));
    return { table: fleetTable(PHRF, register, settings) };
  },
});
