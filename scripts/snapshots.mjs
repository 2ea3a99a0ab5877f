// npm run snapshots: adds this release to the snapshots, unless it breaks them. See docs/development/recipes.md.
import { spawnSync } from "node:child_process";
import { ROOT } from "./commands.mjs";

const env = { ...process.env, SCRATCHSHEET_ADD_SNAPSHOTS: "1" };
const node = (...args) => spawnSync(process.execPath, args, { cwd: ROOT, env, stdio: "inherit" }).status ?? 1;

const tests = node("scripts/test.mjs", "test/compatibility", "test/e2e/saved-workbook");
const layout = node(
  "node_modules/prettier/bin/prettier.cjs",
  "--write",
  "test/compatibility/released/functions.json",
);
process.exitCode = tests || layout;
