// What --publish writes of a register: its web page and, for OMR, its open workbook.
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { registerFiles } from "../src/publish/register/files";
import {
  PAGE_FILE,
  PAGE_MARK,
  privateHeaders,
  registerPublication,
  SCRIPT_FILE,
  usualTitle,
  WORKBOOK_FILE,
} from "../src/publish/register/publication";
import { boatName } from "../src/register/find-boat";
import { rateRegister } from "../src/register/rate";
import type { AnyRule } from "../src/register/rule";
import { type Grid, matchKey } from "../src/tables/cells";
import { localDay } from "../src/tables/dates";
import { groupBy } from "../src/tables/groups";
import { InputError } from "../src/tables/input-error";
import { readSettings } from "../src/tables/settings";
import { needsAction, noteKey } from "../src/text/notes";
import { messages } from "./messages";
import { namesToShow, REGISTER_PAGE_SETTINGS } from "./page-settings";
import { builtFile } from "./site/files";
import { checkWritable, makeFolder, writeWhole } from "./write-file";

/** The folder may be the club's own site, with a front page, or hold the officer's own ratings.xlsx. */
function checkOurs(folder: string, names: readonly string[]): void {
  const page = path.join(folder, PAGE_FILE);
  const earlier = existsSync(page) ? readFileSync(page, "utf8") : "";
  const isOurs = (name: string): boolean =>
    earlier.includes(PAGE_MARK) && (name === PAGE_FILE || earlier.includes(`href="${name}"`));
  const foreign = names.find((name) => existsSync(path.join(folder, name)) && !isOurs(name));
  if (foreign) throw new InputError(messages.notOurFile(path.join(folder, foreign)));
}

export interface Publishing {
  folder: string;
  /** The files that the command reads. */
  inputs: readonly string[];
  /** The settings of the page, such as Title. */
  choices: Grid;
  warn(line: string): void;
}

export function publishRegister(
  rule: AnyRule,
  register: Grid,
  settings: Grid,
  { folder, inputs, choices, warn }: Publishing,
): void {
  const { title = usualTitle(rule), show = "" } = readSettings(choices, REGISTER_PAGE_SETTINGS);
  const offered = privateHeaders(rule, register);
  const shown = namesToShow(show).map((name) => {
    const found = offered.find((header) => matchKey(header) === matchKey(name));
    if (!found) throw new InputError(messages.noColumnToShow(name, offered));
    return found;
  });
  const wanted = (header: string): boolean => shown.includes(header);
  const publication = registerPublication(rule, register, settings, {
    title,
    day: localDay(new Date()),
    wanted,
  });
  const { page, workbook } = registerFiles(publication, { script: builtFile(SCRIPT_FILE) });
  // The page comes last, so that it never links to a workbook that isn't there.
  const files = Object.entries({ ...(workbook && { [WORKBOOK_FILE]: workbook }), [PAGE_FILE]: page });
  makeFolder(folder);
  for (const [name] of files) checkWritable(path.join(folder, name), inputs);
  checkOurs(
    folder,
    files.map(([name]) => name),
  );
  for (const [name, content] of files) writeWhole(path.join(folder, name), content);
  const noted = rateRegister(rule, register, publication.settings).flatMap((boat) =>
    (boat?.notes.filter(needsAction) ?? []).map((note) => ({ name: boatName(boat!.record), note })),
  );
  for (const same of groupBy(noted, ({ note }) => noteKey(note)).values())
    warn(messages.notOnPage(`${same.map(({ name }) => name).join(", ")}: ${same[0].note.text()}`));
}
