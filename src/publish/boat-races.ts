import type { Scored } from "../scoring/race/places";
import type { Standing } from "../scoring/series/ranking";
import { scoreCell } from "../scoring/series/table";
import type { Result } from "../scoring/tariff";
import { localDisplay } from "../tables/display";
import { tabulate } from "../tables/results";
import { localFigures } from "../text/language";
import type { BoatRaces, PublishedColumn } from "./publication";
import { figureColumns } from "./race-columns";
import { isForSailors, type PublishedRace } from "./race-section";
import { evenTables } from "./tables";
import { raceHeading } from "./titles";

/** These compare her with the others, whom the race's own table shows. */
const COMPARING = ["Behind", "Overall"];

/** As the standings show it: with its code, and in brackets if it is discarded. */
export function scoreText(score: Standing["scores"][number]): string | number | undefined {
  const cell = scoreCell(score);
  return typeof cell === "string" ? localFigures(cell) : cell;
}

/** Gives a boat's races: her score in each of `names`, and her times in those among `sailed`. */
export function boatRaces(
  names: readonly string[],
  sailed: readonly PublishedRace[],
): (standing: Standing) => BoatRaces {
  const sailings = sailed.flatMap((race) => race.sailings);
  const titles = names.map((name) => raceHeading(sailed.find((race) => race.name === name) ?? { name }));
  const figuresOf = figureColumns(sailings);
  const figures = new Map<Result | undefined, string[]>();
  let headings: PublishedColumn<Scored>[] = [];
  for (const { race, scored } of sailings) {
    headings = [
      { header: "Place", role: "figure", value: ({ place }) => place },
      ...figuresOf(scored, race).filter(({ header }) => isForSailors(header) && !COMPARING.includes(header)),
    ];
    // As texts, since a rating's decimals may differ from race to race.
    const { columns, rows } = tabulate(headings, scored);
    rows.forEach((row, at) =>
      figures.set(
        scored[at],
        row.map((cell, index) => localDisplay(cell, columns[index].format)),
      ),
    );
  }
  return ({ scores }) => {
    const figuresIn = (at: number): string[] | undefined => {
      const score = scores[at];
      return typeof score === "object" ? figures.get(score.result) : undefined;
    };
    const columns: PublishedColumn<number>[] = [
      { header: "Race", role: "name", value: (at) => titles[at] },
      { header: "Points", role: "points", value: (at) => scoreText(scores[at]) },
      ...headings.map(({ header, role }, index) => ({
        header,
        role,
        value: (at: number) => figuresIn(at)?.[index],
      })),
    ];
    const rows = [...names.keys()].filter((at) => scores[at] !== undefined);
    return { races: rows.map((at) => names[at]), table: evenTables([{ columns, rows }])[0] };
  };
}
