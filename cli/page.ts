// The page that --out writes for a race, a series or a whole regatta.
import { type EntryColumn, entryColumns } from "../src/publish/entry-columns";
import { htmlPage } from "../src/publish/html";
import type { Section, Wanted } from "../src/publish/publication";
import { notesToCheck, regattaSections } from "../src/publish/regatta";
import { loneRaceSection, seriesSections } from "../src/publish/sections";
import { statusLine } from "../src/publish/titles";
import { classKey } from "../src/scoring/classes";
import { boatLabel } from "../src/scoring/entries";
import { describeRace } from "../src/scoring/race/describe";
import type { ScoredSailing } from "../src/scoring/race/score";
import type { RegattaInput } from "../src/scoring/regatta/open";
import { scoreScorings } from "../src/scoring/regatta/score";
import type { ScoredRace } from "../src/scoring/series/engine";
import { type Series, standingsOf } from "../src/scoring/series/series";
import { rowsOfRace, splitRaces } from "../src/scoring/series/split-races";
import type { ScoringSettings } from "../src/scoring/settings";
import { type Grid, matchKey } from "../src/tables/cells";
import { localTime } from "../src/tables/dates";
import { InputError } from "../src/tables/input-error";
import { readSettings } from "../src/tables/settings";
import { t } from "../src/text/language";
import { needsAction, type Note } from "../src/text/notes";
import { messages } from "./messages";
import { namesToShow, PAGE_SETTINGS } from "./page-settings";

interface Asked {
  wanted?: Wanted;
  /** Those to publish, of the columns that the entries have. */
  choose(columns: EntryColumn[]): EntryColumn[];
}

/** Makes a page's sections, and gives the notes that they leave out. */
export type Page = (asked: Asked) => { title?: string; venue?: string; sections: Section[]; notes: string[] };

/** What the scorer should see before the sailors see the page, which has no notes. */
function notesOf(boat: { sail: string; boat: string }, notes: readonly Note[]): string[] {
  return notes.filter(needsAction).map((note) => [boatLabel(boat), note.text()].filter(Boolean).join(": "));
}

/** `grid` is the table that the race was read from. */
export function racePage(name: string, sailing: ScoredSailing, grid: Grid): Page {
  return ({ wanted, choose }) => {
    const race = { name, sailings: [sailing], results: sailing.scored, description: describeRace(sailing) };
    return {
      venue: sailing.race.settings.venue,
      sections: [loneRaceSection(race, { wanted, columns: choose(entryColumns(grid)) })],
      notes: race.results.flatMap(({ entry, notes }) => notesOf(entry, notes)),
    };
  };
}

/** `races` are those that were scored from the times in `grid`. A series of points has none. */
export function seriesPage(
  series: Series,
  settings: ScoringSettings,
  races: readonly ScoredRace[],
  grid: Grid,
): Page {
  return ({ wanted, choose }) => {
    const parts = races.length > 0 ? splitRaces(grid) : [];
    const grids = new Map(
      races.flatMap(({ name, results }) => {
        const own = rowsOfRace(parts, name)?.grid ?? [];
        return results.map(({ entry }) => [entry, own] as const);
      }),
    );
    const columns = choose(
      entryColumns(grid, (entry) => (races.length > 0 ? (grids.get(entry) ?? []) : grid)),
    );
    const sailed = races
      .filter(({ results }) => results.length > 0)
      .map((race) => ({ ...race, description: race.sailings.flatMap(describeRace) }));
    return {
      venue: settings.venue,
      sections: seriesSections(series, settings, sailed, { wanted, columns }),
      notes: [
        ...standingsOf(series).flatMap((boat) => notesOf(boat, boat.notes)),
        ...series.notes.map((note) => note.text()),
      ],
    };
  };
}

/** Every scoring of a regatta. */
export function regattaPage(input: RegattaInput, title?: string): Page {
  return ({ wanted, choose }) => {
    const scorings = scoreScorings(input);
    const columns = choose(entryColumns(input.entries));
    return {
      title: title || undefined,
      venue: scorings[0].settings.venue,
      sections: regattaSections(input, scorings, { wanted, columns }),
      notes: notesToCheck(scorings),
    };
  };
}

function named(columns: readonly EntryColumn[], names: string): EntryColumn[] {
  return namesToShow(names).map((name) => {
    const found = columns.find(({ header, key }) => [matchKey(header), key].includes(matchKey(name)));
    if (found) return found;
    const offered = [...columns.map(({ header }) => header), "none"].join(", ");
    throw new InputError(t`The entries have no column "${name}" to show. Show may be: ${offered}.`);
  });
}

function ofScoring(sections: readonly Section[], name: string): Section[] {
  const own = sections.filter(({ scoring }) => classKey(scoring) === classKey(name));
  if (own.length > 0) return own;
  const names = [...new Set(sections.flatMap(({ scoring }) => scoring ?? []))].join(", ");
  throw new InputError(t`No scoring called "${name}" has results. Those that have are: ${names || "–"}.`);
}

/** The published page, dated now. With columns of the result picked, none of the entries is added unasked. */
export function pageOf(page: Page, settings: Grid, wanted?: Wanted): { html: string; notes: string[] } {
  const { title, final = false, show, scoring } = readSettings(settings, PAGE_SETTINGS);
  const choose: Asked["choose"] = (columns) =>
    show ? named(columns, show) : columns.filter(({ isUsual }) => isUsual && !wanted);
  const { sections: all, venue, notes, title: own = messages.results() } = page({ wanted, choose });
  const sections = scoring ? ofScoring(all, scoring) : all;
  if (sections.every(({ tables }) => tables.length === 0)) throw new InputError(messages.nothingToPublish());
  const status = statusLine({ final, date: localTime(new Date()) });
  return { html: htmlPage({ title: title ?? own, venue, status, lines: [], sections }), notes };
}
