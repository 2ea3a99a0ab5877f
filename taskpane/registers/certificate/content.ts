import { round } from "../../../src/maths/rounding";
import { PARTICULARS } from "../../../src/register/fields";
import { boatName } from "../../../src/register/find-boat";
import type { RatedBoat } from "../../../src/register/rate";
import { isAbbreviation, stepOf } from "../../../src/register/rule";
import type { Grid, Value } from "../../../src/tables/cells";
import type { Day } from "../../../src/tables/dates";
import type { Field } from "../../../src/tables/fields";
import { InputError } from "../../../src/tables/input-error";
import { localHeading } from "../../../src/tables/headings";
import { localFigures, localName, t, translate } from "../../../src/text/language";
import { inWords } from "../../../src/text/notes";
import type { CertificateStep, Figure, RatingCertificate } from "./sheet";
import { identityOf } from "../identity";
import type { CertificateKind } from "./kind";

export interface Measurement extends Figure {
  key: string;
  field: Field;
}

/** A weight is usually whole, but is printed as it was measured. */
function decimalsOf({ whole, decimals }: Field, value: number): number | undefined {
  if (whole) return 0;
  return decimals === 0 && !Number.isInteger(value) ? 1 : decimals;
}

function cellValue(value: unknown): Value {
  if (typeof value === "boolean") return value ? "yes" : "no";
  return typeof value === "number" ? value : String(value);
}

/** All that the register gives for a boat, apart from her name and sail number. */
export function measurementsOf({ register, ignored }: CertificateKind, { record }: RatedBoat): Measurement[] {
  return Object.entries<Field>(register.rule.fields)
    .filter(([key]) => record[key] !== undefined && !["boat", "sail", ...ignored].includes(key))
    .map(([key, field]) => ({
      key,
      field,
      name: field.header,
      value: cellValue(record[key]),
      format: field.kind === "date" ? "date" : undefined,
    }));
}

/** Steps by their headers. They are blank for a boat without a rating. */
export function figuresOf(
  { register }: CertificateKind,
  boat: RatedBoat,
  headers: readonly string[],
): Figure[] {
  return headers.map((name) => {
    const step = stepOf(register.rule, name);
    return { name, value: (boat.result ? step.value(boat.result) : undefined) ?? "", format: step.format };
  });
}

/** Under the heading Screacher, "Screacher SF" is "SF (m)". */
function shortName({ header, group = "", unit }: Field): string {
  const name = header.startsWith(`${group} `) ? header.slice(group.length + 1) : localName(header);
  return unit ? `${name} (${unit})` : name;
}

function inGroups(measurements: readonly Measurement[]): RatingCertificate["measurements"] {
  return [...new Set(measurements.map(({ field }) => field.group))].map((group) => ({
    group: translate(group ?? ""),
    figures: measurements
      .filter(({ field }) => field.group === group)
      .map(({ field, value, format }) => ({
        name: shortName(field),
        value:
          typeof value === "number" && field.spellOut
            ? localFigures(field.spellOut(round(value, field.decimals ?? 2)))
            : field.choices && typeof value === "string"
              ? localName(value)
              : value,
        // Only the printed page is rounded: the history keeps every digit, so that any change shows.
        format: typeof value === "number" ? (format ?? decimalsOf(field, value)) : format,
      })),
  }));
}

function stepsOf({ register }: CertificateKind, { result }: RatedBoat): CertificateStep[] {
  const leading = [...register.rule.ratings, ...register.rule.headline];
  return register.rule.steps.flatMap((step) => {
    const { header, label, unit = "", clause, format } = step;
    const value = step.value(result) ?? "";
    if (value === "") return [];
    const name = isAbbreviation(header) ? `${translate(label)} (${header})` : translate(label);
    // Words don't fit the column of figures, so they run on from the label.
    const figure =
      typeof value === "string"
        ? { name: `${name}: ${localHeading(value)}`, value: "" }
        : { name, value, format };
    return [{ ...figure, unit, clause: translate(clause), strong: leading.includes(header) }];
  });
}

/** What a boat's certificate says. Refuses a boat without a rating. */
export function certificateOf(
  kind: CertificateKind,
  boat: RatedBoat,
  settings: Grid,
  issued: Day,
  issuer = "",
): RatingCertificate {
  const name = boatName(boat.record);
  if (!boat.result) {
    throw new InputError(t`${name} has no rating, so she can have no certificate. ${inWords(boat.notes)}`);
  }
  const identity = identityOf(boat);
  if (!identity.boat && !identity.sail) {
    throw new InputError(t`Give this boat a name or a sail number before you issue her certificate.`);
  }
  const remarks = kind.remarks(boat);
  const particular = (key: keyof typeof PARTICULARS): string => String(boat.record[key] ?? "");
  const named = (["design", "owner", "club", "division"] as const).filter(particular);
  const isElsewhere = ({ key }: Measurement): boolean => key in PARTICULARS || kind.remarked.includes(key);
  return {
    title: kind.title(),
    boat: identity.boat || identity.sail,
    sail: identity.sail,
    issued,
    particulars: named
      .map((key) => `${localName(PARTICULARS[key].header)}: ${particular(key)}`)
      .join("  ·  "),
    signers: [
      { role: t`Issued by`, name: issuer },
      ...(["measurer", "owner"] as const).map((key) => ({
        role: localName(PARTICULARS[key].header),
        name: particular(key),
      })),
    ],
    ratings: figuresOf(kind, boat, kind.register.rule.ratings),
    provisional: kind.provisional(boat),
    remarks: remarks.map((note) => note.text()),
    measurements: inGroups(measurementsOf(kind, boat).filter((each) => !isElsewhere(each))),
    steps: stepsOf(kind, boat),
    settings: kind.settingsUsed(settings, boat),
    notes: boat.notes
      .filter((note) => !remarks.some(({ code }) => code === note.code))
      .map((note) => note.text()),
    smallPrint: kind.smallPrint(),
  };
}
