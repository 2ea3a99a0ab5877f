import { exceeds } from "../maths/rounding";
import { type Wind, WINDS } from "../orc/certificate";
import type { Grid } from "../tables/cells";
import { display } from "../tables/display";
import { numberField } from "../tables/fields";
import { type Column, NOTES, type ResultTable, tabulate } from "../tables/results";
import { readSettings } from "../tables/settings";
import { phrase } from "../text/language";
import {
  CERTIFICATE_FIELDS,
  headingOf,
  type ListedCertificate,
  readCertificatesTable,
} from "../certificates/table";
import { distinct, type Note } from "../text/notes";
import { type Classed, divide } from "./entries/classes";
import { certificateFlags, type Verdict, verdictOf } from "./entries/eligibility";
import { certificatesBySail } from "./entries/find-certificate";
import { checkedEvent, EVENT_SETTINGS, type EventSettings } from "./entries/settings";
import { messages } from "./messages";
import { type Computed, computeRating, predates, ratingName } from "../certificates/finrating";

/** A certificate's allowances are rounded, so a number computed from them can be off in its last digit. */
const USUAL_TOLERANCE = 0.0001;

export const FLEET_SETTINGS = {
  ...EVENT_SETTINGS,
  tolerance: numberField({
    header: "Tolerance",
    min: 0.00001,
    max: 1,
    decimals: 4,
    help: phrase(
      "How far a FinRating may be from the computed one before Notes says so. The default is 0.0001.",
    ),
  }),
};

interface FleetRow extends ListedCertificate {
  computed: Record<Wind, Computed>;
  notes: Note[];
  eligible?: Verdict;
  className?: string;
}

function noteOn(wind: Wind, { tot, missing }: Computed, computed: Computed, tolerance: number): Note[] {
  if (!tot) return missing ? [missing] : [];
  if (!computed.tot || !exceeds(Math.max(tot, computed.tot), Math.min(tot, computed.tot) + tolerance))
    return [];
  return [messages.disagrees(ratingName(wind), display(tot, 4), display(computed.tot, 4))];
}

function rateRow(row: ListedCertificate, tolerance: number): FleetRow {
  const { certificate, ratings, problems } = row;
  if (problems.length > 0) return { ...row, computed: ratings, notes: problems };
  const compute = (wind: Wind): Computed => computeRating(certificate.allowances, wind);
  const computed = { base: compute("base"), light: compute("light"), heavy: compute("heavy") };
  const notes = WINDS.flatMap((wind) =>
    // Nothing is wrong with a certificate that is older than a FinRating.
    noteOn(wind, ratings[wind], computed[wind], tolerance).map((note): Note =>
      !ratings[wind].tot && predates(certificate.allowances, wind)
        ? { ...note, severity: "information" }
        : note,
    ),
  );
  return { ...row, computed, notes: distinct([...(row.notes ?? []), ...notes]) };
}

function classed({ certificate, ratings }: FleetRow): Classed {
  return { family: certificate.family, base: ratings.base.tot, cdl: certificate.numbers.cdl };
}

/** Fills in each row's eligibility, where the season is known, and the class of each that may race. */
function admit(rows: readonly FleetRow[], event: EventSettings): void {
  const bySail = certificatesBySail(rows);
  for (const row of event.year ? rows : []) {
    const flags = row.problems.length > 0 ? [] : certificateFlags(row, bySail(row.identity.sail), event);
    row.eligible = row.ratings.base.tot ? verdictOf(flags) : "no";
    row.notes = [...row.notes, ...flags];
  }
  const racing = rows.filter(({ ratings, eligible }) => ratings.base.tot && eligible !== "no");
  const division = divide(racing.map(classed), event);
  if (event.classLimits || event.classes)
    for (const row of racing) row.className = division.classOf(classed(row));
}

function textColumn(key: "ref" | "sail" | "boat" | "family"): Column<FleetRow> {
  return { ...headingOf(CERTIFICATE_FIELDS[key]), value: ({ certificate }) => certificate[key] };
}

function ratingColumn(wind: Wind): Column<FleetRow> {
  return { ...headingOf(CERTIFICATE_FIELDS[wind]), value: ({ ratings }) => ratings[wind].tot };
}

function sideBySide(wind: Wind): Column<FleetRow>[] {
  const suffix = wind === "base" ? "" : ` ${wind}`;
  return [
    {
      header: `Published${suffix}`,
      format: 4,
      value: ({ certificate, problems }) =>
        problems.length > 0 ? undefined : certificate.published[wind].tot,
    },
    { header: `Computed${suffix}`, format: 4, value: ({ computed }) => computed[wind].tot },
  ];
}

const FLEET_COLUMNS: readonly Column<FleetRow>[] = [
  textColumn("ref"),
  textColumn("sail"),
  textColumn("boat"),
  ...WINDS.map(ratingColumn),
  textColumn("family"),
  ...WINDS.flatMap(sideBySide),
  { header: "Class", format: "text", value: ({ className }) => className },
  { header: "CDL", format: 3, value: ({ certificate }) => certificate.numbers.cdl },
  { header: "Eligible", format: "text", value: ({ eligible }) => eligible },
  NOTES,
];

/** One row for each row of the certificates table, with its published and computed FinRatings. */
export function finRatingFleet(certificates: Grid, settings?: Grid): ResultTable {
  const { tolerance = USUAL_TOLERANCE, ...event } = readSettings(settings, FLEET_SETTINGS);
  const rows = readCertificatesTable(certificates).map((row) => row && rateRow(row, tolerance));
  admit(
    rows.filter((row) => row !== undefined),
    checkedEvent(event),
  );
  return tabulate(FLEET_COLUMNS, rows);
}
