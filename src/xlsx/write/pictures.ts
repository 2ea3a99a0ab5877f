import type { Picture } from "../workbook";
import type { Part } from "./archive";
import { element, OFFICE } from "./xml";

const DRAWING = "http://schemas.openxmlformats.org/drawingml/2006";
/** The file format's unit of length, in a pixel. */
const UNITS_PER_PIXEL = 9525;

function pictureXml({ description, row, column, width, height }: Picture, at: number): string {
  const size = { cx: Math.round(width * UNITS_PER_PIXEL), cy: Math.round(height * UNITS_PER_PIXEL) };
  const from = Object.entries({ col: column, colOff: 0, row, rowOff: 0 });
  const picture = [
    element(
      "nvPicPr",
      {},
      element("cNvPr", { id: at + 1, name: `Picture ${at + 1}`, descr: description }) + element("cNvPicPr"),
    ),
    element(
      "blipFill",
      {},
      element("a:blip", { "r:embed": `rId${at + 1}` }) + element("a:stretch", {}, element("a:fillRect")),
    ),
    element(
      "spPr",
      {},
      element("a:xfrm", {}, element("a:off", { x: 0, y: 0 }) + element("a:ext", size)) +
        element("a:prstGeom", { prst: "rect" }),
    ),
  ];
  const parts = [
    element("from", {}, from.map(([name, value]) => element(name, {}, String(value))).join("")),
    element("ext", size),
    element("pic", {}, picture.join("")),
    element("clientData"),
  ];
  return element("oneCellAnchor", {}, parts.join(""));
}

/** The part that holds the pictures of the sheet with this number. */
export function drawingPart(pictures: readonly Picture[], sheet: number): Part {
  const namespaces = {
    xmlns: `${DRAWING}/spreadsheetDrawing`,
    "xmlns:a": `${DRAWING}/main`,
    "xmlns:r": `${OFFICE}/relationships`,
  };
  return {
    kind: "drawing",
    path: `xl/drawings/drawing${sheet}.xml`,
    xml: element("wsDr", namespaces, pictures.map(pictureXml).join("")),
    parts: pictures.map(({ png }, at) => ({
      kind: "image",
      path: `xl/media/image${sheet}-${at + 1}.png`,
      png,
    })),
  };
}
