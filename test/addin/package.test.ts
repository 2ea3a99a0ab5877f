import { execFileSync, execSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import os from "node:os";
import path from "node:path";
import project from "../../package.json";
import { ROOT } from "./project";

// Somebody else's project, with the built package and only its run-time dependencies.
const folder = mkdtempSync(path.join(os.tmpdir(), "scratchsheet-"));
const installed = path.join(folder, "node_modules/scratchsheet");
const node = (...args: string[]) => execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8" });

beforeAll(() => {
  mkdirSync(installed, { recursive: true });
  for (const name of [...project.files, "LICENSE", "README.md", "manifest.xml", "cli"]) {
    cpSync(path.join(ROOT, name), path.join(installed, name), { recursive: true });
  }
  // Without its scripts, npm pack doesn't build again.
  writeFileSync(path.join(installed, "package.json"), JSON.stringify({ ...project, scripts: {} }));
  for (const name of Object.keys(project.dependencies)) {
    const link = path.join(folder, "node_modules", name);
    mkdirSync(path.dirname(link), { recursive: true });
    symlinkSync(path.join(ROOT, "node_modules", name), link, "junction");
  }
});
afterAll(() => rmSync(folder, { recursive: true }));

test("packs the built add-in, command and library, the manual, and no source", () => {
  const report = execSync("npm pack --dry-run --json --offline", { cwd: installed, encoding: "utf8" });
  const [{ files }] = Object.values<{ files: { path: string }[] }>(JSON.parse(report));
  const names = files.map((file) => file.path);
  expect(names).toEqual(
    expect.arrayContaining([project.bin.scratchsheet, project.main, project.types, "dist/manifest.xml"]),
  );
  expect(names.filter((name) => !/^(dist|docs|lib)\//.test(name)).sort()).toEqual([
    "CONTRIBUTING.md",
    "LICENSE",
    "README.md",
    "package.json",
  ]);
});

test("every link in the README and the manual leads to a page, a picture or a heading of the package", () => {
  const pages = [
    "README.md",
    "CONTRIBUTING.md",
    ...readdirSync(path.join(installed, "docs"), { recursive: true }).map((name) => `docs/${name}`),
  ]
    .filter((name) => name.endsWith(".md"))
    .map((name) => path.join(installed, name));
  const anchorsIn = (page) =>
    [...readFileSync(page, "utf8").matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\p{L}\d_ -]/gu, "")
        .replaceAll(" ", "-"),
    );
  const links = pages.flatMap((page) =>
    [...readFileSync(page, "utf8").matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].map(
      ([link, file, anchor]) => ({
        page,
        link,
        anchor,
        target: file ? path.resolve(page, "..", file) : page,
      }),
    ),
  );
  const broken = links.filter(
    ({ target, anchor }) => !existsSync(target) || (anchor && !anchorsIn(target).includes(anchor)),
  );
  expect(broken.map(({ page, link }) => path.relative(installed, page) + link)).toEqual([]);
  expect(
    pages.slice(1).filter((page) => !links.some((link) => link.target === page && link.page !== page)),
  ).toEqual([]);
});

test("gives the command", () => {
  const command = path.join(installed, project.bin.scratchsheet);
  expect(node(command, "--version")).toBe(`${project.version}\n`);
  node(command, "site", "https://club.example/tools");
  expect(readFileSync(path.join(folder, "site/manifest.xml"), "utf8")).toContain(
    "club.example/tools/taskpane.html",
  );
});

test("the command writes and reads .xlsx, and the library reads it as an ES module and as CommonJS", () => {
  const command = path.join(installed, project.bin.scratchsheet);
  writeFileSync(path.join(folder, "points.csv"), "Race,Sail,Points\n1,007,1\n2,007,2\n");
  writeFileSync(path.join(folder, "boats.csv"), "Boat,RL,RSA,RW\nAava,10,100,1000\n");
  expect(node(command, "series", "points.csv", "--set", "Columns=Sail,Total", "--out", "total.xlsx")).toBe(
    "",
  );
  const show = 'loadTable(readFileSync("total.xlsx")).then((table) => console.log(JSON.stringify(table)));';
  const heads = {
    commonjs: 'const { loadTable } = require("scratchsheet"), { readFileSync } = require("node:fs");',
    module: 'import { loadTable } from "scratchsheet"; import { readFileSync } from "node:fs";',
  };
  for (const [type, head] of Object.entries(heads))
    expect(JSON.parse(node(`--input-type=${type}`, "--eval", head + show))).toEqual([
      ["Sail", "Total"],
      ["007", 1 + 2],
    ]);

  node(command, "omr", "boats.csv", "--out", "boats.xlsx");
  const args = [command, "omr", "-", "--set", "Columns=Boat,RL"];
  const input = readFileSync(path.join(folder, "boats.xlsx"));
  expect(execFileSync(process.execPath, args, { input, encoding: "utf8" })).toBe("Boat,RL\nAava,10.00\n");
});

test("the manual's example type-checks, and prints what it says, as an ES module and as CommonJS", () => {
  const [, example] = /```ts\n(.*?)```/s.exec(
    readFileSync(path.join(ROOT, "docs/reference/library.md"), "utf8"),
  )!;
  const printed = [...example.matchAll(/console\.log.* \/\/ (.*\n)/g)].map(([, line]) => line).join("");
  const misuse = '// @ts-expect-error: there is no such wind\n() => finRating(600, "gale");\n';
  for (const name of ["example.mts", "example.cts"]) writeFileSync(path.join(folder, name), example + misuse);
  writeFileSync(
    path.join(folder, "console.d.ts"),
    "declare const console: { log(...values: unknown[]): void };",
  );
  const options = ["--strict", "--module", "node16", "--lib", "es2020"];
  node(require.resolve("typescript/bin/tsc"), ...options, "example.mts", "example.cts", "console.d.ts");
  expect(printed).toContain("1.24");
  expect([node("example.mjs"), node("example.cjs")]).toEqual([printed, printed]);
});

test("the lock file names no registry", () => {
  expect(readFileSync(path.join(ROOT, "package-lock.json"), "utf8")).not.toContain('"resolved"');
});
