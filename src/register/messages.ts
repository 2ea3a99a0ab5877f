import { localName, t } from "../text/language";
import { declareNotes, fault, information, warning } from "../text/notes";

export const messages = declareNotes("register", {
  givenDiffers: warning(
    (header: string, given: number, measured: number) =>
      t`${header} is given as ${given}, which is used, but the measurements give ${measured}.`,
  ),
  overridden: information(
    (headers: readonly string[]) => t`Overridden: ${headers.join(", ")}. New measurements won't count.`,
  ),
  listedTwice: warning(
    (boat: string) => t`${boat} is listed twice. Keep one row, or give each boat her own sail number.`,
  ),
  sharedSail: warning(
    (sail: string, other: string) => t`${other} has the sail number ${sail} too. Check both.`,
  ),
  longPerpendicular: warning(
    (header: string, side: string) =>
      t`${header} is longer than ${side}, which a perpendicular can't be. Check both.`,
  ),
  noTriangle: warning(
    (...sides: string[]) =>
      t`${sides[0]}, ${sides[1]} and ${sides[2]} make no triangle: one is longer than the other two together. Check them.`,
  ),
  tooLongFor: warning(
    (header: string, others: readonly string[]) =>
      t`${header} is too long to go with ${others.join(" + ")}. Check them.`,
  ),
  outOfProportion: warning((a: string, b: string) => t`Check ${a} and ${b}: they are out of proportion.`),
  rowsTwice: warning(
    (rows: readonly (readonly [row: number, boat: string])[]) =>
      t`Rows with the same boat or sail number: ${rows.map(([row, boat]) => `${row} (${boat})`).join(", ")}.`,
  ),
  otherReadings: information((readings: readonly (readonly [setting: string, reading: string])[]) => {
    const named = readings.map(([setting, reading]) => `${localName(setting)} "${localName(reading)}"`);
    return t`The fleet sheet also has each rating under the rule's other reading: ${named.join(", ")}.`;
  }),
  changedMeanwhile: fault(() => t`The register has changed meanwhile, so nothing was released. Look again.`),
  notOneRow: fault(() => t`Give one row of headers, and one row of as many cells.`),
  notOneColumn: fault(() => t`Column names several columns; expected one.`),
  notNameColumns: fault(() => t`Give the names and the sail numbers as one column each.`),
  columnNotRead: fault(
    (header: string) =>
      t`The column ${header} is outside this formula's range. Open the register in the pane, and choose Mend the formulas.`,
  ),
  needsOtherRows: fault(
    (boat: string, header: string) =>
      t`${header} of ${boat} can be read only with the help of other rows. Put units in the headers, and enter dates and numbers as such, not as text. Then try again.`,
  ),
});
