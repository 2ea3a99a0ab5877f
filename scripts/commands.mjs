// Runs other programs from the project's root, the same way on Windows, macOS and Linux.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** Runs a program in this terminal, and throws unless it succeeds. */
export function run(program, args = [], options = {}) {
  const { status, signal, error } = spawnSync(program, args, { cwd: ROOT, stdio: "inherit", ...options });
  if (status === 0) return;
  throw new Error(
    `"${[program, ...args].join(" ")}" failed: ${error?.message ?? signal ?? `exit code ${status}`}.`,
  );
}

export const node = (args, options) => run(process.execPath, args, options);

/** npm is a batch file on Windows, which only a shell can start. */
export const npm = (words) => run(`npm ${words}`, [], { shell: true });

/** Builds the add-in into dist/, the command line into lib/, and the sandbox when asked, all at once. */
export async function build({ sandbox }) {
  console.log("Building…");
  const commands = [
    "npm run --silent build:addin",
    "npm run --silent build:lib",
    ...(sandbox ? ["node sandbox/build.mjs"] : []),
  ];
  const ends = await Promise.all(
    commands.map((command) => once(spawn(command, { cwd: ROOT, stdio: "inherit", shell: true }), "exit")),
  );
  const failed = commands.find((_, at) => ends[at][0] !== 0);
  if (failed) throw new Error(`"${failed}" failed.`);
}

/** Runs a script's steps, and reports a failure in one line. */
export async function main(steps) {
  try {
    await steps();
  } catch (error) {
    console.error(`\n${error.message}`);
    process.exitCode = 1;
  }
}
