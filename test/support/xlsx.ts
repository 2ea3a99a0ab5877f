import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { blankSheet, workbookOf } from "../../src/xlsx/workbook";
import { writeWorkbook } from "../../src/xlsx/write/workbook";

/** A sheet of these rows. A cell is a value, or what else a SheetCell has; "" and null are empty. */
export function sheetOf(name: string, rows: unknown[][], more = {}) {
  const cells = rows.flatMap((values, row) =>
    values.flatMap((cell, column) =>
      cell === "" || cell === null
        ? []
        : [{ row, column, ...(typeof cell === "object" ? cell : { value: cell }) }],
    ),
  );
  return { ...blankSheet(name), cells, ...more };
}

/** An .xlsx file of these sheets, each given as its rows or by `sheetOf`. */
export function xlsxFile(sheets: Record<string, unknown>) {
  const all = Object.entries(sheets).map(([name, sheet]) =>
    Array.isArray(sheet) ? sheetOf(name, sheet) : sheet,
  );
  return Buffer.from(writeWorkbook(workbookOf(all as never)));
}

export function partsOf(file: Uint8Array): Record<string, string> {
  return Object.fromEntries(Object.entries(unzipSync(file)).map(([name, bytes]) => [name, strFromU8(bytes)]));
}

export function zipOf(parts: Record<string, string>, options = {}) {
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)])), options),
  );
}

/** The file with some of its parts rewritten or added, as another program might have saved it. */
export function edited(file: Uint8Array, edits: Record<string, (xml: string) => string>) {
  const parts = partsOf(file);
  for (const [name, edit] of Object.entries(edits)) parts[name] = edit(parts[name]);
  return zipOf(parts);
}

function inFolder<T>(work: (folder: string) => T): T {
  const folder = mkdtempSync(path.join(tmpdir(), "scratchsheet-"));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const VALIDATE = `
  import { readFileSync } from "node:fs";
  import validate from "@ooxml-tools/validate";
  const faults = [];
  for (const file of process.argv.slice(1)) faults.push(...(await validate(readFileSync(file), "xlsx", "Microsoft365")));
  const texts = faults.map(({ description, path }) => description + " at " + JSON.stringify(path));
  // Left to itself, it lingers for ten seconds.
  process.stdout.write(JSON.stringify(texts), () => process.exit());`;

/** The validator takes milliseconds for each cell, so it gets one of each that differs in more than its place and text. */
function withoutLikeCells(file: Uint8Array): Buffer {
  const seen = new Set<string>();
  const ifNew = (markup: string) => {
    const shape = markup.replace(/ (r|ref)="[A-Z]*\d+(:[A-Z]+\d+)?"/g, " $1").replace(/>[^<]+</g, ">…<");
    return seen.has(shape) ? "" : (seen.add(shape), markup);
  };
  const thinned = (xml: string) =>
    xml.replace(/<c [^>]*\/>|<c .*?<\/c>/gs, ifNew).replace(/<row [^>]*><\/row>/g, ifNew);
  const sheets = Object.keys(unzipSync(file)).filter((name) => /^xl\/worksheets\/[^/]+\.xml$/.test(name));
  return edited(file, Object.fromEntries(sheets.map((name) => [name, thinned])));
}

/** What Microsoft's Open XML validator finds wrong. It is slow to start, so give it several files at once. */
export function validatorFaults(...files: Uint8Array[]): string[] {
  return inFolder((folder) => {
    const names = files.map((_, at) => path.join(folder, `${at}.xlsx`));
    names.forEach((name, at) => writeFileSync(name, withoutLikeCells(files[at])));
    const args = ["--liftoff-only", "--input-type=module", "--eval", VALIDATE, ...names];
    return JSON.parse(
      execFileSync(process.execPath, args, { cwd: __dirname, encoding: "utf8", maxBuffer: 1e8 }),
    );
  });
}

/** Reports its tests as skipped where LibreOffice is not installed. */
export const describeLibreOffice =
  spawnSync("soffice", ["--version"]).status === 0 ? describe : describe.skip;

/** CSV in UTF-8, with each cell as it is shown. */
export const AS_SHOWN = "csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,true,true";

/** The file as LibreOffice saves it. `to` is an extension, which a filter may follow; `more` are further options. */
export function throughLibreOffice(
  file: Uint8Array | string,
  from: string,
  to: string,
  ...more: string[]
): Buffer {
  return inFolder((folder) => {
    const given = path.join(folder, `book.${from}`);
    writeFileSync(given, file);
    // Two of them can't share a profile.
    const profile = `-env:UserInstallation=${pathToFileURL(path.join(folder, "profile"))}`;
    const out = path.join(folder, "out");
    execFileSync("soffice", [profile, "--headless", ...more, "--convert-to", to, "--outdir", out, given], {
      stdio: "ignore",
    });
    return readFileSync(path.join(out, `book.${to.split(":")[0]}`));
  });
}
