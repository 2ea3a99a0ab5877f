import { CELL_INVERTED_INDEX_CACHE as index } from "@univerjs/engine-formula";

/**
 * Univer indexes a range's values once a formula compares them, and answers later comparisons from that index. The
 * index loses errors, takes a blank for 0, and takes ROW's result for the cells under its formula. Keeping it up also
 * makes filling a column take the square of its length.
 */
export function compareWithoutIndex(): void {
  index.set = index.setContinueBuildingCache = (): void => {};
}
