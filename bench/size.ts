import { readFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { ROOT } from "../test/e2e/support/server";
import { type Finding, shown } from "./measure";

export function size(): Finding[] {
  const script = readFileSync(path.join(ROOT, "dist/functions.js"));
  const detail = `${shown(script.length / 1000)} kB before`;
  return [
    {
      name: "dist/functions.js, gzipped",
      figure: gzipSync(script).length / 1000,
      unit: "kB",
      atMost: 150,
      detail,
    },
  ];
}
