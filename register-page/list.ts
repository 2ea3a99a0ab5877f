// Adds to the list what needs a script: a link from each boat, and the search.
import { PARTS } from "../src/publish/register/page-data";
import { localName, t } from "../src/text/language";
import { make } from "./dom";

/** Capitals, accents, spaces and signs make no difference to a search. */
function plain(text: string): string {
  return text
    .normalize("NFD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

export function enlivenList(linkTo: (at: number) => string): void {
  const sections = [...document.querySelectorAll<HTMLElement>(`#${PARTS.list} section`)];
  const rowsOf = (section: HTMLElement): HTMLTableRowElement[] => [
    ...section.querySelectorAll<HTMLTableRowElement>("tbody tr"),
  ];
  for (const {
    cells: [name],
    dataset,
  } of sections.flatMap(rowsOf))
    name.prepend(make("a", { href: linkTo(Number(dataset.at)) }, name.firstChild!));

  const search = make("input", {
    type: "search",
    placeholder: t`Name or number`,
    oninput: narrow,
  });
  const names = [t`All`, ...sections.map((section) => section.querySelector("h2")!.textContent!)];
  const division = make("select", { onchange: narrow }, ...names.map((name) => make("option", {}, name)));
  const count = make("p", { role: "status" }, t`Choose a boat to see her working, and to try a change.`);

  function narrow(): void {
    const words = search.value.split(/\s+/).map(plain);
    let found = 0;
    for (const [at, section] of sections.entries()) {
      const isChosen = [0, at + 1].includes(division.selectedIndex);
      for (const row of rowsOf(section)) {
        const text = [...row.cells]
          .slice(0, 2)
          .map((cell) => plain(cell.textContent!))
          .join(" ");
        row.hidden = !isChosen || !words.every((word) => text.includes(word));
      }
      const shown = rowsOf(section).filter((row) => !row.hidden).length;
      section.hidden = shown === 0;
      found += shown;
    }
    count.textContent = found > 0 ? t`Boats found: ${found}` : t`No boat matches.`;
  }

  const labels = [
    make("label", {}, t`Find a boat`, search),
    sections.length > 1 && make("label", {}, localName("Division"), division),
  ];
  document
    .getElementById(PARTS.find)!
    .replaceChildren(make("div", { className: "row", role: "search" }, ...labels), count);
}
