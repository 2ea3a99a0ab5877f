import { stepOf } from "../../register/rule";
import { choiceField } from "../../tables/fields";
import { type Column, NOTES, type ResultTable, tabulate } from "../../tables/results";
import { phrase, translate } from "../../text/language";
import { type Note, notesCell } from "../../text/notes";
import { caveatsOf } from "../caveats";
import { COST } from "../figures";
import type { Subject } from "../profile";
import { freshNotes } from "../subject";
import { namesOf } from "./items";
import { messages } from "./messages";
import type { Combination, Search } from "./search";

export const SHOW = choiceField({
  header: "Show",
  help: phrase("The best inventories, or all combinations."),
  choices: { best: ["false"], all: ["true"] },
});

const STANDINGS = {
  today: phrase("Today"),
  best: phrase("Best"),
  equal: phrase("Equal"),
  beaten: phrase("Beaten"),
};

/** What she carries, in the order of the table. */
export function carriedIn({ items }: Search, row: Combination): string {
  return namesOf(row.standing === "today" ? row.items : items.filter((item) => row.items.includes(item)));
}

export function notesOn(subject: Subject, row: Combination): Note[] {
  if (row.standing === "today") return [messages.notSpeed(), ...row.notes, ...caveatsOf(subject)];
  return [...(row.equals ? [messages.equals(row.equals)] : []), ...freshNotes(subject, row)];
}

/** The boat as she is today, then the best inventories or all of them. */
export function inventoryTable(subject: Subject, search: Search, show = "best"): ResultTable {
  const { rule } = subject.profile;
  const [rating, ...others] = rule.ratings.map((header): Column<Combination> => {
    const { format, value } = stepOf(rule, header);
    return { header, format, value: ({ result }) => value(result) };
  });
  return tabulate<Combination>(
    [
      { header: "Inventory", format: "text", value: ({ standing }) => translate(STANDINGS[standing]) },
      { header: `Sail area (${search.locker.areaUnit})`, format: 2, value: ({ area }) => area },
      rating,
      { header: COST, format: 1, value: ({ cost }) => cost },
      ...others,
      { header: "Carries", format: "text", value: (row) => carriedIn(search, row) },
      { ...NOTES, value: (row) => notesCell(notesOn(subject, row)) },
    ],
    [search.today, ...search.combinations.filter(({ standing }) => show === "all" || standing === "best")],
  );
}
