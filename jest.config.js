const transform = {
  "\\.tsx?$|node_modules.*\\.js$": [
    "@swc/jest",
    {
      jsc: {
        target: "es2022",
        parser: { syntax: "typescript", tsx: true },
        transform: { react: { runtime: "automatic" } },
      },
    },
  ],
};

/** Packages that come only as ES modules, which Jest must translate. */
const MODULES = ["@borgar/zip", "@jsfkit/utils"];

const common = {
  transform,
  transformIgnorePatterns: [`/node_modules/(?!${MODULES.join("|")})`],
  moduleNameMapper: {
    ...Object.fromEntries(
      MODULES.map((name) => [`^${name}$`, `<rootDir>/node_modules/${name}/dist/index.js`]),
    ),
    // Our import() calls name the compiled file, as Node asks.
    "^(\\./(?:read|write)/[\\w-]+|\\.\\./publish)\\.js$": "$1",
  },
  roots: ["<rootDir>/test"],
};

module.exports = {
  // A browser test loads a whole spreadsheet, which is slow and takes much memory.
  maxWorkers: 2,
  testTimeout: 240_000,
  projects: [
    { ...common, displayName: "unit", testMatch: ["**/*.test.ts?(x)", "!**/test/e2e/**"] },
    { ...common, displayName: "browser", testMatch: ["**/test/e2e/**/*.test.ts"] },
  ],
};
