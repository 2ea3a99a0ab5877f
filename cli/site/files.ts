import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { escaped } from "../../src/publish/markup";
import { SECONDS_PER_DAY } from "../../src/tables/dates";
import { InputError } from "../../src/tables/input-error";
import { frontPage } from "./front-page";
import { messages } from "./messages";

/** Contents by path, with forward slashes. */
export type Files = ReadonlyMap<string, Buffer>;

/** The built add-in. */
const DIST = path.join(path.dirname(require.resolve("scratchsheet/package.json")), "dist");
/** The address that the build has in it. */
const DEVELOPMENT = "https://localhost:3000/";

/** The paths of the files in and below a folder. Links are not followed. */
export function listFiles(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.isFile()) return [entry.name];
    const inside = entry.isDirectory() ? listFiles(path.join(folder, entry.name)) : [];
    return inside.map((name) => `${entry.name}/${name}`);
  });
}

export function readAddIn(folder = DIST): Files {
  if (!existsSync(path.join(folder, "manifest.xml"))) throw new InputError(messages.notBuilt());
  return new Map(listFiles(folder).map((name) => [name, readFileSync(path.join(folder, name))]));
}

export function builtFile(name: string): string {
  if (!existsSync(path.join(DIST, name))) throw new InputError(messages.notBuilt());
  return readFileSync(path.join(DIST, name), "utf8");
}

/**
 * Office takes a changed manifest only if its version is higher. A site may be built afresh, with no memory of its
 * last address, so the version's last two numbers are the day and the second of its making.
 */
function withVersion(manifest: Buffer, made: Date): Buffer {
  const seconds = Math.floor(made.getTime() / 1000);
  const stamp = `${Math.floor(seconds / SECONDS_PER_DAY)}.${seconds % SECONDS_PER_DAY}`;
  return Buffer.from(manifest.toString().replace(/(?<=<Version>\d+\.\d+\.)\d+\.\d+/, stamp));
}

/** The add-in as it is published at an address. Only the manifest and the functions' metadata name that address. */
export function siteFiles(addIn: Files, { href }: URL, made = new Date()): Files {
  const moved = (content: Buffer, address: string): Buffer =>
    Buffer.from(content.toString().split(DEVELOPMENT).join(address));
  const site = new Map(addIn);
  for (const [name, content] of addIn) {
    if (name === "manifest.xml") site.set(name, withVersion(moved(content, escaped(href)), made));
    if (/^functions.*\.json$/.test(name)) site.set(name, moved(content, JSON.stringify(href).slice(1, -1)));
  }
  return site.set(
    "index.html",
    Buffer.from(frontPage(`${href}manifest.xml`, addIn.get("repository.txt")?.toString())),
  );
}
