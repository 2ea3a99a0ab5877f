import { boatName } from "../register/find-boat";
import type { Entry } from "../scoring/entries";
import { finishOf } from "../scoring/finishes";
import { allowancesOf, rateColumns, type Rival } from "../scoring/race/allowances";
import { describeRace } from "../scoring/race/describe";
import { isProvisional } from "../scoring/race/entrants";
import { planRace } from "../scoring/race/open";
import { entrantColumns } from "../scoring/race/table";
import type { ScoringSettings } from "../scoring/settings";
import type { Cell } from "../tables/cells";
import { display } from "../tables/display";
import { InputError } from "../tables/input-error";
import { type ResultTable, tabulate } from "../tables/results";
import { t } from "../text/language";
import { inWords, needsAction } from "../text/notes";

export interface CardInput {
  entries: readonly Entry[];
  settings: ScoringSettings;
  boat: Cell;
  /** Leaves out the boats of other classes. */
  ownClass?: boolean;
}

export interface Card {
  title: string;
  lines: string[];
  /** Those whom she gives time, those level with her, and those from whom she gets it; the nearest first. */
  tables: { heading: string; table: ResultTable }[];
  /** What to check before the card is trusted, such as a rival without a rating. */
  warnings: string[];
}

/** RACE_ALLOWANCES, arranged to be read at a glance. */
export function cockpitCard({ entries, settings, boat, ownClass }: CardInput): Card {
  const race = planRace({ ...settings, pursuit: false });
  const { method } = race;
  const { own, rivals: all } = allowancesOf(
    { race, finishes: entries.map((entry) => finishOf(entry)) },
    boat,
  );
  const rivals = all.filter(({ entry }) => !ownClass || entry.classKey === own.entry.classKey);
  if (rivals.length === 0) throw new InputError(t`She has no rivals to put on the card.`);

  const [sail, name, , rated] = entrantColumns(race);
  const group = (heading: string, sign: number): Card["tables"] => {
    const boats = rivals
      .filter(({ rate = NaN }) => Math.sign(rate) === sign)
      .map((rival): Rival => ({ ...rival, rate: Math.abs(rival.rate!) }));
    const table = tabulate([name, sail, rated, ...rateColumns(race)], sign < 0 ? boats.reverse() : boats);
    return boats.length > 0 ? [{ heading, table }] : [];
  };
  const racing = [own, ...rivals].sort((a, b) => a.index - b.index);
  const warnings = racing
    .filter(({ notes }) => notes.some(needsAction))
    .map(({ entry, notes }) => `${boatName(entry)}: ${inWords(notes.filter(needsAction))}`);
  const rating = own.handicap?.rating;
  return {
    title: t`Cockpit card: ${boatName(own.entry)}`,
    lines: [
      [
        ...(rating === undefined ? [] : [t`Your rating: ${display(rating, rated.format)}.`]),
        ...describeRace({ race: { ...race, distance: method.byDistance ? race.distance : undefined } }),
        ...(method.nonSpinColumn && settings.spinnaker === false ? [t`Non-spinnaker ratings.`] : []),
        ...(racing.some(isProvisional) ? [t`The ratings are provisional.`] : []),
      ].join(" "),
      method.byDistance
        ? t`Read the column for the length of the course. Times are h:mm:ss.`
        : t`Read the column for your own elapsed time. Times are h:mm:ss.`,
    ],
    tables: [
      ...group(t`You give: finish more than this ahead to beat her`, 1),
      ...group(t`Level: finish ahead to beat her`, 0),
      ...group(t`You get: finish less than this behind to beat her`, -1),
    ],
    warnings: [...new Set(warnings)],
  };
}
