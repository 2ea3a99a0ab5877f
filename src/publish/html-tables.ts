// A publication's tables as HTML. Their cells have no classes, which would double the size of a season's page.
import { localDisplay } from "../tables/display";
import { localHeading } from "../tables/headings";
import { element, escaped } from "./markup";
import type { BoatRaces, PublishedHeading, PublishedTable, Role } from "./publication";

/** What the tables need of the page that they are on. */
export interface Page {
  /** The class by which the style sheet knows a table with these columns. */
  classOf(columns: readonly PublishedHeading[]): string;
  /** The id of a race's section, if it is on the page. */
  idOf(race: string | undefined): string | undefined;
}

function linked(text: string, id: string | undefined): string {
  return id ? element("a", text, ` href="#${id}"`) : escaped(text);
}

/** `races` are those that the rows stand for, if they aren't boats. */
export function tableHtml({ columns, rows }: PublishedTable, page: Page, races: string[] = []): string {
  const head = columns.map(
    ({ header, race }) => `<th scope="col">${linked(localHeading(header), page.idOf(race))}</th>`,
  );
  const body = rows.map((row, index) =>
    columns.map(({ format, role }, at) => {
      const text = localDisplay(row[at], format);
      if (role === "name" && text) return `<th scope="row">${linked(text, page.idOf(races[index]))}</th>`;
      return element("td", text, role === "score" && text.startsWith("(") ? ' class="out"' : "");
    }),
  );
  return [
    `<table class="${page.classOf(columns)}"><thead><tr>${head.join("")}</tr></thead><tbody>`,
    ...body.map((cells) => `<tr>${cells.join("")}</tr>`),
    "</tbody></table>",
  ].join("\n");
}

/** The standings for a phone: rank, boat and nett, and her races behind a tap. */
export function boatsHtml(
  { columns, rows }: PublishedTable,
  boats: readonly BoatRaces[],
  page: Page,
): string {
  const headerOf = (wanted: Role): string =>
    localHeading(columns.find(({ role }) => role === wanted)?.header ?? "");
  const items = rows.map((row, index) => {
    const texts = (...roles: Role[]): string[] =>
      columns.flatMap(({ header, format, role }, at) => {
        const text = roles.includes(role) ? localDisplay(row[at], format) : "";
        return text && ["own", "figure"].includes(role) ? `${localHeading(header)}: ${text}` : text || [];
      });
    const [name = "", ...about] = [...texts("name"), ...texts("about", "own")];
    const { table, races } = boats[index];
    return [
      `<details><summary>${element("b", texts("rank").join())} `,
      `<span>${element("b", name)} ${element("small", about.join(" · "))}</span> `,
      `${element("b", texts("points").join())}</summary>`,
      races.length > 0 ? tableHtml(table, page, races) : "",
      ...texts("figure").map((text) => element("p", text)),
      "</details>",
    ].join("");
  });
  const head = (["rank", "name", "points"] as const).map((role) => element("span", headerOf(role)));
  return [`<div class="boats"><div class="head">${head.join(" ")}</div>`, ...items, "</div>"].join("\n");
}
