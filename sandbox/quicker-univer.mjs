// An esbuild plugin that takes slow habits out of Univer, where nothing that it exports can. None changes a result.
import fs from "node:fs";

/** For each package: what to look for in its code, and what to put there. */
const CHANGES = {
  "engine-formula": [
    // Its compiler sets every field through one helper, which browsers can't optimise, and it makes millions of objects.
    [/_defineProperty\(this, "(\w+)", /g, "(this.$1 = "],
    // After a table has changed, it parses a column's formula again for each row. grid/calculation.ts has it done once.
    [/ \|\| checkIsChangedBySuperTable\(unitId, formulaString, currentConfigService\)/, ""],
    // Its second pass is for what reads a spill. After a full calculation it would be another full one.
    [/\tloadDirtyRangesAndExcludedCell\(dirtyRanges, excludedCell\) \{/, "$& this._forceCalculate = false;"],
  ],
  core: [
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
  for (const [slow, quick] of changes) {
    if (code.search(slow) < 0) throw new Error(`${file} no longer has ${slow}. Mend or drop that change.`);
    code = code.replace(slow, quick);
  }
  return code;
}

export const quickerUniver = {
  name: "quicker-univer",
  setup(build) {
    for (const [name, changes] of Object.entries(CHANGES)) {
      const filter = new RegExp(`@univerjs.${name}.lib.es.index\\.js$`);
      build.onLoad({ filter }, ({ path }) => ({ contents: changed(path, changes) }));
    }
  },
};
