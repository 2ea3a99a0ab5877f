import type { IWorkbookData } from "@univerjs/core";

const STAND_IN = 'local("Arial"), local("Liberation Sans"), local("Helvetica")';

function isInstalled(font: string): boolean {
  const canvas = new OffscreenCanvas(1, 1).getContext("2d")!;
  const widthIn = (fonts: string): number => {
    canvas.font = `20px ${fonts}`;
    return canvas.measureText("Scratchsheet").width;
  };
  return widthIn(`${JSON.stringify(font)}, monospace`) !== widthIn("monospace");
}

/** Few computers without Office have its fonts, and the browser would show the workbook in one like Times. */
export async function standInForFonts({ styles, sheets }: IWorkbookData): Promise<void> {
  const all = [...Object.values(styles), ...Object.values(sheets).map(({ defaultStyle }) => defaultStyle)];
  for (const font of new Set(all.map((style) => typeof style === "object" && style?.ff))) {
    if (!font || isInstalled(font)) continue;
    await new FontFace(font, STAND_IN).load().then(
      (face) => document.fonts.add(face),
      () => undefined,
    );
  }
}
