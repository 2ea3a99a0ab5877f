import js from "@eslint/js";
import officeAddins from "eslint-plugin-office-addins";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import typescript from "typescript-eslint";
import { importBoundaries } from "./scripts/import-boundaries.mjs";

const CODE = "**/*.{ts,tsx,mts,js,mjs,cjs}";
const within = (...folders) => folders.map((folder) => `${folder}/${CODE}`);
const SOURCE = within("src", "functions", "taskpane", "register-page", "cli", "sandbox");

/** Globals that every runtime has, and that reach nothing outside the program. */
const PURE_GLOBALS = ["TextDecoder", "TextEncoder", "URL", "URLSearchParams", "structuredClone"];
const OFFICE_GLOBALS = ["Excel", "Office", "OfficeExtension", "OfficeRuntime", "CustomFunctions"];
const HOST_GLOBALS = [...Object.keys({ ...globals.browser, ...globals.node }), ...OFFICE_GLOBALS].filter(
  (name) => !PURE_GLOBALS.includes(name),
);

const forbidGlobals = (names, message) => ({
  "no-restricted-globals": [
    "error",
    { globals: names.map((name) => ({ name, message })), checkGlobalObject: true },
  ],
});

const NO_CLOCK = "src/ has no clock: take the date as an argument.";

export default [
  { ignores: ["**/dist/", "lib/", "site/", "**/.cache/", "coverage/"] },
  { linterOptions: { reportUnusedDisableDirectives: "error" } },
  js.configs.recommended,
  ...typescript.configs.recommended,
  {
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  { files: ["**/*.{js,mjs,cjs}"], languageOptions: { globals: globals.node } },
  { files: within("test"), languageOptions: { globals: globals.jest } },
  {
    files: ["**/*.{js,cjs}"],
    languageOptions: { sourceType: "commonjs" },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  {
    files: ["**/*.{ts,tsx,mts}"],
    ignores: ["test/**"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: SOURCE,
    plugins: { scratchsheet: { rules: { "import-boundaries": importBoundaries } } },
    rules: { "scratchsheet/import-boundaries": "error" },
  },
  {
    files: SOURCE,
    ignores: ["taskpane/excel/**"],
    rules: forbidGlobals(["Excel"], "Only taskpane/excel/ talks to Excel."),
  },
  {
    files: within("src"),
    rules: {
      ...forbidGlobals(
        HOST_GLOBALS,
        "src/ uses no Node API, DOM or Office: take what you need as an argument.",
      ),
      "no-restricted-properties": ["error", { object: "Date", property: "now", message: NO_CLOCK }],
      "no-restricted-syntax": [
        "error",
        { selector: "NewExpression[callee.name='Date'][arguments.length=0]", message: NO_CLOCK },
        { selector: "CallExpression[callee.name='Date']", message: NO_CLOCK },
      ],
    },
  },
  {
    files: within("taskpane", "sandbox"),
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  {
    files: within("taskpane/excel"),
    plugins: { "office-addins": officeAddins },
    rules: {
      "office-addins/call-sync-after-load": "error",
      "office-addins/call-sync-before-read": "error",
      "office-addins/load-object-before-read": "error",
      "office-addins/no-context-sync-in-loop": "error",
      "office-addins/no-empty-load": "error",
      "office-addins/no-navigational-load": "error",
      "office-addins/no-office-initialize": "error",
      "office-addins/test-for-null-using-isNullObject": "error",
    },
  },
];
