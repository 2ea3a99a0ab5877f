import { type Day, localDay, localTime } from "../src/tables/dates";

/** The date on the user's own calendar. The core has no clock, so the pane hands it this. */
export function today(): Day {
  return localDay(new Date());
}

/** With the time of day. */
export function now(): Day {
  return localTime(new Date());
}
