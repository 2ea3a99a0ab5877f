import { phrase, t, translate } from "../text/language";

/** What may not survive the way into or out of a file, the weightiest first. */
const LOSSES = {
  macros: phrase("Macros are left out"),
  links: phrase("Links to other workbooks or to data sources are left out"),
  uncalculated: phrase("Formulas that can't be calculated here are replaced by their saved results"),
  otherResults: phrase("Formulas give other results here than were saved"),
  unreadableFormulas: phrase("Formulas that Excel can't read are saved as text"),
  fixedReferences: phrase(
    "References to a spill or to part of a table become fixed ranges, which won't grow",
  ),
  dates1904: phrase("Dates are converted from the 1904 date system to the usual one"),
  precision: phrase("Calculating with numbers as they are displayed is turned off"),
  charts: phrase("Charts are left out"),
  pictures: phrase("Pictures, shapes and controls are left out"),
  pivotTables: phrase("Pivot tables become plain cells"),
  notes: phrase("Notes and comments are left out"),
  hyperlinks: phrase("Hyperlinks become plain text"),
  protection: phrase("Protection is turned off"),
  filters: phrase("Filters are left out"),
  tables: phrase("Tables without a header row become plain cells"),
  groups: phrase("Grouping of rows and columns is left out"),
  validations: phrase("Some rules for what may be typed are left out"),
  highlights: phrase("Some conditional formats, such as colour scales and icons, are left out"),
  formatting: phrase("Some formatting, such as indents or mixed fonts within a cell, is left out"),
  printing: phrase("Page headers, footers and breaks are left out"),
  other: phrase("Other content, such as scenarios or embedded files, is left out"),
};

export type Loss = keyof typeof LOSSES;

const MOST_PLACES_NAMED = 5;

/** What is not kept, and on which sheets or in which cells. */
export class Losses {
  readonly #places = new Map<Loss, Set<string>>();

  add(loss: Loss, place?: string): void {
    const places = this.#places.get(loss) ?? new Set();
    this.#places.set(loss, place === undefined ? places : places.add(place));
  }

  get kinds(): Loss[] {
    return (Object.keys(LOSSES) as Loss[]).filter((loss) => this.#places.has(loss));
  }

  /** A sentence for each kind. */
  describe(): string[] {
    return this.kinds.map((loss) => {
      const places = [...this.#places.get(loss)!];
      const named = places.slice(0, MOST_PLACES_NAMED).join(", ");
      const more = places.length - MOST_PLACES_NAMED;
      return (
        translate(LOSSES[loss]) + (named && `: ${more > 0 ? t`${named} and ${more} more` : named}`) + "."
      );
    });
  }
}
