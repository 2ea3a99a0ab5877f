import { round } from "../maths/rounding";
import { boatName } from "../register/find-boat";
import { isOverrideNote, overridesIn } from "../register/given";
import { type RatedBoat, rateRegister } from "../register/rate";
import { closingColumns } from "../register/tables";
import type { Grid } from "../tables/cells";
import { readLayout } from "../tables/read-table";
import { type Column, type ResultTable, tabulate } from "../tables/results";
import { needsAction, type Note } from "../text/notes";
import { type Evidence, evidenceFrom } from "./calibration/evidence";
import { messages } from "./messages";
import type { OmrResult } from "./rate-boat";
import { RATING_DECIMALS, secondsPerHour } from "./rating";
import { OMR } from "./rule";

export interface AuditedBoat {
  /** The name or else the sail number, for a sentence. */
  name: string;
  boat?: string;
  sail?: string;
  published?: number;
  omr?: number;
  /** Ours less the published rating. */
  difference?: number;
  /** What the difference does to corrected time, for each hour sailed. */
  secondsPerHour?: number;
  rl?: number;
  result?: OmrResult;
  /** Which of RL, RSA and RW were typed in, and so are not audited. */
  given: string[];
  evidence?: Evidence;
  /** Whether the boat has a say in calibration. */
  counts: boolean;
  notes: Note[];
}

const RATED_FIGURES = ["rl", "rsa", "rw"] as const;

function auditBoat({ record, result, notes }: RatedBoat<typeof OMR.fields, OmrResult>): AuditedBoat {
  const { boat, sail, published } = record;
  const given = RATED_FIGURES.filter((key) => record[key]).map((key) => OMR.fields[key].header);
  const audited = {
    name: boatName(record),
    boat,
    sail,
    published,
    omr: result?.omr,
    rl: result?.rl,
    result,
    given,
  };
  if (!result) return { ...audited, counts: false, notes };
  if (published === undefined)
    return { ...audited, counts: false, notes: [messages.notPublished(), ...notes] };
  const printed = round(published, RATING_DECIMALS);
  const difference = round(result.omr - printed, RATING_DECIMALS);
  const hasOwnFactor = record.lf !== undefined;
  const overrides = overridesIn(notes);
  const all = [
    ...(overrides.length > 0 ? [messages.selfCompared(overrides)] : []),
    ...(hasOwnFactor ? [messages.ownFactor()] : []),
    ...notes.filter((note) => needsAction(note) || !isOverrideNote(note)),
  ];
  return {
    ...audited,
    difference,
    secondsPerHour: secondsPerHour(printed, result.omr),
    evidence: evidenceFrom(printed, result),
    counts: !hasOwnFactor,
    notes: all,
  };
}

/** Our rating beside the published one, for each row of the register. An empty row is undefined. */
export function auditRegister(register: Grid, settings?: Grid): (AuditedBoat | undefined)[] {
  readLayout(register, OMR.fields, ["published"]);
  return rateRegister(OMR, register, OMR.readSettings(settings)).map((row) => row && auditBoat(row));
}

const COLUMNS: Column<AuditedBoat>[] = [
  { header: "Boat", format: "text", value: ({ boat }) => boat },
  { header: "Sail", format: "text", value: ({ sail }) => sail },
  { header: "Published OMR", format: RATING_DECIMALS, value: ({ published }) => published },
  { header: "OMR", format: RATING_DECIMALS, value: ({ omr }) => omr },
  { header: "Difference", format: RATING_DECIMALS, value: ({ difference }) => difference },
  { header: "Seconds per hour", format: 1, value: ({ secondsPerHour }) => secondsPerHour },
  { header: "RL", format: 2, value: ({ rl }) => rl },
  { header: "Implied LF", format: 5, value: ({ evidence }) => evidence?.implied },
  { header: "Lowest LF", format: 5, value: ({ evidence }) => evidence?.low },
  { header: "Highest LF", format: 5, value: ({ evidence }) => evidence?.high },
  { header: "Given outright", format: "text", value: ({ given }) => given.join(", ") },
  ...closingColumns(OMR),
];

export function auditTable(boats: readonly (AuditedBoat | undefined)[]): ResultTable {
  return tabulate(COLUMNS, boats);
}

/** The boats whose rating is not the published one, the largest difference first. */
export function differingBoats(boats: readonly (AuditedBoat | undefined)[]): AuditedBoat[] {
  return boats
    .flatMap((boat) => (boat?.difference ? [boat] : []))
    .sort((a, b) => Math.abs(b.difference!) - Math.abs(a.difference!));
}
