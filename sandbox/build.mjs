// Bundles the sandbox's page into .cache/sandbox, unless that is up to date.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { univerChanges } from "./univer-changes.mjs";

const source = path.dirname(fileURLToPath(import.meta.url));
const root = path.dirname(source);
const output = path.join(root, ".cache/sandbox");
const stamp = path.join(output, "fingerprint");

function fingerprint() {
  const files = [source, path.join(root, "src")].flatMap((folder) =>
    fs.readdirSync(folder, { recursive: true }).map((name) => path.join(folder, name)),
  );
  const hash = createHash("sha256");
  for (const file of [...files.sort(), path.join(root, "package-lock.json")]) {
    if (fs.statSync(file).isFile()) hash.update(file).update(fs.readFileSync(file));
  }
  return hash.digest("hex");
}

const current = fingerprint();
if (!fs.existsSync(stamp) || fs.readFileSync(stamp, "utf8") !== current) {
  fs.rmSync(output, { recursive: true, force: true });
  await build({
    absWorkingDir: source,
    entryPoints: ["main.ts", "index.html"],
    outdir: output,
    loader: { ".html": "copy" },
    bundle: true,
    // The .xlsx reader asks for these only under Node.
    external: ["fs/promises", "node:zlib"],
    splitting: true,
    format: "esm",
    target: "es2022",
    minifyWhitespace: true,
    define: { "process.env.NODE_ENV": '"production"' },
    plugins: [univerChanges],
    logLevel: "error",
  });
  fs.writeFileSync(stamp, current);
}
