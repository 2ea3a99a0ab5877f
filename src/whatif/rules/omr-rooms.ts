import { round } from "../../maths/rounding";
import type { OmrRecord } from "../../omr/fields";
import type { OmrResult } from "../../omr/rate-boat";
import type { OmrSettings } from "../../omr/settings";
import { CREW_GEAR, penaltyStart } from "../../omr/weight";
import { isoDate } from "../../tables/dates";
import { t } from "../../text/language";
import { roomOf } from "../free-room/room";
import { measurementOf, measurementsOf } from "../measurements";
import { messages } from "../messages";
import type { Room, Subject } from "../profile";
import { trial } from "../subject";

/** Of each sail, the measurement that a sailmaker would change first. */
const SAIL_SIZES =
  /^(main\.(rdm|area)|(genoa|staysail|drifter)\.(lpg|area)|(spinnaker|screacher)\.(smg|area))$/;

/** §6.5: crew weight lowers her rating only up to the allowance. */
function crewRoom(subject: Subject, allowance: number): Room {
  const { wcd, nc = 0 } = subject.record as OmrRecord;
  const { field, name, unit } = measurementOf(subject, "wcd");
  const limit = Math.floor(round(allowance - nc * CREW_GEAR, 6));
  const full = limit > (wcd ?? 0) ? trial(subject, { wcd: limit }) : undefined;
  const gain = full?.cost && full.cost < 0 ? full : undefined;
  return {
    header: field.header,
    name,
    unit,
    now: wcd,
    limit,
    limitIs: "most",
    gainAt: gain && limit,
    gain,
    notes: [messages.crewRoom()],
  };
}

/** §6.4 */
function reweighing(subject: Subject, hasPenalty: boolean): Room {
  const { weighed } = subject.record as OmrRecord;
  const { ratingDate } = subject.settings as OmrSettings;
  const row = { header: "Weighed", name: t`Reweighing` };
  if (!weighed || !ratingDate) return { ...row, notes: [messages.reweighUnknown()] };
  if (!hasPenalty) return { ...row, notes: [messages.reweighBy(isoDate(penaltyStart(weighed)))] };
  return { ...row, gain: trial(subject, { weighed: ratingDate }), notes: [messages.reweigh()] };
}

export function omrRooms(subject: Subject): Room[] {
  const weight = subject.record.rw ? undefined : (subject.result as OmrResult).weight;
  const measurements = measurementsOf(subject);
  return [
    ...(weight ? [crewRoom(subject, weight.cwa), reweighing(subject, weight.wp !== 0)] : []),
    ...measurements
      .filter(({ key }) => key === "wm" || key === "rw")
      .map((each) => roomOf(subject, each, -1)),
    ...measurements
      .filter(({ key }) => SAIL_SIZES.test(key) || key === "rsa")
      .map((each) => roomOf(subject, each)),
  ];
}
