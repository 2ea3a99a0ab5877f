// Reads an .xlsx file with @borgar/xlsx-convert, and takes from the file itself what that leaves out.
import type { Element } from "@borgar/simple-xml";
import { DAYS_TO_1904 } from "../../tables/dates";
import { InputError } from "../../tables/input-error";
import { shownFormula } from "../formulas";
import { type Loss, Losses } from "../losses";
import { messages } from "../messages";
import { type Content, PIXELS_PER_DIGIT, type Sheet, type Workbook } from "../workbook";
import { Archive } from "./archive";
import { isDated } from "./dates";
import { repack } from "./repack";
import { readSheet } from "./sheet";
import { readStyles } from "./styles";
import { textOf, unescaped } from "./xml";

export interface Opened {
  workbook: Workbook;
  losses: Losses;
  /** Whether the file asks to be calculated as it opens, as that of a program that can't calculate does. */
  awaitsCalculation: boolean;
}

/** By the library's words for what it leaves out. */
const LOST: Record<string, Loss | undefined> = {
  "calc-precision": "precision",
  "row-group": "groups",
  "col-group": "groups",
  "cell-rtf": "formatting",
  "cell-indent": "formatting",
  "cell-checkbox": "formatting",
  "border-diagonal": "formatting",
  "table-style-custom": "formatting",
  scenario: "other",
};

function propertyValue({ tagName: type, textContent: text }: Element): Content {
  if (type === "bool") return text === "true" || text === "1";
  return /^(u?i\d|u?int|r\d|decimal)$/.test(type) ? Number(text) : unescaped(text);
}

function readProperties(part: Element | undefined): Workbook["properties"] {
  return Object.fromEntries(
    (part?.children ?? []).flatMap((property) =>
      property.children.map((value) => [textOf(property, "name"), propertyValue(value)]),
    ),
  );
}

function countFrom1900({ cells, validations }: Sheet): void {
  for (const cell of cells) if (isDated(cell)) cell.value += DAYS_TO_1904;
  for (const rule of validations.filter(({ type }) => type === "date")) {
    rule.formulas = rule.formulas.map((bound) =>
      /^[\d.]+$/.test(bound) ? String(+bound + DAYS_TO_1904) : bound,
    );
  }
}

async function read(bytes: Uint8Array, valuesOnly: boolean): Promise<Opened> {
  const losses = new Losses();
  const parts = repack(new Archive(bytes), losses, valuesOnly);
  const { convertBinary } = await import("@borgar/xlsx-convert");
  const options = { cellFormulas: true, skipMerged: false, resolveMdw: (): number => PIXELS_PER_DIGIT };
  const given = await convertBinary(parts.bytes, "", options);
  for (const tag of given.unsupported ?? []) if (LOST[tag]) losses.add(LOST[tag]);

  const styles = await readStyles(given, parts.styles);
  const names = (given.names ?? []).map(({ name, value, scope }) => ({
    name,
    formula: shownFormula(value),
    ...(scope !== undefined && { sheet: scope }),
  }));
  const sheets = parts.sheets.map((sheet) => readSheet(given, sheet, { styles, names, losses }));
  if (given.calculationProperties?.epoch === 1904) {
    sheets.forEach(countFrom1900);
    losses.add("dates1904");
  }
  const active = parts.sheets.findIndex(({ slices }) => slices[0] === (given.views?.[0]?.activeSheet ?? 0));
  const workbook = {
    sheets,
    activeSheet: Math.max(0, active),
    font: styles.font,
    // The others are Excel's own: print areas, filters, and marks for functions that older versions lack.
    names: names.filter(({ name }) => !name.startsWith("_xl")),
    properties: readProperties(parts.properties),
  };
  return { workbook, losses, awaitsCalculation: given.calculationProperties?.fullCalcOnLoad === true };
}

/**
 * Throws an InputError that says what the file is, if it is no .xlsx, and what to do next.
 * With `valuesOnly`, it may pass over whatever doesn't bear on the cells' values.
 */
export async function readWorkbook(bytes: Uint8Array, { valuesOnly = false } = {}): Promise<Opened> {
  // Outside the `try`, as a failure to load says nothing about the file.
  await import("@borgar/xlsx-convert");
  try {
    return await read(bytes, valuesOnly);
  } catch (cause) {
    throw cause instanceof InputError ? cause : new InputError(messages.damaged(), { cause });
  }
}
