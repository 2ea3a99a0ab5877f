import type { Scoring } from "../../../src/scoring/regatta/scorings";
import type { ScoringSettings } from "../../../src/scoring/settings";
import { cellText } from "../../../src/tables/cells";
import { localName, t } from "../../../src/text/language";

export function progressiveOf({ progressive }: ScoringSettings): string | undefined {
  return progressive === "none" ? undefined : progressive;
}

/** A name for the scoring of a regatta that has had only one. */
export function usualName(settings: ScoringSettings): string {
  return progressiveOf(settings) ?? (settings.method ? localName(settings.method.name) : t`Main scoring`);
}

export function describeScoring({ settings, class: classes, races, column }: Scoring): string {
  const [{ method }, system] = [settings, progressiveOf(settings)];
  const ofColumn = (header: string): string =>
    method?.rating
      ? t`Ratings from the entries' column ${header}.`
      : t`The boats that are marked under ${header}.`;
  return [
    method && t`Method: ${localName(method.name)}.`,
    method?.hasCurves && settings.course && t`Course: ${localName(settings.course)}.`,
    system && t`${system} moves the ratings after each race.`,
    column && ofColumn(column.header),
    classes ? t`Classes: ${classes}.` : t`All classes.`,
    races === undefined ? t`All races.` : t`Races: ${cellText(races)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}
