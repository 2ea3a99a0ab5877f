// The register's web page: one file. The list needs no script; register-page/ adds the search and each boat's own view.
import { stepOf } from "../../register/rule";
import { isoDate } from "../../tables/dates";
import { localDisplay } from "../../tables/display";
import { groupBy } from "../../tables/groups";
import { localHeading } from "../../tables/headings";
import { inNaturalOrder } from "../../tables/order";
import { matchKey } from "../../tables/cells";
import { forPublishing, localName, type Phrasebook, t } from "../../text/language";
import { needsAction } from "../../text/notes";
import { element, escaped, navigation, pageHead, paragraphs } from "../markup";
import { pageData, PARTS } from "./page-data";
import { REGISTER_STYLE } from "./page-style";
import { PAGE_MARK, type PublishedBoat, type RegisterPublication } from "./publication";

export interface PageParts {
  /** The built script of the page. */
  script: string;
  /** For a page that is not in English. */
  phrases?: Phrasebook;
  /** The open workbook's file, in the page's folder. */
  workbookFile?: string;
}

/** How the rule is read, where the register chooses. */
function readingsOf({ rule, settings }: RegisterPublication): string[] {
  return Object.entries(rule.settingFields).flatMap(([key, { header, choices }]) => {
    const choice = choices && (settings as Record<string, string | undefined>)[key];
    return choice ? `${localName(header)}: ${localName(choice)}.` : [];
  });
}

function textOf({ record }: PublishedBoat, key: string): string {
  return String(record[key] ?? "");
}

/** The closing tags that HTML lets go are left out, as 500 boats must fit in 600 kB. */
function rowHtml({ rule, boats }: RegisterPublication, boat: PublishedBoat): string {
  const { result, notes, extras } = boat;
  const about = [textOf(boat, "design"), textOf(boat, "club"), ...extras].filter(Boolean).join(" · ");
  const warning =
    result === undefined
      ? notes.find(({ severity }) => severity === "fault")?.text()
      : notes.some(needsAction) && t`Has a query`;
  const small = [escaped(about), warning && element("b", warning)].filter(Boolean).join(" · ");
  const ratings = rule.ratings.map((header) => {
    const { value, format } = stepOf(rule, header);
    return `<td>${localDisplay((result === undefined ? undefined : value(result)) ?? "–", format)}`;
  });
  const name = escaped(textOf(boat, "boat") || textOf(boat, "sail") || "–");
  return `<tr data-at=${boats.indexOf(boat)}><th scope=row>${name}${small && `<small>${small}</small>`}<td>${escaped(textOf(boat, "sail"))}${ratings.join("")}`;
}

function listHtml(publication: RegisterPublication): string[] {
  const { rule, boats } = publication;
  const byDivision = groupBy(
    inNaturalOrder(boats, (boat) => textOf(boat, "boat")),
    (boat) => matchKey(textOf(boat, "division")),
  );
  const divisions = inNaturalOrder(byDivision.values(), ([first]) => textOf(first, "division"));
  if (byDivision.has("")) divisions.push(divisions.shift()!);
  const nameOf = ([first]: PublishedBoat[]): string =>
    textOf(first, "division") || (divisions.length > 1 ? t`No division` : t`Boats`);
  const head = [localName("Boat"), localName("Sail"), ...rule.ratings.map(localHeading)].map((header) =>
    element("th", header, " scope=col"),
  );
  return [
    `<div id="${PARTS.find}">`,
    ...navigation(
      localName("Division"),
      divisions.map((division, at) => [nameOf(division), `division-${at + 1}`]),
    ),
    `<noscript>${element("p", t`Each boat's measurements, her working and Try a change need a browser that runs scripts.`)}</noscript></div>`,
    ...divisions.flatMap((division, at) => [
      `<section id="division-${at + 1}">${element("h2", nameOf(division))}<table><thead><tr>${head.join("")}<tbody>`,
      ...division.map((boat) => rowHtml(publication, boat)),
      "</table></section>",
    ]),
  ];
}

/** The whole phrasebook would be half of the page. A phrase is kept if the script has its longest run of plain words. */
function phrasesIn(script: string, phrases: Phrasebook): Phrasebook {
  const longestRun = (english: string): string =>
    (english.match(/[A-Za-z ,.:]+/g) ?? []).reduce((a, b) => (b.length > a.length ? b : a), "");
  return Object.fromEntries(
    Object.entries(phrases).filter(([english]) => script.includes(longestRun(english))),
  );
}

export function registerPage(
  publication: RegisterPublication,
  { script, phrases, workbookFile }: PageParts,
): string {
  return forPublishing(() => {
    const { title, day, caveats, settings } = publication;
    const { ratingDate } = settings as { ratingDate?: number };
    const dates = [t`Published on ${isoDate(day)}.`, ratingDate ? t`Rated for ${isoDate(ratingDate)}.` : ""];
    const data = JSON.stringify(pageData(publication, phrases && phrasesIn(script, phrases)));
    const workbook = workbookFile && element("a", t`The ratings workbook (.xlsx)`, ` href="${workbookFile}"`);
    return [
      pageHead(title, REGISTER_STYLE, "; script-src 'unsafe-inline'"),
      `<body ${PAGE_MARK}><header><div>${element("h1", title)}${paragraphs(dates.filter(Boolean)).join("")}</div></header>`,
      `<main><div id="${PARTS.list}">`,
      ...paragraphs(caveats.map((note) => note.text())),
      ...listHtml(publication),
      `</div><div id="${PARTS.boat}" hidden></div></main><footer>`,
      ...(workbook
        ? [`<p>${workbook} ${escaped(t`has the whole rule in ordinary formulas, for any spreadsheet.`)}</p>`]
        : []),
      `${element("p", [t`Rated with Scratchsheet.`, ...readingsOf(publication)].join(" "))}</footer>`,
      // Without a "<", no text can end its element.
      `<script type="application/json" id="${PARTS.data}">${data.replaceAll("<", "\\u003c")}</script>`,
      `<script>${script.replace(/<(?=\/script|!--)/gi, "\\x3c")}</script></body></html>\n`,
    ].join("\n");
  });
}
