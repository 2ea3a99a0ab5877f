import { t } from "../../text/language";
import { declareNotes, information, warning } from "../../text/notes";

/** Keeps a sentence readable, and within what a cell holds. */
const MOST_NAMES = 30;

export const messages = declareNotes("calibration", {
  constantFits: information(() => t`One constant fits every boat within rounding.`),
  constantFitsFew: warning(
    () => t`One constant fits every boat within rounding, but so few boats can't rule out a curve.`,
  ),
  curveFits: information(() => t`No constant fits every boat, but a curve by rated length does.`),
  curveFitsMore: warning(
    () => t`No constant fits every boat. A curve by rated length fits more of them, but not all.`,
  ),
  neitherFits: warning(
    () => t`No constant fits every boat, and a curve does no better. Check the boats that differ.`,
  ),
  noCurve: information(() => t`No curve does better than the constant.`),

  reproduced: information(
    (count: number, total: number) => t`Published ratings reproduced: ${count} of ${total}.`,
  ),
  missed: warning((boats: readonly string[]) => {
    const [names, more] = [boats.slice(0, MOST_NAMES).join(", "), boats.length - MOST_NAMES];
    return more > 0 ? t`Not reproduced: ${names} and ${more} more.` : t`Not reproduced: ${names}.`;
  }),
  leftOut: warning(
    (count: number, first: string) =>
      t`Boats left out, as they lack a rating or a published one: ${count}. The first is ${first}.`,
  ),
});
