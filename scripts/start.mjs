// npm start: from a fresh clone to the running sandbox. Arguments go to its server.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { build, main, ROOT } from "./commands.mjs";
import { ensurePackages } from "./install.mjs";

async function serve(args) {
  const server = spawn(process.execPath, ["sandbox/serve.mjs", ...args], { cwd: ROOT, stdio: "inherit" });
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => server.kill(signal));
  const [code] = await once(server, "exit");
  process.exitCode = code ?? 0;
}

await main(async () => {
  ensurePackages();
  await build({ sandbox: true });
  await serve(process.argv.slice(2));
});
