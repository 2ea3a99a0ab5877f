import { display } from "../../tables/display";
import { localHeading } from "../../tables/headings";
import { localFigures, t } from "../../text/language";
import { isKind, type Note } from "../../text/notes";
import { comparedFigures, type Figure } from "../figures";
import { messages } from "../messages";
import type { Subject } from "../profile";
import { freshNotes, type Trial } from "../subject";

/** A trial in words. */
export interface Outcome {
  /** The one that she races under comes first. */
  ratings: { name: string; movement: string }[];
  cost: string;
  notes: Note[];
  /** Those that moved. */
  steps: (Figure & { movement: string })[];
}

function costText({ cost, notes }: Trial): string {
  if (cost === undefined) return t`She can't be rated like this.`;
  const isUnrated = notes.some((note) => isKind(note, messages.notRated));
  if (cost === 0) return isUnrated ? t`The regulation doesn't rate this change` : t`No cost and no gain`;
  const seconds = display(Math.abs(cost), 1);
  const text = cost > 0 ? t`Costs ${seconds} seconds per hour` : t`Gains ${seconds} seconds per hour`;
  return isUnrated ? t`${text}, without the part that isn't rated` : text;
}

/** `inPrint` writes figures as the language does on a published page. */
export function outcomeOf(subject: Subject, tried: Trial, inPrint = false): Outcome {
  const figures = comparedFigures(subject, [tried]).map((figure) => {
    const text = [figure.before, ...figure.after].map((value) =>
      typeof value === "string" ? localHeading(value) : display(value ?? "–", figure.format),
    );
    return { ...figure, movement: (inPrint ? text.map(localFigures) : text).join(" → ") };
  });
  return {
    ratings: figures.flatMap(({ kind, header, movement }) =>
      kind === "rating" ? { name: localHeading(header), movement } : [],
    ),
    cost: costText(tried),
    notes: tried.result === undefined ? tried.notes : freshNotes(subject, tried),
    steps: figures.filter(({ kind }) => kind === "step"),
  };
}
