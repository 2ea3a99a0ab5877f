// One boat's own view: who she is, her rating and its working, and Try a change.
import type { PageData } from "../src/publish/register/page-data";
import { rateRecord } from "../src/register/rate";
import { stepOf } from "../src/register/rule";
import { notesAlone } from "../src/register/tables";
import { localHeading } from "../src/tables/headings";
import { localName, t } from "../src/text/language";
import { needsAction } from "../src/text/notes";
import { draftIn, linkTo } from "../src/whatif/form/link";
import { PROFILES } from "../src/whatif/profiles";
import type { BoatRecord } from "../src/whatif/record";
import { subjectOf } from "../src/whatif/subject";
import { make, paragraph } from "./dom";
import { measurementTables, stepText, workingTable } from "./figures";
import { tryChange } from "./try-change";

function particularsOf({ extraHeaders, extras }: PageData, record: BoatRecord, at: number): string {
  const named = [
    [localName("Sail"), record.sail],
    [localName("Division"), record.division],
    ...extraHeaders.map((header, place) => [header, extras[at][place]]),
  ];
  return [record.design, record.club, ...named.map(([header, text]) => text && `${header}: ${text}`)]
    .filter(Boolean)
    .join(" · ");
}

function folded(title: string, ...parts: HTMLElement[]): HTMLElement {
  return make("details", {}, make("summary", {}, title), ...parts);
}

export function boatView(
  data: PageData,
  boats: readonly BoatRecord[],
  at: number,
  link: string,
): HTMLElement[] {
  const profile = PROFILES.find(({ rule }) => rule.name === data.rule)!;
  const { rule } = profile;
  const record = boats[at];
  const rated = data.unread.includes(at)
    ? { record, problems: [], notes: [] }
    : rateRecord(rule, record, data.settings);
  const { result } = rated as { result?: unknown };
  const ratings = rule.ratings.flatMap((header) => {
    const { value, format } = stepOf(rule, header);
    const rating = result === undefined ? undefined : value(result);
    return rating === undefined
      ? []
      : make(
          "p",
          { className: "rating" },
          `${localHeading(header)} `,
          make("b", {}, stepText(rating, format)),
        );
  });
  const top = [
    make("h2", { tabIndex: -1 }, String(record.boat ?? record.sail ?? "–")),
    paragraph(particularsOf(data, record, at)),
    ...(ratings.length > 0 ? ratings : [paragraph(t`She has no rating.`, "cost")]),
    ...(data.doubts[at] ?? []).map((text) => paragraph(text, "problem")),
    ...notesAlone(rule, data.settings, rated).map((note) =>
      paragraph(note.text(), needsAction(note) ? "problem" : ""),
    ),
  ];
  const measurements = folded(t`Her measurements`, ...measurementTables(rule, record));
  if (result === undefined) return [...top, measurements];

  const subject = subjectOf(profile, rated, data.settings);
  const { draft, unknown } = draftIn(link, subject);
  return [
    ...top,
    folded(
      t`How her rating is worked out`,
      ...(rule.formula ? [paragraph(rule.formula)] : []),
      workingTable(rule, result),
    ),
    measurements,
    ...unknown.map((part) =>
      paragraph(t`The link has a change that this page doesn't know, and leaves out: ${part}`, "problem"),
    ),
    tryChange(subject, draft, (tried) => linkTo(boats, at, subject, tried)),
  ];
}
