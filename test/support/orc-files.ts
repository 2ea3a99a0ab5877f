// Writes made-up certificates in the formats that ORC publishes.
import type { Merge } from "../../src/certificates/merge";
import { ALLOWANCE_ROWS, isAngleRow, ROW_LABELS, WIND_ANGLES } from "../../src/orc/allowances";
import type { Certificate } from "../../src/orc/certificate";
import { NUMBER_FIELDS, SINGLE_NUMBERS } from "../../src/orc/fields";
import type { Cell, Grid } from "../../src/tables/cells";
import { isoDateTime } from "../../src/tables/dates";

/** One entry of the service's "rms" list. */
export function orcRecord(certificate: Certificate): Record<string, unknown> {
  const { published, allowances, numbers, issued } = certificate;
  return {
    NatAuth: certificate.country,
    BIN: certificate.bin,
    RefNo: certificate.ref,
    SailNo: certificate.sail,
    YachtName: certificate.boat,
    Class: certificate.type,
    Club: "Made-up Yacht Club",
    C_Type: "CLUB",
    Family: certificate.family,
    IssueDate: issued ? `${isoDateTime(issued).replace(" ", "T")}.789Z` : null,
    ...Object.fromEntries(SINGLE_NUMBERS.map((key) => [NUMBER_FIELDS[key].json, numbers[key] ?? null])),
    FIN_FinRating_TOD: published.base.tod,
    FIN_FinRating_TOT: published.base.tot,
    FIN_FinRating_L_TOD: published.light.tod,
    FIN_FinRating_L_TOT: published.light.tot,
    FIN_FinRating_H_TOD: published.heavy.tod,
    FIN_FinRating_H_TOT: published.heavy.tot,
    Allowances: { WindSpeeds: allowances.windSpeeds, WindAngles: WIND_ANGLES, ...allowances.rows },
  };
}

/** The service's answer, with its byte-order mark. */
export function orcJson(certificates: readonly Certificate[]): string {
  return `\ufeff${JSON.stringify({ rms: certificates.map(orcRecord) })}`;
}

function xmlText(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}

/** An event as ORC Scorer saves it. Each boat is the texts of her row's elements. */
export function orcScorerFile(boats: readonly Record<string, string>[]): string {
  const rows = boats.map((boat) =>
    Object.entries(boat).map(([tag, text]) => (text ? `<${tag}>${xmlText(text)}</${tag}>` : `<${tag} />`)),
  );
  const fleet = rows.map((row) => `<ROW>\n${row.join("\n")}\n</ROW>\n`).join("");
  return `<event applicationversion="1.9.0.130">\n<Event><ROW><Venue>Made up</Venue></ROW></Event>\n<Fleet>\n${fleet}</Fleet>\n</event>\n`;
}

/** The certificate with the FinRatings of the rule's own example printed on it. */
export function withExampleRatings(certificate: Certificate): Certificate {
  const published = {
    base: { tod: 619.2, tot: 0.969 },
    light: { tod: 1069.2, tot: 0.9353 },
    heavy: { tod: 498.9, tot: 1.0022 },
  };
  return { ...certificate, published };
}

/** The table of time allowances as a certificate prints it. */
export function allowanceGrid({ allowances }: Certificate): (string | number)[][] {
  const rows = ALLOWANCE_ROWS.filter((row) => !isAngleRow(row) && row !== "OC");
  return [
    ["Wind Velocity", ...allowances.windSpeeds.map((speed) => `${speed} kt`)],
    ...rows.map((row) => [ROW_LABELS[row], ...(allowances.rows[row] as number[])]),
  ];
}

/** The table as it stands once a merge has been written to it. */
export function applyMerge(existing: Grid, { newColumns, changes, newRows }: Merge): Cell[][] {
  const headers = [...(existing[0] ?? []), ...newColumns.map(({ header }) => header)];
  const rows = existing.slice(1).map((row, index) => {
    const values = changes.find((change) => change.row === index)?.values;
    return headers.map((_, at) => values?.[at] ?? row[at] ?? "");
  });
  return [headers, ...rows, ...newRows.map((row) => row.map((value) => value ?? ""))];
}
