import { type Day, localDay } from "../src/tables/dates";

/** The date on the user's own calendar. The core has no clock, so the pane hands it this. */
export function today(): Day {
  return localDay(new Date());
}
