// Page layout, from Excel's API's form, in which the sandbox keeps it, to the file's and back.
import { parseArea } from "../../src/xlsx/references";
import { type PageLayout, USUAL_MARGINS } from "../../src/xlsx/workbook";
import { formatAddress } from "../grid/area";
import type { SheetFacts } from "../grid/sheets";
import { nameIn, withoutUndefined } from "./styles";

type Layout = NonNullable<SheetFacts["pageLayout"]>;

const POINTS_PER_INCH = 72;
const MARGINS = Object.keys(USUAL_MARGINS) as (keyof typeof USUAL_MARGINS)[];
const PAPERS: Record<string, number> = { Letter: 1, Tabloid: 3, Legal: 5, A3: 8, A4: 9, A5: 11 };
const ORIENTATIONS: Record<string, PageLayout["orientation"]> = {
  Portrait: "portrait",
  Landscape: "landscape",
};

export function toFilePage(layout: Layout = {}): PageLayout {
  const { scale, horizontalFitToPages: wide = 0, verticalFitToPages: tall = 0 } = layout.zoom ?? {};
  const margins = MARGINS.flatMap((side) => {
    const points = layout[`${side}Margin`];
    return points === undefined ? [] : [[side, points / POINTS_PER_INCH]];
  });
  // The sheet may have been renamed since, so its name in an address says nothing.
  const areaOf = (address = ""): PageLayout["printArea"] => parseArea(address.replace(/.*!/s, ""));
  return {
    orientation: ORIENTATIONS[layout.orientation ?? ""],
    paper: PAPERS[layout.paperSize ?? ""],
    margins: Object.fromEntries(margins),
    ...(wide || tall ? { fit: { wide, tall } } : { scale }),
    printArea: areaOf(layout.printArea),
    titleRows: areaOf(layout.printTitleRows),
  };
}

export function toGridPage(
  { orientation, paper, margins = {}, scale, fit, printArea, titleRows }: PageLayout,
  sheet: string,
): Layout {
  return withoutUndefined({
    orientation: orientation && nameIn(ORIENTATIONS, orientation),
    paperSize: nameIn(PAPERS, paper),
    ...Object.fromEntries(
      Object.entries(margins).map(([side, inches]) => [`${side}Margin`, inches * POINTS_PER_INCH]),
    ),
    zoom: fit
      ? { horizontalFitToPages: fit.wide, verticalFitToPages: fit.tall }
      : scale
        ? { scale }
        : undefined,
    printArea: printArea && formatAddress(sheet, printArea),
    printTitleRows: titleRows && formatAddress(sheet, titleRows),
  });
}
