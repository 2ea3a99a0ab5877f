import { BorderStyleTypes, type IBorderStyleData, type IStyleData } from "@univerjs/core";
import type { Area } from "../../src/xlsx/address";
import { choose } from "../errors";
import { onGrid, styleAt, styleEach } from "../grid/cells";
import { writable } from "../grid/sheets";
import { ApiObject } from "../office/members";
import { colour, type Styled } from "./font-and-fill";
import type { Range } from "./range";

type Side = "t" | "b" | "l" | "r";
/** The cells that carry a border, and the side of them that it is on. */
type Edge = (area: Area) => [Area, Side];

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

function withBorder({ bd }: IStyleData, side: Side, change: Partial<IBorderStyleData>): IStyleData {
  return { bd: { ...bd, [side]: { s: THIN, cl: colour("#000000"), ...bd?.[side], ...change } } };
}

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
    styleEach(sheet, cells, (row, column) => withBorder(styleAt(sheet, row, column), side, change));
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

/** A side of each cell that a conditional format applies to. It has no weight. */
class ConditionalRangeBorder extends ApiObject {
  constructor(
    private readonly styled: Styled,
    private readonly side: Side,
  ) {
    super();
  }

  set style(style: string) {
    this.#change({ s: choose(STYLES, style) });
  }

  set color(color: string) {
    this.#change({ cl: colour(color) });
  }

  #change(change: Partial<IBorderStyleData>): void {
    this.styled.change(withBorder(this.styled.read(), this.side, change));
  }
}

export class ConditionalRangeBorderCollection extends ApiObject {
  constructor(private readonly styled: Styled) {
    super();
  }

  getItem(index: string): ConditionalRangeBorder {
    const sides = { EdgeTop: "t", EdgeBottom: "b", EdgeLeft: "l", EdgeRight: "r" } as const;
    return new ConditionalRangeBorder(this.styled, choose(sides, index));
  }
}
