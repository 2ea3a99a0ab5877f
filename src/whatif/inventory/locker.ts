import { choiceField, type Field, type Fields, numberField, textField } from "../../tables/fields";
import type { Unit } from "../../tables/units";
import { phrase } from "../../text/language";
import type { Note } from "../../text/notes";
import type { BoatRecord, Changes } from "../record";

/** A row of an inventory, in the rule's units. */
export interface ListedItem {
  name?: string;
  kind?: string;
  carry?: "optional" | "always" | "never";
  area?: number;
  weight?: number;
  luff?: number;
  leech?: number;
  foot?: number;
  girth?: number;
  lp?: number;
  tack?: string;
  propeller?: string | number;
}

/** A listed item as the rule sees it. */
export interface Item extends ListedItem {
  name: string;
  kind: string;
  /** Its real area; 0 for what is not a sail. */
  area: number;
  /** Among items of one kind, the rule rates the one of the greatest size. */
  size: number;
  /** Of sails with one use, only the largest adds to her sail area. */
  use: string;
}

/** How one boat's rule rates what she carries. */
export interface Locker {
  fields: Fields;
  areaUnit: Unit;
  /** The kinds of which she must carry at least one. */
  needed: readonly string[];
  /** What the register gives her. */
  today: ListedItem[];
  /** The area of the sails that an inventory doesn't list. */
  fixedArea: number;
  /** Her record without what an inventory decides. */
  bare: BoatRecord;
  itemOf(entry: ListedItem & Pick<Item, "name" | "kind">, notes: Note[]): Item;
  /** What the register would hold for these items, which come with the greatest size first. */
  changesFor(carried: readonly Item[]): Changes;
}

/** She carries exactly one of this kind. */
export const PROPELLER = "propeller";

export function itemFields(kinds: Record<string, string[]>): Record<"name" | "kind" | "carry", Field> {
  return {
    name: textField({ header: "Item", aliases: ["Name"], help: phrase("Your own name for it.") }),
    kind: choiceField({ header: "Kind", help: phrase("What it is."), choices: kinds }),
    carry: choiceField({
      header: "Carry",
      help: phrase("Optional or blank: try her with it and without. Always or never: only one way."),
      choices: { optional: ["maybe"], always: ["yes"], never: ["no"] },
    }),
  };
}

export function lengthField(header: string, unit: "m" | "ft", help: string): Field<number> {
  return numberField({ header, help, unit, min: 0.3, max: unit === "m" ? 60 : 150, decimals: 2 });
}
