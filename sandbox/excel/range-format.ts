import { HorizontalAlign, type IStyleData, VerticalAlign, WrapStrategy } from "@univerjs/core";
import { choose, refuse } from "../errors";
import { height } from "../grid/area";
import { onGrid, setStyle, styleAt } from "../grid/cells";
import { writable } from "../grid/sheets";
import { SHRINK } from "../grid/shown";
import { runOn } from "../grid/univer";
import { ApiObject } from "../office/members";
import { RangeBorderCollection } from "./borders";
import { Fill, Font, type Styled } from "./font-and-fill";
import type { Range } from "./range";

const PIXELS_PER_POINT = 96 / 72;
const HORIZONTAL = {
  General: HorizontalAlign.UNSPECIFIED,
  Left: HorizontalAlign.LEFT,
  Center: HorizontalAlign.CENTER,
  Right: HorizontalAlign.RIGHT,
};
const VERTICAL = { Bottom: VerticalAlign.BOTTOM, Top: VerticalAlign.TOP, Center: VerticalAlign.MIDDLE };

/** The name of a choice; the first is Excel's default. */
function nameOf(choices: Record<string, unknown>, value: unknown): string {
  return Object.keys(choices).find((name) => choices[name] === value) ?? Object.keys(choices)[0];
}

function pixels(points: number): number {
  return points >= 0 ? Math.round(points * PIXELS_PER_POINT) : refuse("InvalidArgument");
}

/** Formats are read from the range's first cell. */
export class RangeFormat extends ApiObject {
  readonly #style: Styled;

  constructor(private readonly range: Range) {
    super();
    this.#style = {
      read: (): IStyleData => styleAt(range.sheet, range.rowIndex, range.columnIndex),
      change: (style): void => setStyle(writable(range.sheet), range.area, style),
    };
  }

  get font(): Font {
    return new Font(this.#style);
  }

  get fill(): Fill {
    return new Fill(this.#style);
  }

  get borders(): RangeBorderCollection {
    return new RangeBorderCollection(this.range);
  }

  get horizontalAlignment(): string {
    return nameOf(HORIZONTAL, this.#style.read().ht);
  }

  set horizontalAlignment(alignment: string) {
    this.#style.change({ ht: choose(HORIZONTAL, alignment) });
  }

  get verticalAlignment(): string {
    return nameOf(VERTICAL, this.#style.read().vt);
  }

  set verticalAlignment(alignment: string) {
    this.#style.change({ vt: choose(VERTICAL, alignment) });
  }

  get wrapText(): boolean {
    return this.#style.read().tb === WrapStrategy.WRAP;
  }

  set wrapText(wrap: boolean) {
    this.#style.change({ tb: wrap ? WrapStrategy.WRAP : WrapStrategy.OVERFLOW });
  }

  set shrinkToFit(shrink: boolean) {
    this.#style.change({ tb: shrink ? SHRINK : WrapStrategy.OVERFLOW });
  }

  get columnWidth(): number {
    return this.range.sheet.getColumnWidth(this.range.columnIndex) / PIXELS_PER_POINT;
  }

  set columnWidth(points: number) {
    const { sheet, area } = this.range;
    // Univer's command would measure every row of the sheet again.
    runOn(writable(sheet), "sheet.mutation.set-worksheet-col-width", {
      ranges: [onGrid(sheet, area)],
      colWidth: pixels(points),
    });
  }

  get rowHeight(): number {
    return this.range.sheet.getRowHeight(this.range.rowIndex) / PIXELS_PER_POINT;
  }

  set rowHeight(points: number) {
    const { sheet, area } = this.range;
    writable(sheet).setRowHeightsForced(area.startRow, height(onGrid(sheet, area)), pixels(points));
  }
}
