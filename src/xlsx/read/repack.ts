// Makes the archive that the reading library gets: only the parts that are wanted, within the limits, in slices.
import type { Element } from "@borgar/simple-xml";
import { strToU8, zipSync } from "fflate";
import { DAYS_TO_1904 } from "../../tables/dates";
import { MAX_CELLS } from "../limits";
import type { Losses } from "../losses";
import { messages } from "../messages";
import { linksPath } from "../write/archive";
import { element } from "../write/xml";
import { type Archive, refuse } from "./archive";
import { isRead, type Link, linksOf, lossesAmong } from "./parts";
import { sizeOf, sliceRows, splitSheet, textsNeeded, withoutEmptyCells } from "./slices";
import { childOf, countOf, inExcelsSpelling, isOn, rootOf, textOf, withinLimit } from "./xml";

export interface SheetParts {
  /** The places of its slices among the library's sheets. The first has the sheet's name and settings. */
  slices: number[];
  /** The sheet's part without its rows. */
  frame: Element;
  tables: Element[];
}

export interface Repacked {
  bytes: ArrayBuffer;
  sheets: SheetParts[];
  styles?: Element;
  properties?: Element;
}

class Repacker {
  readonly #parts: Record<string, Uint8Array> = {};
  readonly #roots = new Map<string, string>();
  #cells = 0;
  #texts = 0;

  constructor(
    private readonly archive: Archive,
    private readonly losses: Losses,
    private readonly valuesOnly: boolean,
  ) {}

  repack(): Repacked {
    const outer = linksOf(this.archive, "");
    const main = outer.find(({ kind }) => kind === "officeDocument") ?? refuse(messages.damaged());
    const xml = this.#text(main.path);
    const workbook = rootOf(xml);
    const links = this.#follow(main.path);
    const firstDay = isOn(childOf(workbook, "workbookPr"), "date1904") ? DAYS_TO_1904 : 0;
    const entries = childOf(workbook, "sheets")?.children ?? refuse(messages.damaged());

    const slices: Link[] = [];
    const sheets = entries.flatMap((entry, index) => {
      const link = links.find(({ id, kind }) => id === textOf(entry, "r:id") && kind === "worksheet");
      if (!link) return [];
      const { parts, ...sheet } = this.#sheet(link.path, textOf(entry, "name"), firstDay);
      const further = parts
        .slice(1)
        .map((path) => slices.push({ ...link, id: path, path }) - 1 + entries.length);
      return [{ ...sheet, slices: [index, ...further] }];
    });
    if (sheets.length === 0) refuse(messages.noCells());

    const added = slices.map(({ id }) => element("sheet", { name: id, "r:id": id })).join("");
    this.#add(
      main.path,
      xml.replace("</sheets>", () => `${added}</sheets>`),
    );
    this.#addLinks(main.path, [...links, ...slices]);
    this.#addLinks("", [main]);
    const properties = outer.find(
      ({ kind, path }) => /^custom-?properties$/i.test(kind) && this.archive.has(path),
    );
    return {
      bytes: zipSync(this.#parts, { level: 0, mtime: "2000-01-01" }).buffer as ArrayBuffer,
      sheets,
      styles: this.#rootsOf(links, "styles")[0],
      properties: properties && rootOf(this.#text(properties.path)),
    };
  }

  #text(path: string): string {
    return inExcelsSpelling(this.archive.text(path));
  }

  #rootsOf(links: readonly Link[], wanted: string): Element[] {
    if (this.valuesOnly) return [];
    return links.filter(({ kind }) => kind === wanted).map(({ path }) => rootOf(this.#roots.get(path)!));
  }

  #add(path: string, xml: string): void {
    this.#parts[path] = strToU8(withinLimit(xml));
  }

  #addLinks(part: string, links: readonly Link[]): void {
    const children = links.map(({ id, type, path, isExternal }) => {
      const target = isExternal ? { Target: path, TargetMode: "External" } : { Target: `/${path}` };
      return element("Relationship", { Id: id, Type: type, ...target });
    });
    this.#add(linksPath(part), element("Relationships", {}, children.join("")));
  }

  /** Takes in the parts that a part links to, but for sheets, and gives those links. */
  #follow(part: string, sheetName?: string): Link[] {
    const all = linksOf(this.archive, part);
    if (!this.valuesOnly) for (const loss of lossesAmong(this.archive, all)) this.losses.add(loss, sheetName);
    // Without one of the others, values would be lost without a word.
    const links = all.filter(
      (link) => isRead(link) && (link.kind !== "theme" || this.archive.has(link.path)),
    );
    for (const { kind, path, isExternal } of links) {
      if (isExternal || kind === "worksheet" || path in this.#parts) continue;
      const xml = this.#text(path);
      this.#add(path, xml);
      if (kind === "styles" || kind === "table") this.#roots.set(path, xml);
      if (kind === "sharedStrings") this.#texts = countOf(xml, /<si[\s/>]/g);
      if (kind === "externalLink") this.#addLinks(path, linksOf(this.archive, path));
    }
    return links;
  }

  #sheet(path: string, name: string, firstDay: number): Omit<SheetParts, "slices"> & { parts: string[] } {
    const { frame, rows: all } = splitSheet(this.#text(path));
    const rows = this.valuesOnly ? withoutEmptyCells(all) : all;
    this.#cells += sizeOf(rows);
    if (this.#cells > MAX_CELLS) refuse(messages.tooManyCells(MAX_CELLS));
    // The library would leave those cells empty.
    if (textsNeeded(rows) > this.#texts) refuse(messages.damaged());
    const links = this.#follow(path, name);
    this.#addLinks(path, links);
    const parts = sliceRows(rows, firstDay).map((slice, index) => {
      const [part, around] =
        index === 0 ? [path, frame] : [`${path}.${index}`, "<worksheet><sheetData/></worksheet>"];
      this.#add(
        part,
        around.replace(/<sheetData\s*\/>/, () => `<sheetData>${slice}</sheetData>`),
      );
      return part;
    });
    return { parts, frame: rootOf(frame), tables: this.#rootsOf(links, "table") };
  }
}

export function repack(archive: Archive, losses: Losses, valuesOnly: boolean): Repacked {
  return new Repacker(archive, losses, valuesOnly).repack();
}
