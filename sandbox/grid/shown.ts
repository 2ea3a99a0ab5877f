// How Excel shows a cell, where Univer doesn't.
import { type ICellData, InterceptorEffectEnum, type IStyleData, numfmt, WrapStrategy } from "@univerjs/core";
import { INTERCEPTOR_POINT, SheetInterceptorService } from "@univerjs/sheets";
import { NEW_SHEET, services } from "./univer";

/** Excel can't clip a cell's text, so Univer's setting for that stands for Shrink to fit. */
export const SHRINK = WrapStrategy.CLIP;

/** Below every one of Univer's own, so that it sees a cell with its conditional formats. */
const PRIORITY = 0.5;
/** In pixels. */
const CELL_PADDING = 5;

const ruler = new OffscreenCanvas(1, 1).getContext("2d")!;

/** The size at which a text fits a column of this many pixels. */
function sizeToFit(text: string, { ff, fs, bl }: IStyleData, room: number): number {
  const [font, size] = [ff ?? NEW_SHEET.defaultStyle.ff, fs ?? NEW_SHEET.defaultStyle.fs];
  ruler.font = `${bl ? "bold " : ""}${size}pt ${font}`;
  return Math.max(
    1,
    Math.min(size, Math.floor((size * (room - CELL_PADDING)) / ruler.measureText(text).width)),
  );
}

/** Univer has no Shrink to fit, formats no text, and leaves out the number format of a conditional format. */
export function showAsExcelDoes(): void {
  services.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    priority: PRIORITY,
    effect: InterceptorEffectEnum.Style | InterceptorEffectEnum.Value,
    handler(cell, { workbook, worksheet, col }, next) {
      const style = workbook.getStyles().getStyleByCell(cell);
      if (!style || cell?.v === undefined || cell.v === null || cell.v === "") return next(cell);
      const shown: ICellData = { ...cell };
      // Only a conditional format gives a cell a style that is not in the workbook's list.
      if (
        typeof cell.s === "object" &&
        style.n &&
        (typeof cell.v === "number" || style.n.pattern.endsWith('"'))
      )
        shown.v = numfmt.format(style.n.pattern, cell.v, { nbsp: false, throws: false });
      if (style.tb === SHRINK)
        shown.s = { ...style, fs: sizeToFit(String(shown.v), style, worksheet.getColumnWidth(col)) };
      return next(shown);
    },
  });
}
