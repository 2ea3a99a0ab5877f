import { groupBy } from "../tables/groups";
import { t } from "../text/language";
import { boatsHtml, type Page, tableHtml } from "./html-tables";
import { element, escaped, navigation, pageHead, paragraphs } from "./markup";
import { pageStyle } from "./page-style";
import type { ClassTable, Publication, PublishedHeading, Section } from "./publication";
import { inBlocks } from "./tables";

/** As many as fit across a sheet of A4 on its side. */
const MOST_RACES_ACROSS = 20;

/** Where on the page something is written. */
interface Spot extends Page {
  /** A heading, so many levels below a section's. */
  heading(depth: number, text: string): string;
}

function classHtml(
  { heading, lines, table, footnotes, boats }: ClassTable,
  of: Section,
  spot: Spot,
): string[] {
  const label = escaped([of.scoring, of.heading, heading].filter(Boolean).join(", "));
  return [
    ...(heading ? [spot.heading(1, heading)] : []),
    ...paragraphs(lines),
    `<div class="scroll${boats ? " wide" : ""}" role="group" tabindex="0" aria-label="${label}">`,
    ...inBlocks(table, MOST_RACES_ACROSS).map((block) => tableHtml(block, spot)),
    "</div>",
    ...(boats ? [boatsHtml(table, boats, spot)] : []),
    ...paragraphs(footnotes, ' class="footnote"'),
  ];
}

function keyHtml({ key = [] }: Section, spot: Spot): string[] {
  const terms = key.map(({ code, meaning }) => element("dt", code) + element("dd", meaning));
  return key.length > 0
    ? ['<div class="key">', spot.heading(1, t`Codes`), "<dl>", ...terms, "</dl></div>"]
    : [];
}

/** One scoring's sections, under its name if it has one. */
function scoringHtml(
  sections: readonly Section[],
  id: string,
  all: readonly Section[],
  page: Pick<Page, "classOf">,
): string[] {
  const [{ scoring }] = sections;
  const idOf = (section: Section): string => `part-${all.indexOf(section) + 1}`;
  const races = new Map(sections.map((section) => [section.race, idOf(section)]));
  const spot: Spot = {
    ...page,
    idOf: (race) => (race === undefined ? undefined : races.get(race)),
    heading: (depth, text) => element(`h${(scoring ? 3 : 2) + depth}`, text),
  };
  // A race leads back to its scoring's links, and the standings to those of all the scorings.
  const back = (section: Section): string => {
    if (section === all[0]) return "";
    const [text, to] = scoring && section !== sections[0] ? [scoring, id] : [t`Top`, "top"];
    return element("a", `↑ ${text}`, ` href="#${to}"`);
  };
  return [
    `<div class="scoring" id="${id}">`,
    ...(scoring ? [element("h2", scoring)] : []),
    ...navigation(
      scoring ? `${scoring}: ${t`Contents`}` : t`Contents`,
      sections.map((section) => [section.label, idOf(section)]),
    ),
    ...sections.flatMap((section) => [
      `<section id="${idOf(section)}"><div class="title">${spot.heading(0, section.heading)}${back(section)}</div>`,
      ...paragraphs(section.comment ? [section.comment] : [], ' class="comment"'),
      ...paragraphs(section.lines),
      ...section.tables.flatMap((table) => classHtml(table, section, spot)),
      ...paragraphs(section.footnotes ?? [], ' class="footnote"'),
      ...keyHtml(section, spot),
      "</section>",
    ]),
    "</div>",
  ];
}

/** A web page in one file, with no script and nothing to fetch. */
export function htmlPage({ title, venue, status, lines, sections }: Publication): string {
  const layouts = new Map<string, { name: string; columns: readonly PublishedHeading[] }>();
  function classOf(columns: readonly PublishedHeading[]): string {
    const key = JSON.stringify(columns.map(({ header, role }) => [header, role]));
    if (!layouts.has(key)) layouts.set(key, { name: `t${layouts.size}`, columns });
    return layouts.get(key)!.name;
  }
  const scorings = [...groupBy(sections, ({ scoring }) => scoring).values()];
  const idOf = (at: number): string => `scoring-${at + 1}`;
  const body = scorings.flatMap((own, at) => scoringHtml(own, idOf(at), sections, { classOf }));
  const links = navigation(
    t`Scorings`,
    scorings.map(([{ scoring = "" }], at) => [scoring, idOf(at)]),
  );
  return [
    pageHead(title, pageStyle([...layouts.values()])),
    `<body><header id="top"><div>${element("h1", title)}${paragraphs(venue ? [venue, status] : [status]).join("")}`,
    ...links,
    "</div></header><main>",
    ...paragraphs(lines),
    ...body,
    `</main>${element("footer", t`Scored with Scratchsheet.`)}</body></html>\n`,
  ].join("\n");
}
