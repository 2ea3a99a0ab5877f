// The settings that define codes: DNF points, RC points and so on.
import { withinOneSlip } from "../register/identity/names";
import { type Cell, cellText, matchKey } from "../tables/cells";
import type { Field, Fields } from "../tables/fields";
import { matchHeader } from "../tables/headers";
import { InputError } from "../tables/input-error";
import { finnishName } from "../text/glossary";
import { phrase } from "../text/language";
import type { Definition } from "./club-codes";
import { messages } from "./code-messages";
import { readDefinition } from "./code-rules";
import { ABN, type Code, CODE_NAMES, CODES, OTHER_CODE_NAMES, standardCode } from "./standard-codes";

const KEY = "code ";
const POINTS = ["points", finnishName("Points").toLowerCase()];
const SETTING = new RegExp(String.raw`^(\p{L}[\p{L}\d_ -]{0,19}?)[ -]+(?:${POINTS.join("|")})$`, "iu");

function codeField({ name, aliases = [], scores }: Pick<Code, "name"> & Partial<Code>): [string, Field] {
  const spellings = [name, ...aliases].flatMap((word) => POINTS.map((points) => `${word} ${points}`));
  const field: Field<Definition> = {
    header: `${name} points`,
    aliases: [...(scores === "non-finisher" ? [name] : []), ...spellings],
    help: phrase(
      'The points for this code: a number, "finishers + 2", "place + 2", "average of counted", "like DNF" and so on.',
    ),
    kind: "other",
    parse: (cell, context) => readDefinition(name, cell, context),
  };
  return [KEY + name.toUpperCase(), field];
}

export const CODE_FIELDS: Fields = Object.fromEntries(CODES.filter((code) => code !== ABN).map(codeField));

export function isCodeKey(key: string): boolean {
  return key.startsWith(KEY);
}

function isAbbreviation(name: string): boolean {
  return /\p{Lu}{2}/u.test(name);
}

/** A code is an abbreviation, or one word that is no other setting's. "Penalty points" is more likely a slip. */
function isCodeName(name: string, settings: Fields): boolean {
  if (standardCode(name) || matchHeader(settings, name)) return false;
  const isNear = ({ header }: Field): boolean => withinOneSlip(matchKey(header), matchKey(name));
  return isAbbreviation(name) || (!name.includes(" ") && !Object.values(settings).some(isNear));
}

/** A setting, with its key, for each of these names that defines a new code. */
export function clubCodeFields(names: readonly Cell[], settings: Fields): [string, Field][] {
  const codes = names.flatMap((cell) => {
    const name = matchHeader(settings, cell) ? undefined : SETTING.exec(cellText(cell))?.[1];
    return name && isCodeName(name, settings)
      ? [/^\p{Ll}{1,3}$/u.test(name) ? name.toUpperCase() : name]
      : [];
  });
  return codes.map((name) => codeField({ name }));
}

/** A name in words shows that a new code is meant. */
export function mayBeSlip({ name, traits }: Definition): boolean {
  return !traits.title && !standardCode(name) && !OTHER_CODE_NAMES.includes(name.toUpperCase());
}

/** Refuses a standard code with its letters mixed up or doubled, which would leave that code as it was. */
export function checkSpelling(definition: Definition): void {
  const letters = (name: string): string => [...new Set(name.toUpperCase())].sort().join("");
  const isMeant = (name: string): boolean =>
    letters(name) === letters(definition.name) &&
    withinOneSlip(name.toUpperCase(), definition.name.toUpperCase());
  const meant = mayBeSlip(definition) && CODE_NAMES.find(isMeant);
  if (meant) throw new InputError(messages.misspelt(definition.name, meant));
}

/** The code that an unused definition was perhaps meant for: one that is used, has no setting, and is a letter away. */
export function meantFor(definition: Definition, used: readonly Code[]): Code | undefined {
  const typed = definition.name.toUpperCase();
  if (!mayBeSlip(definition) || used.some(({ name }) => name.toUpperCase() === typed)) return undefined;
  return used.find(({ name, isOwn }) => !isOwn && withinOneSlip(name.toUpperCase(), typed));
}
