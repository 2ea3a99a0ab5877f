// Follows the links from part to part. Each is read, or is of no interest, or is reported as lost.
import type { Loss } from "../losses";
import { linksPath } from "../write/archive";
import type { Archive } from "./archive";
import { rootOf, textOf } from "./xml";

export interface Link {
  id: string;
  /** The last word of its type, such as worksheet. */
  kind: string;
  type: string;
  /** Where the part is in the archive, or an address outside it. */
  path: string;
  isExternal: boolean;
}

/** What the reading library is handed. */
const READ =
  /^(officeDocument|worksheet|styles|sharedStrings|theme|table|sheetMetadata|rdRichValue(Structure)?|externalLink(Path)?|xlPathMissing)$/;

/** Caches, and what only describes the file. A drawing and a legacy drawing count by what they hold. */
const HARMLESS =
  /properties$|^(calcChain|printerSettings|person|thumbnail|drawing|vmlDrawing|customXml|metadata|workbookmetadata|pivotCacheDefinition|volatileDependencies|webextension|classificationlabels|FeaturePropertyBag|rd[A-Z]|rich(?!ValueRel))/i;

const LOST: readonly [RegExp, Loss][] = [
  [/^vbaProject|macrosheet|dialogsheet/i, "macros"],
  [/^(externalLink|connections|queryTable)$/, "links"],
  [/^chart(Ex|sheet)?$/, "charts"],
  [/^(image|ctrlProp|control|richValueRel|diagram.*)$/, "pictures"],
  [/^pivotTable$/, "pivotTables"],
  [/^(comments|threadedComment)$/, "notes"],
  [/^hyperlink$/, "hyperlinks"],
];

export function isRead({ kind }: Link): boolean {
  return READ.test(kind);
}

function resolve(part: string, target: string): string {
  return decodeURIComponent(new URL(target, `file:///${part}`).pathname.slice(1));
}

/** The links of a part, or of the archive itself for "". */
export function linksOf(archive: Archive, part: string): Link[] {
  if (!archive.has(linksPath(part))) return [];
  return rootOf(archive.text(linksPath(part))).children.map((link) => {
    const [type, target] = [textOf(link, "Type"), textOf(link, "Target")];
    const isExternal = textOf(link, "TargetMode") === "External";
    const path = isExternal ? target : resolve(part, target);
    return { id: textOf(link, "Id"), kind: type.replace(/.*\//, ""), type, path, isExternal };
  });
}

/** What is lost with these links' parts. */
export function lossesAmong(archive: Archive, links: readonly Link[]): Loss[] {
  return links.flatMap((link): Loss[] => {
    if (link.kind === "drawing" && archive.has(link.path)) {
      const drawing = archive.text(link.path);
      const hasShapes = /<(\w+:)?(sp|cxnSp|pic)[ >]/.test(drawing);
      const hasCharts = /<(\w+:)?chart[ >]/.test(drawing);
      return [...(hasCharts ? ["charts" as const] : []), ...(hasShapes ? ["pictures" as const] : [])];
    }
    const [, loss] = LOST.find(([kinds]) => kinds.test(link.kind)) ?? [];
    return loss ? [loss] : isRead(link) || HARMLESS.test(link.kind) ? [] : ["other"];
  });
}
