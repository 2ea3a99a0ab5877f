import { type Holds, holdsOmrRegister, holdsPhrfRegister } from "../../src/library/holds";
import { OMR } from "../../src/omr/rule";
import { PHRF } from "../../src/phrf/rule";
import type { AnyRule } from "../../src/register/rule";
import { ratedFleet } from "../../src/register/tables";
import { type Grid, isBlankOrZero } from "../../src/tables/cells";
import { matchHeader } from "../../src/tables/headers";
import { phrase } from "../../src/text/language";
import { needsAction } from "../../src/text/notes";
import { readGrid } from "../../src/xlsx/files";
import type { Command } from "../command";
import { messages } from "../messages";
import { tableCommand } from "../table-command";

/** The settings that have a value among these rows of name and value. */
function settingsIn({ settingFields }: AnyRule, rows: Grid): string[] {
  return rows.flatMap(([name, value]) => {
    const match = matchHeader(settingFields, name);
    return match && !isBlankOrZero(value) ? settingFields[match.key].header : [];
  });
}

function registerCommand(rule: AnyRule, holds: Holds, summary: string): Command {
  return tableCommand({
    name: rule.name.toLowerCase(),
    summary,
    sheetName: `${rule.name} fleet`,
    options: ["publish"],
    async compute(inputs, settings) {
      const given = settingsIn(rule, settings);
      const warnings: string[] = [];
      const inspect = (sheet: string, cells: Grid): void => {
        const unread = settingsIn(rule, cells).filter((name) => !given.includes(name));
        // Each certificate repeats the settings.
        given.push(...unread);
        if (unread.length > 0) warnings.push(messages.unreadSettings(sheet, unread.join(", ")));
      };
      const register = await inputs.file(({ bytes, sheet, warn }) =>
        readGrid(bytes, { holds, sheet, warn, inspect }),
      );
      const { table, caveats } = ratedFleet(rule, register, settings);
      return {
        table,
        warnings: [...warnings, ...caveats.filter(needsAction).map((note) => note.text())],
        publish: async (publishing) =>
          (await import("../publish.js")).publishRegister(rule, register, settings, publishing),
      };
    },
  });
}

export const omr = registerCommand(OMR, holdsOmrRegister, phrase("Rate an OMR register, as OMR_FLEET does."));
export const phrf = registerCommand(
  PHRF,
  holdsPhrfRegister,
  phrase("Rate a PHRF register, as PHRF_FLEET does."),
);
