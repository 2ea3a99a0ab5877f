import type { Method } from "../../src/scoring/methods/method";
import { addRaceEdits } from "./edits";
import { sampleEntries, sampleRegatta } from "./sample";
import { ORC_TOT } from "../../src/scoring/methods/orc";
import { t } from "../../src/text/language";
import type { NewRegatta } from "./regatta-sheets";
import type { EntryCells } from "./rating-sources";

const ENTRY_HEADERS = ["Sail", "Boat", "Ref"];

/** A regatta with its first race, whose finishes wait for their times. */
export function emptyRegatta(
  name: string,
  method: Method,
  boats: readonly EntryCells[],
  ratings: string,
): NewRegatta {
  const input = {
    entries: [ENTRY_HEADERS, ...boats.map((cells) => ENTRY_HEADERS.map((header) => cells[header]))],
    races: [["Race"]],
    finishes: [["Race", "Sail"]],
    settings: [["Method", method.name]],
  };
  const first = addRaceEdits(input);
  const races = [...input.races, ...first.races.newRows!];
  const finishes = [...input.finishes, ...first.finishes.newRows!];
  return { name, ratings, input: { ...input, races, finishes } };
}

/** Made-up boats and races. They have no certificates, which Polar Curve Scoring would need. */
export function sampleOffer(wanted: Method): NewRegatta {
  const method = wanted.needsCertificates ? ORC_TOT : wanted;
  const given = { entries: sampleEntries(method), settings: [["Method", method.name]] };
  return {
    name: t`Sample regatta (made-up boats)`,
    ratings: "",
    input: { ...given, ...sampleRegatta(given) },
  };
}
