// An esbuild plugin that takes slow or unwanted habits out of Univer, where nothing that it exports can.
import fs from "node:fs";

/** Its compiler sets every field through one helper, which browsers can't optimise, and it makes millions of objects. */
const PLAIN_FIELDS = [/_defineProperty\(this, "(\w+)", /g, "(this.$1 = "];

/** For each package: what to look for in its code, and what to put there. */
const CHANGES = {
  "engine-formula": [
    PLAIN_FIELDS,
    // It keeps a long formula under a hash, which is slower to work out than the formula is to look up.
    [/if \(formulaString\.length <= 64\) return/, "return"],
    // After a table has changed, it parses a column's formula again for each row. grid/calculation.ts has it done once.
    [/ \|\| checkIsChangedBySuperTable\(unitId, formulaString, currentConfigService\)/, ""],
    // Its second pass is for what reads a spill. After a full calculation it would be another full one.
    [/\tloadDirtyRangesAndExcludedCell\(dirtyRanges, excludedCell\) \{/, "$& this._forceCalculate = false;"],
    // It keeps a formula as read, with the cells of its names filled in, and would use that in the next workbook too.
    [/(FormulaLexerNodeCache\.[gs]et\()formulaString/g, "$1injectDefinedNameParam?.unitId + formulaString"],
  ],
  "sheets-formula": [
    // It waits 100 ms after a change before it calculates. grid/calculation.ts says how long.
    [/(this\._waitingCommandQueue = \[\];\s+\}, )100\)/, "$1globalThis.calculationDelay)"],
  ],
  sheets: [
    // It merges a new style into each cell's old one afresh, though a cell is mostly styled as the one before it.
    [
      /function handleStyle\(/,
      `let last = {};
      function handleStyle(styles, cell, change) {
        const [before, style] = [cell.s, change.s];
        if (cell.p || typeof before === "object") return mergeIntoStyle(styles, cell, change);
        if (last.after && styles === last.styles && before === last.before && style === last.style) cell.s = last.after;
        else mergeIntoStyle(styles, cell, change);
        last = { styles, before, style, after: cell.s };
      }
      function mergeIntoStyle(`,
    ],
  ],
  core: [
    PLAIN_FIELDS,
    // It reads a typed 4.8.2026 month first. grid/entry.ts says what Excel does.
    [
      /const getNumfmtParseValueFilter = \(value\) => \{/,
      String.raw`$& if (/^\s*\d{1,2}\.\d{1,2}\./.test(value)) return null;`,
    ],
    // It tries each text as a date in every format, each time that it meets it.
    [
      /const getNumfmtParseValueFilter = /,
      `const parsedTexts = new Map();
      $& (text) => parsedTexts.has(text) ? parsedTexts.get(text) : parsedTexts.set(text, parseText(text)).get(text);
      const parseText = `,
    ],
  ],
};

function changed(file, changes) {
  let code = fs.readFileSync(file, "utf8");
  for (const [theirs, ours] of changes) {
    if (code.search(theirs) < 0)
      throw new Error(`${file} no longer has ${theirs}. Mend or drop that change.`);
    code = code.replace(theirs, ours);
  }
  return code;
}

export const univerChanges = {
  name: "univer-changes",
  setup(build) {
    for (const [name, changes] of Object.entries(CHANGES)) {
      const filter = new RegExp(`@univerjs.${name}.lib.es.index\\.js$`);
      build.onLoad({ filter }, ({ path }) => ({ contents: changed(path, changes) }));
    }
  },
};
