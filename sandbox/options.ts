const BLANKS: Record<string, 0 | null | ""> = { "0": 0, null: null, empty: "" };

interface Options {
  language: string;
  dark: boolean;
  /** How a blank cell reaches a custom function; Excel's platforms differ. */
  blank: 0 | null | "";
  /** Poses as a workbook in the 1904 date system. */
  dates1904: boolean;
  /** Poses as Excel for Windows or Mac, where a call may have any number of cells. */
  desktop: boolean;
  /** Tests that only read and write cells do without the grid's drawing, which is most of the work. */
  isDrawn: boolean;
  /** Whether the browser keeps the workbook. It keeps an undrawn one only when asked to. */
  isKept: boolean;
}

/** What the page's address asks for: ?lang=fi-FI&theme=dark&blank=null&dates=1904&excel=desktop&grid=undrawn */
export function readOptions(): Options {
  const query = new URLSearchParams(location.search);
  const blank = query.get("blank") ?? "0";
  const isDrawn = query.get("grid") !== "undrawn";
  return {
    language: query.get("lang") ?? "en-US",
    dark: query.get("theme") === "dark",
    blank: blank in BLANKS ? BLANKS[blank] : 0,
    dates1904: query.get("dates") === "1904",
    desktop: query.get("excel") === "desktop",
    isDrawn,
    isKept: isDrawn || query.get("keep") === "true",
  };
}

export const options = readOptions();
