import path from "node:path";
import { ensureBrowser } from "./browser.mjs";
import { build, node, ROOT } from "./commands.mjs";
import { ensurePackages } from "./install.mjs";

/** Builds everything, and runs a TypeScript program that drives the sandbox with the browser tests' harness. */
export async function runInSandbox(program, args) {
  ensurePackages();
  process.env.SCRATCHSHEET_BROWSER = await ensureBrowser();
  await build({ sandbox: true });
  const { buildSync } = await import("esbuild");
  // As deep as test/e2e/support, whose harness finds the project from its own folder.
  const outfile = path.join(ROOT, ".cache/programs/bundle", `${path.basename(program, ".ts")}.cjs`);
  buildSync({
    entryPoints: [path.join(ROOT, program)],
    outfile,
    bundle: true,
    platform: "node",
    packages: "external",
  });
  node(["--expose-gc", outfile, ...args]);
}
