// A workbook within all of these is read in a heap of 512 MB. Each is checked before anything is parsed.

/** Of the parts that are read. Pictures and charts don't count. */
export const MAX_UNPACKED_BYTES = 100_000_000;

/** On all its sheets together. */
export const MAX_CELLS = 1_000_000;

/** A sheet's rows are parsed a slice at a time, but any other part is parsed whole. Each text takes two elements. */
export const MAX_ELEMENTS = 400_000;

/** Excel's own limit. */
export const MAX_TEXT_LENGTH = 32_767;
