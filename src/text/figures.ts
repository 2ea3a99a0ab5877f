// Decimals, dates and times as Finnish writes them.

/** A date with any time of day, or digits that are joined by points and colons. */
const FIGURE = /(\d{4})-(\d\d)-(\d\d)(?: (\d\d:\d\d(?::\d\d)?))?|\d+(?:[.:]\d+)+/g;

/** Whether a text is only figures and arithmetic, unlike the name First 31.7 or the clause §6.5. */
export function isFigures(text: string): boolean {
  return !/[\p{L}§]/u.test(text);
}

function withoutDate(figure: string): string {
  const [whole, ...rest] = figure.split(".");
  // With more points it is a date or a time that is in Finnish already.
  if (rest.length > 1) return figure;
  // Two parts keep their colon, as 2.30 would pass for a decimal.
  return [whole.split(":").length > 2 ? whole.replace(/:/g, ".") : whole, ...rest].join(",");
}

/** 2.5 is 2,5; 1:02:03 is 1.02.03; and 2026-07-31 18:30 is 31.7.2026 klo 18.30. */
export function finnishFigures(text: string): string {
  return text.replace(FIGURE, (figure, year?: string, month?: string, day?: string, time?: string) => {
    if (!year) return withoutDate(figure);
    const date = `${Number(day)}.${Number(month)}.${year}`;
    return time ? `${date} klo ${time.replace(/:/g, ".")}` : date;
  });
}
