import type { Publication } from "../../src/publish/publication";
import { t } from "../../src/text/language";
import type { SheetPlan } from "../sheets/plan";
import { printableSheet } from "../sheets/printable";

/** Values only, so it opens without the add-in. */
export function publishedSheet({ title, status, lines, sections }: Publication): SheetPlan {
  return printableSheet({
    name: t`Published results`,
    title,
    datesInText: true,
    lines: [status, ...lines],
    tables: sections.flatMap((part) =>
      part.tables.map((table, at) => ({ ...table, part: at === 0 ? part : undefined })),
    ),
  });
}
