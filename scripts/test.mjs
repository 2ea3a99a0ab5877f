// npm test: from a fresh clone to the results. --unit leaves out the browser; other arguments go to jest.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { ensureBrowser } from "./browser.mjs";
import { build, main, ROOT } from "./commands.mjs";
import { ensurePackages } from "./install.mjs";
import { ranBrowserTests, summaryLine } from "./test-summary.mjs";

/**
 * Each test file compiles the source afresh, so optimising it early is wasted, and no core is free to collect garbage.
 * Later versions of Node.js lack the last flag.
 */
const TUNING = process.version.startsWith("v20.")
  ? [
      "--min-semi-space-size=32",
      "--max-semi-space-size=32",
      "--single-threaded-gc",
      "--interrupt-budget=1000000",
    ]
  : [];

function jest(args) {
  const file = path.join(ROOT, ".cache", `jest-${process.pid}.json`);
  mkdirSync(path.dirname(file), { recursive: true });
  const command = [...TUNING, "node_modules/jest/bin/jest.js", "--json", `--outputFile=${file}`, ...args];
  const { status } = spawnSync(process.execPath, command, { cwd: ROOT, stdio: "inherit" });
  if (!existsSync(file)) throw new Error("jest stopped without any results.");
  const results = JSON.parse(readFileSync(file, "utf8"));
  rmSync(file);
  return { succeeded: status === 0, results };
}

await main(async () => {
  const args = process.argv.slice(2).filter((arg) => arg !== "--unit");
  const withBrowser = !process.argv.includes("--unit");

  ensurePackages();
  if (withBrowser) process.env.SCRATCHSHEET_BROWSER = await ensureBrowser();
  await build({ sandbox: withBrowser });

  const { succeeded, results } = jest(withBrowser ? args : [...args, "--selectProjects", "unit"]);
  const missedBrowser = withBrowser && args.length === 0 && !ranBrowserTests(results);
  if (missedBrowser) console.error("No browser test ran, so this run fails.");
  console.log(summaryLine(results));
  process.exitCode = succeeded && !missedBrowser ? 0 : 1;
});
