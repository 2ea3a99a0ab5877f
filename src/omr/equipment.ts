// §6.2: WE as a list of items that were weighed one by one, of which an owner declares some for each event.
import { round } from "../maths/rounding";
import { cellText, matchKey } from "../tables/cells";
import { choiceFinder, type Field, isNotApplicable, textField } from "../tables/fields";
import { InputError } from "../tables/input-error";
import { phrase } from "../text/language";
import { messages } from "./messages";

export interface Item {
  name: string;
  /** In kg. */
  weight: number;
}

const WITH_WEIGHT = /^(.*?\p{L}.*?)[\s:=(]+(\d{1,4}(?:[.,]\d{1,2})?) ?(?:kg)?\)?$/iu;
/** As in "Raft 32 Dinghy" or "Raft 32 and dinghy", where a semicolon is missing. "Outboard 15 hp" is one name. */
const RUN_TOGETHER = /\s\d[\d.,]*(?: ?kg)? (?!(?:hp|hv|kw|ah|l|litres?|m|mm|ft|v|man|person)\b)\S/iu;
const NUMBERED = /\b(?:no\.?|nro|code) \d+/gi;
const findWord = choiceFinder({ none: ["nil", "no", "0"], all: [] });

function partsOf(text: string): string[] {
  return text
    .replace(/(\d(?: ?kg)?) ?\+/gi, "$1;")
    .split(/[;\n]|,(?!\d)/)
    .map(cellText)
    .filter(Boolean);
}

/** From such a text as "Life raft 32; Dinghy 45.5". */
export function itemsIn(text = ""): Item[] {
  const items = partsOf(text).map((part) => {
    const [, name, figure] = WITH_WEIGHT.exec(part) ?? [];
    const weight = Number(figure?.replace(",", "."));
    // "Code 0" is a sail without its weight.
    if (!weight || RUN_TOGETHER.test(name.replace(NUMBERED, "")))
      throw new InputError(messages.badItem(part));
    return { name, weight };
  });
  const twice = items.find(
    ({ name }, at) => items.findIndex((item) => matchKey(item.name) === matchKey(name)) < at,
  );
  if (twice) throw new InputError(messages.itemTwice(twice.name));
  return items;
}

export function weightOfItems(items: readonly Item[]): number {
  return round(
    items.reduce((sum, { weight }) => sum + weight, 0),
    2,
  );
}

export const WEIGHED_ITEMS: Field<string> = {
  ...textField({
    header: "Weighed items",
    group: phrase("Weight"),
    onDemand: true,
    help: phrase(
      'Her WE item by item, in kg: "Life raft 32; Dinghy 45". With these, leave WE blank. For an event, her owner ticks those aboard (§6.2).',
    ),
  }),
  parse(cell) {
    if (isNotApplicable(cell) || findWord(cell) === "none") return undefined;
    return (
      itemsIn(String(cell))
        .map(({ name, weight }) => `${name} ${weight}`)
        .join("; ") || undefined
    );
  },
};

export const ITEMS_ABOARD: Field<string> = {
  ...textField({
    header: "Items aboard",
    help: phrase(
      "In place of WE: those of her weighed items that are aboard, or none, or all. You can tick them in the pane.",
    ),
  }),
  parse: (cell) => (cell === 0 ? undefined : partsOf(String(cell)).join("; ") || undefined),
};

/** Those of her items that a declaration names. */
export function itemsAboard(declared: string, items: readonly Item[]): Item[] {
  const word = findWord(declared);
  if (word === "none") return [];
  if (items.length === 0) throw new InputError(messages.noItems());
  const named = partsOf(word ? "" : declared).map((part) => {
    const found = items.find(({ name, weight }) =>
      [name, `${name} ${weight}`].map(matchKey).includes(matchKey(part)),
    );
    if (!found)
      throw new InputError(
        messages.unknownItem(
          part,
          items.map(({ name }) => name),
        ),
      );
    return found;
  });
  return items.filter((item) => word === "all" || named.includes(item));
}
