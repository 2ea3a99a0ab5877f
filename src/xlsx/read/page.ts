import type { Element } from "@borgar/simple-xml";
import { parseArea } from "../references";
import { type DefinedName, type PageLayout, USUAL_MARGINS } from "../workbook";
import { childOf, isOn, numberOf, textOf } from "./xml";

/** The print area and the rows to repeat are among the names that are local to the sheet. */
export function readPage(frame: Element, names: readonly DefinedName[]): PageLayout {
  const setup = childOf(frame, "pageSetup");
  const orientation = textOf(setup, "orientation");
  const fits = isOn(childOf(childOf(frame, "sheetPr"), "pageSetUpPr"), "fitToPage");
  const margins = Object.entries(USUAL_MARGINS).flatMap(([side, usual]) => {
    const margin = numberOf(childOf(frame, "pageMargins"), side) ?? usual;
    return margin === usual ? [] : [[side, margin] as const];
  });
  const formulaOf = (wanted: string): string => names.find(({ name }) => name === wanted)?.formula ?? "";
  const page: PageLayout = {
    orientation: orientation === "portrait" || orientation === "landscape" ? orientation : undefined,
    paper: numberOf(setup, "paperSize"),
    margins: margins.length > 0 ? Object.fromEntries(margins) : undefined,
    scale: fits ? undefined : numberOf(setup, "scale"),
    fit: fits
      ? { wide: numberOf(setup, "fitToWidth") ?? 1, tall: numberOf(setup, "fitToHeight") ?? 1 }
      : undefined,
    printArea: parseArea(formulaOf("_xlnm.Print_Area")),
    titleRows: parseArea(/\$?\d+:\$?\d+$/.exec(formulaOf("_xlnm.Print_Titles"))?.[0] ?? ""),
  };
  return Object.fromEntries(Object.entries(page).filter(([, value]) => value !== undefined));
}
