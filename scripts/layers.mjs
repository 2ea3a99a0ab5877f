/**
 * What is in each of these folders, in layers from the top. Each may import what is in the layers below its own,
 * and nothing else in the folder. "*" stands for the files that are directly in it and not named.
 */
export const LAYERS = {
  src: [
    ["index.ts"],
    ["reference/", "library/"],
    ["whatif/"],
    ["sailwave/"],
    ["publish/"],
    ["scoring/"],
    ["omr/", "phrf/", "finrating/"],
    ["certificates/"],
    ["register/", "orc/"],
    ["xlsx/"],
    ["tables/"],
    ["text/", "maths/"],
  ],
  "src/scoring": [["regatta/"], ["series/"], ["race/"], ["*"], ["methods/"], ["progressive/"]],
  taskpane: [
    ["index.tsx"],
    ["shell/"],
    // Features
    ["whatif/", "check/"],
    ["racing/"],
    ["omr/", "phrf/", "finrating/"],
    ["certificates/", "registers/"],
    // Toolkits
    ["components/"],
    ["excel/"],
    ["sheets/"],
    ["today.ts"],
  ],
};
