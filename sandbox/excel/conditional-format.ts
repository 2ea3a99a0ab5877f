import { type IStyleData, Rectangle } from "@univerjs/core";
import { choose } from "../errors";
import { onGrid } from "../grid/cells";
import { writable } from "../grid/sheets";
import { runOn } from "../grid/univer";
import { ApiObject } from "../office/members";
import { ConditionalRangeBorderCollection } from "./borders";
import { Fill, Font, type Styled } from "./font-and-fill";
import type { Range } from "./range";

interface Condition {
  value: string;
  style: IStyleData;
}

/** One rule in the grid, which the objects below it read and change. */
class GridRule {
  readonly #id = crypto.randomUUID();
  condition: Condition = { value: "=FALSE", style: {} };

  constructor(private readonly range: Range) {
    this.#send("sheet.mutation.add-conditional-rule");
  }

  change(change: Partial<Condition>): void {
    this.condition = { ...this.condition, ...change };
    this.#send("sheet.mutation.set-conditional-rule");
  }

  #send(mutation: string): void {
    const { sheet, area } = this.range;
    const rule = { type: "highlightCell", subType: "formula", ...this.condition };
    runOn(writable(sheet), mutation, {
      rule: { cfId: this.#id, ranges: [onGrid(sheet, area)], stopIfTrue: false, rule },
    });
  }
}

class ConditionalFormatRule extends ApiObject {
  constructor(private readonly gridRule: GridRule) {
    super();
  }

  get formula(): string {
    return this.gridRule.condition.value;
  }

  set formula(formula: string) {
    this.gridRule.change({ value: formula.replace(/^=?/, "=") });
  }
}

class ConditionalRangeFormat extends ApiObject {
  readonly #style: Styled;

  constructor(gridRule: GridRule) {
    super();
    this.#style = {
      read: (): IStyleData => gridRule.condition.style,
      change: (style): void => gridRule.change({ style: { ...gridRule.condition.style, ...style } }),
    };
  }

  get font(): Font {
    return new Font(this.#style);
  }

  get fill(): Fill {
    return new Fill(this.#style);
  }

  get borders(): ConditionalRangeBorderCollection {
    return new ConditionalRangeBorderCollection(this.#style);
  }

  set numberFormat(pattern: string) {
    this.#style.change({ n: { pattern } });
  }
}

class CustomConditionalFormat extends ApiObject {
  constructor(private readonly gridRule: GridRule) {
    super();
  }

  get rule(): ConditionalFormatRule {
    return new ConditionalFormatRule(this.gridRule);
  }

  get format(): ConditionalRangeFormat {
    return new ConditionalRangeFormat(this.gridRule);
  }
}

class ConditionalFormat extends ApiObject {
  constructor(private readonly gridRule: GridRule) {
    super();
  }

  get custom(): CustomConditionalFormat {
    return new CustomConditionalFormat(this.gridRule);
  }
}

export class ConditionalFormatCollection extends ApiObject {
  constructor(private readonly range: Range) {
    super();
  }

  add(type: string): ConditionalFormat {
    const Kind = choose({ Custom: ConditionalFormat }, type);
    return new Kind(new GridRule(this.range));
  }

  /** Univer's own command clears the selected cells, whatever range it is given. */
  clearAll(): void {
    const sheet = writable(this.range.sheet);
    const cleared = onGrid(sheet, this.range.area);
    for (const rule of [...sheet.getConditionalFormattingRules()]) {
      if (!rule.ranges.some((range) => Rectangle.intersects(range, cleared))) continue;
      const ranges = rule.ranges.flatMap((range) => Rectangle.subtract(range, cleared));
      if (ranges.length > 0)
        runOn(sheet, "sheet.mutation.set-conditional-rule", { rule: { ...rule, ranges } });
      else runOn(sheet, "sheet.mutation.delete-conditional-rule", { cfId: rule.cfId });
    }
  }
}
