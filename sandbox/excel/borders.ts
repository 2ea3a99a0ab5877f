import { BorderStyleTypes, type IBorderStyleData } from "@univerjs/core";
import type { Area } from "../../src/xlsx/address";
import { choose } from "../errors";
import { onGrid, styleAt, styleEach } from "../grid/cells";
import { writable } from "../grid/sheets";
import { ApiObject } from "../office/members";
import { colour } from "./font-and-fill";
import type { Range } from "./range";

/** The cells that carry a border, and the side of them that it is on. */
type Edge = (area: Area) => [Area, "t" | "b" | "l" | "r"];

const EDGES: Record<string, Edge> = {
  EdgeTop: (area) => [{ ...area, endRow: area.startRow }, "t"],
  EdgeBottom: (area) => [{ ...area, startRow: area.endRow }, "b"],
  EdgeLeft: (area) => [{ ...area, endColumn: area.startColumn }, "l"],
  EdgeRight: (area) => [{ ...area, startColumn: area.endColumn }, "r"],
  InsideHorizontal: (area) => [{ ...area, endRow: area.endRow - 1 }, "b"],
  InsideVertical: (area) => [{ ...area, endColumn: area.endColumn - 1 }, "r"],
};
const { NONE, THIN, DASHED, DOTTED, DOUBLE, HAIR, MEDIUM, THICK } = BorderStyleTypes;
const STYLES = { None: NONE, Continuous: THIN, Dash: DASHED, Dot: DOTTED, Double: DOUBLE };
const WEIGHTS = { Hairline: HAIR, Thin: THIN, Medium: MEDIUM, Thick: THICK };

class RangeBorder extends ApiObject {
  constructor(
    private readonly range: Range,
    private readonly edge: Edge,
  ) {
    super();
  }

  set style(style: string) {
    this.#change({ s: choose(STYLES, style) });
  }

  set weight(weight: string) {
    this.#change({ s: choose(WEIGHTS, weight) });
  }

  set color(color: string) {
    this.#change({ cl: colour(color) });
  }

  #change(change: Partial<IBorderStyleData>): void {
    const sheet = writable(this.range.sheet);
    const [cells, side] = this.edge(onGrid(sheet, this.range.area));
    styleEach(sheet, cells, (row, column) => {
      const { bd } = styleAt(sheet, row, column);
      return { bd: { ...bd, [side]: { s: THIN, cl: colour("#000000"), ...bd?.[side], ...change } } };
    });
  }
}

export class RangeBorderCollection extends ApiObject {
  constructor(private readonly range: Range) {
    super();
  }

  getItem(index: string): RangeBorder {
    return new RangeBorder(this.range, choose(EDGES, index));
  }
}
