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
  // A global is slow to reach from inside a test's own context.
  sandboxInjectedGlobals: ["Array", "JSON", "Math", "Number", "Object", "String"],
};

module.exports = {
  // A browser test spends half of its time waiting, and takes about 600 MB.
  maxWorkers: Math.min(2 * require("node:os").availableParallelism() + 1, 8),
  testSequencer: "<rootDir>/test/support/sequencer.js",
  testTimeout: 240_000,
  projects: [
    { ...common, displayName: "unit", testMatch: ["**/*.test.ts?(x)", "!**/test/e2e/**"] },
    {
      ...common,
      displayName: "browser",
      testMatch: ["**/test/e2e/**/*.test.ts"],
      globalSetup: "<rootDir>/test/e2e/support/start-shared.ts",
      globalTeardown: "<rootDir>/test/e2e/support/stop-shared.ts",
      testEnvironment: "<rootDir>/test/e2e/support/environment.js",
    },
  ],
};
