import { execFileSync, spawn } from "node:child_process";
import path from "node:path";

export const ROOT = path.resolve(__dirname, "../../..");

export interface Server {
  url: string;
  stop(): void;
}

/** Builds the sandbox if need be, and serves it on a free port. Under Jest, all tests of dist share one server. */
export function startServer(addin?: string, port = 0): Promise<Server> {
  const shared = process.env.SCRATCHSHEET_SHARED_SERVER;
  if (shared && !addin) return Promise.resolve({ url: shared, stop() {} });
  if (!shared) execFileSync(process.execPath, [path.join(ROOT, "sandbox/build.mjs")]);
  const args = [
    path.join(ROOT, "sandbox/serve.mjs"),
    "--port",
    String(port),
    ...(addin ? ["--addin", addin] : []),
  ];
  const child = spawn(process.execPath, args);
  return new Promise((resolve, reject) => {
    let complaint = "";
    child.stderr.on("data", (text) => (complaint += text));
    child.on("close", () => reject(new Error(`The sandbox's server stopped: ${complaint}`)));
    child.stdout.on("data", (text) => {
      const url = /http:\S+/.exec(String(text))?.[0];
      if (url) resolve({ url, stop: () => void child.kill() });
    });
  });
}
