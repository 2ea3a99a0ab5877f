import type { Method } from "../../src/scoring/methods/method";
import { ORC_TOT } from "../../src/scoring/methods/orc";
import { readRegatta, type RegattaInput } from "../../src/scoring/regatta/open";
import type { Grid } from "../../src/tables/cells";
import { withEdit } from "../../src/tables/edit";
import { t } from "../../src/text/language";
import { newRace } from "./edits";
import type { EntryCells } from "./offered-entries";
import { copyEdit } from "./ratings/copy-edits";
import { copyFields } from "./ratings/copy-rows";
import type { NewRegatta } from "./sheet-parts";
import { sampleEntries, sampleRegatta } from "./sample";

const ENTRY_HEADERS = ["Sail", "Boat", "Ref", "Type"];

/** The same regatta with its own copy of the ratings that it has been given. */
export function withCopy({ ratings: source, ...rest }: RegattaInput): RegattaInput {
  const empty = [copyFields(source).map(({ header }) => header)];
  return { ...rest, ratings: withEdit(empty, copyEdit(readRegatta({ ...rest, ratings: empty }), source)) };
}

/** A regatta with its first race, whose finishes wait for their times. */
export function emptyRegatta(
  name: string,
  method: Method,
  boats: readonly EntryCells[],
  source?: { reference: string; ratings: Grid },
): NewRegatta {
  const headers = [...ENTRY_HEADERS, ...(boats.some(({ Class }) => Class) ? ["Class"] : [])];
  const input = withCopy({
    entries: [headers, ...boats.map((cells) => headers.map((header) => cells[header] ?? ""))],
    races: [["Race"]],
    finishes: [["Race", "Sail"]],
    settings: [["Method", method.name]],
    ratings: source?.ratings,
  });
  const { edits } = newRace(input);
  const [races, finishes] = [withEdit(input.races, edits.races), withEdit(input.finishes, edits.finishes)];
  return { name, source: source?.reference, input: { ...input, races, finishes } };
}

/** Made-up boats and races. They have no certificates, which Polar Curve Scoring would need. */
export function sampleOffer(wanted: Method): NewRegatta {
  const method = wanted.needsCertificates ? ORC_TOT : wanted;
  const given = { entries: sampleEntries(method), settings: [["Method", method.name]] };
  return { name: t`Sample regatta (made-up boats)`, input: withCopy({ ...given, ...sampleRegatta(given) }) };
}
