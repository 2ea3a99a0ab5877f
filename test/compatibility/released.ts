import path from "node:path";

/** The folder of what releases have promised. See docs/development/recipes.md. */
export const RELEASED = path.join(__dirname, "released");

/** Set by `npm run snapshots`. */
export const IS_ADDING = process.env.SCRATCHSHEET_ADD_SNAPSHOTS === "1";
