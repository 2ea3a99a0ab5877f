/** Limits far above any real fleet, so that a wrong file or reference is refused at once. */
export const MAX_FILE_BYTES = 100_000_000;
export const MAX_ROWS = 50_000;
/** Not counting the empty ones at the end of each row. */
export const MAX_TEXT_CELLS = 20_000_000;

/** In a file, a longer run of empty rows or columns is cut to this, so that a stray cell far away costs nothing. */
export const LONGEST_GAP = 100;

/** More empty rows than this at the end mean a whole-column reference, and are dropped. */
export const MOST_TRAILING_ROWS = 1000;

/** A header row may have this many title rows above it, and any number of empty ones. */
export const MAX_TITLE_ROWS = 30;

/** No number, date or time is written with more characters than this. */
export const MAX_VALUE_LENGTH = 60;
