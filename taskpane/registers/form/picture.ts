import { translate } from "../../../src/text/language";
import { type Drawing, WIDTH } from "./drawing";

/** Dots for each of the drawing's units: about 300 to the inch on paper. */
const SHARPNESS = 4;

/** A drawing in black on white, as the bytes of a PNG file. */
export async function pictureOf({
  height,
  shapes,
  water = [],
  guides = [],
  captions,
  measures,
}: Drawing): Promise<Uint8Array> {
  const canvas = Object.assign(document.createElement("canvas"), {
    width: WIDTH * SHARPNESS,
    height: height * SHARPNESS,
  });
  const pen = canvas.getContext("2d")!;
  pen.scale(SHARPNESS, SHARPNESS);
  Object.assign(pen, {
    lineCap: "round",
    lineJoin: "round",
    textAlign: "center",
    textBaseline: "middle",
    fillStyle: "#FFFFFF",
  });
  pen.fillRect(0, 0, WIDTH, height);
  const draw = (
    paths: readonly string[],
    strokeStyle: string,
    { dashes = [] as number[], fill = "", lineWidth = 1 } = {},
  ): void => {
    Object.assign(pen, { strokeStyle, lineWidth, fillStyle: fill });
    pen.setLineDash(dashes);
    for (const path of paths.map((data) => new Path2D(data))) {
      if (fill) pen.fill(path);
      pen.stroke(path);
    }
  };
  const write = (text: string, [x, y]: readonly number[], look: string): void => {
    Object.assign(pen, { font: `${look} "Segoe UI", sans-serif`, fillStyle: "#000000" });
    pen.fillText(text, x, y);
  };
  draw(shapes, "#707070", { fill: "#F2F2F2" });
  draw(water, "#0F6CBD");
  draw(guides, "#707070", { dashes: [2, 3] });
  draw(
    measures.map(({ path }) => path),
    "#000000",
    { lineWidth: 1.25 },
  );
  for (const { text, at } of captions) write(translate(text), at, "italic 10px");
  for (const { name, label } of measures) write(name, label, "600 11px");
  const file = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  return new Uint8Array(await file!.arrayBuffer());
}
