import { atLeast, exceeds } from "../maths/rounding";
import type { Note } from "../text/notes";
import type { OmrRecord } from "./fields";
import { messages } from "./messages";
import {
  isSpinnaker,
  OFFWIND_SHARE_OF_MAIN,
  type OffwindSail,
  type RatedSails,
  type SailPlan,
} from "./sail-area";
import type { RatedWeight, WeightSettings } from "./weight";

const GIRTH_HEADERS = {
  spinnaker: "SMG",
  screacher: "Screacher SMG",
  "small screacher": "Small screacher SMG",
};
/** The mean weight of a crew, in kg, that raises no eyebrow. */
const USUAL_SAILOR = { least: 30, most: 160 };

function reclassed(sail: OffwindSail): Note[] {
  const { enteredAs, girthRatio } = sail;
  if (!girthRatio || isSpinnaker(sail) === (enteredAs === "spinnaker")) return [];
  const message = isSpinnaker(sail) ? messages.ratedAsSpinnaker : messages.ratedAsScreacher;
  return [message(GIRTH_HEADERS[enteredAs], girthRatio)];
}

/** Where the rule treats a sail otherwise than its owner might expect. */
export function sailNotes({ offwind }: SailPlan, rated: RatedSails): Note[] {
  const { spinnaker, screacher, smallestScreacher, leastOffwindArea: least, configuration } = rated;
  const notes = offwind.flatMap(reclassed);
  if (spinnaker && !configuration.startsWith("spinnaker")) {
    notes.push(messages.smallSpinnaker(Math.max(least, screacher?.area ?? 0)));
  }
  if (screacher && smallestScreacher) {
    if (!configuration.endsWith("screacher")) notes.push(messages.smallScreacher(least));
    else if (!atLeast(smallestScreacher.area, least)) notes.push(messages.smallUpwindScreacher(least));
    else if (!smallestScreacher.girthRatio) notes.push(messages.unknownGirth());
  }
  if (
    configuration.startsWith("spinnaker") &&
    exceeds(OFFWIND_SHARE_OF_MAIN * rated.rsam, rated.rsaOffwind)
  ) {
    notes.push(messages.cheapSpinnaker());
  }
  return notes;
}

export function weightNotes(
  { wcd, nc, weighed }: OmrRecord,
  { ratingDate }: WeightSettings,
  { wp }: RatedWeight,
): Note[] {
  const notes: Note[] = [];
  if (!wcd) notes.push(messages.noCrew());
  else if (!nc) notes.push(messages.noCrewCount());
  else if (wcd / nc < USUAL_SAILOR.least || wcd / nc > USUAL_SAILOR.most)
    notes.push(messages.oddCrew(wcd, nc));
  if (!weighed) return notes;
  if (!ratingDate) notes.push(messages.noRatingDate());
  else if (wp) notes.push(messages.penalty(weighed));
  else if (Math.floor(weighed) > ratingDate) notes.push(messages.weighedLater(weighed));
  return notes;
}
