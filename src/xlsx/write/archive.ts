// The parts of an .xlsx file, the links between them, and the list of their types.
import { strToU8, zipSync } from "fflate";
import { element, OFFICE } from "./xml";

const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

/** The end of each kind of part's content type, by the end of its link's type. */
const CONTENT_TYPES = {
  officeDocument: "spreadsheetml.sheet.main",
  worksheet: "spreadsheetml.worksheet",
  table: "spreadsheetml.table",
  styles: "spreadsheetml.styles",
  sharedStrings: "spreadsheetml.sharedStrings",
  sheetMetadata: "spreadsheetml.sheetMetadata",
  drawing: "drawing",
  "custom-properties": "custom-properties",
  "extended-properties": "extended-properties",
};

export interface Part {
  kind: keyof typeof CONTENT_TYPES;
  path: string;
  xml: string;
  /** The parts that it links to, as rId1, rId2 and so on. */
  parts?: (Part | Image)[];
}

export interface Image {
  kind: "image";
  path: string;
  png: Uint8Array;
}

export function linksPath(part: string): string {
  return part.replace(/[^/]*$/, "_rels/$&.rels");
}

/** A part's path as seen from another's folder. Excel writes links so, and some programs read no others. */
function relative(from: string, to: string): string {
  const [folders, path] = [from.split("/").slice(0, -1), to.split("/")];
  while (folders.length > 0 && folders[0] === path[0]) [folders, path].forEach((names) => names.shift());
  return "../".repeat(folders.length) + path.join("/");
}

export function packed(outermost: readonly Part[]): Uint8Array {
  const files: Record<string, string | Uint8Array> = {};
  const types = [
    element("Default", {
      Extension: "rels",
      ContentType: "application/vnd.openxmlformats-package.relationships+xml",
    }),
    element("Default", { Extension: "xml", ContentType: "application/xml" }),
  ];
  const add = (owner: string, parts: readonly (Part | Image)[]): void => {
    const links = parts.map(({ kind, path }, at) =>
      element("Relationship", {
        Id: `rId${at + 1}`,
        Type: `${OFFICE}/relationships/${kind}`,
        Target: relative(owner, path),
      }),
    );
    files[linksPath(owner)] = element("Relationships", { xmlns: `${PACKAGE}/relationships` }, links.join(""));
    for (const part of parts) {
      const isImage = part.kind === "image";
      files[part.path] = isImage ? part.png : part.xml;
      const ContentType = isImage
        ? "image/png"
        : `application/vnd.openxmlformats-officedocument.${CONTENT_TYPES[part.kind]}+xml`;
      types.push(element("Override", { PartName: `/${part.path}`, ContentType }));
      if (!isImage && part.parts?.length) add(part.path, part.parts);
    }
  };
  add("", outermost);
  const all = {
    "[Content_Types].xml": element("Types", { xmlns: `${PACKAGE}/content-types` }, types.join("")),
    ...files,
  };
  const bytes = Object.entries(all).map(([path, content]) => [
    path,
    typeof content === "string" ? strToU8(DECLARATION + content) : content,
  ]);
  // A fixed date makes the same workbook the same bytes.
  return zipSync(Object.fromEntries(bytes), { level: 3, mtime: "2000-01-01T12:00" });
}
