/**
 * A fault leaves something without a result. A warning gives a result that should be checked. Information explains a
 * result that is right.
 */
export type Severity = "fault" | "warning" | "information";

/** Where a note belongs, when the row that carries it doesn't say. */
export interface About {
  scoring?: string;
  race?: string;
  boat?: string;
  column?: string;
}

/** Something to tell the user. Logic goes by its code and severity, and only what shows it puts it into words. */
export interface Note {
  /** The subject and the kind, such as "race.tooQuick". */
  readonly code: string;
  readonly severity: Severity;
  /** What its sentence quotes. */
  readonly values: readonly unknown[];
  readonly about?: About;
  /** Its sentence, in the present language. */
  text(): string;
}

interface Kind<Values extends unknown[]> {
  severity: Severity;
  wording(...values: Values): string;
}

/** Makes the notes of one kind. */
export interface NoteMaker<Values extends unknown[] = never> {
  (...values: Values): Note;
  code: string;
}

function ofSeverity(severity: Severity) {
  return <Values extends unknown[]>(wording: (...values: Values) => string): Kind<Values> => ({
    severity,
    wording,
  });
}

export const fault = ofSeverity("fault");
export const warning = ofSeverity("warning");
export const information = ofSeverity("information");

type Makers<Kinds> = { [K in keyof Kinds]: Kinds[K] extends Kind<infer Values> ? NoteMaker<Values> : never };

/** Declares a subject's notes: declareNotes("race", { tooQuick: warning(() => t`Check her time.`) }). */
export function declareNotes<Kinds extends Record<string, Kind<never>>>(
  subject: string,
  kinds: Kinds,
): Makers<Kinds> {
  const makers = Object.entries(kinds).map(([name, kind]) => {
    const { severity, wording } = kind as unknown as Kind<unknown[]>;
    const code = `${subject}.${name}`;
    const make = (...values: unknown[]): Note => ({ code, severity, values, text: () => wording(...values) });
    return [name, Object.assign(make, { code })];
  });
  return Object.fromEntries(makers);
}

/** The same note, shown away from its own row: `wording` adds what it is about to its sentence. */
export function placed(note: Note, about: About, wording: (sentence: string) => string): Note {
  return { ...note, about: { ...note.about, ...about }, text: () => wording(note.text()) };
}

export function isKind(note: Note, ...kinds: readonly NoteMaker[]): boolean {
  return kinds.some(({ code }) => code === note.code);
}

/** The same for two notes that say the same of the same thing. */
export function noteKey({ code, values, about }: Note): string {
  return JSON.stringify([code, values, about]);
}

/** Each note once. */
export function distinct(notes: readonly Note[]): Note[] {
  return notes.length < 2 ? [...notes] : [...new Map(notes.map((note) => [noteKey(note), note])).values()];
}

/** Whether the user should do something about it. */
export function needsAction({ severity }: Note): boolean {
  return severity !== "information";
}

const SEVERITIES: readonly Severity[] = ["fault", "warning", "information"];

/** Faults, then warnings, then information, each in the order given. */
export function worstFirst(notes: readonly Note[]): Note[] {
  return [...notes].sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
}

/** The notes as one text, for a message. */
export function inWords(notes: readonly Note[]): string {
  return worstFirst(notes)
    .map((note) => note.text())
    .join(" ");
}

/** In a cell, this stands before the information. A cell that starts with anything else needs action. */
export const INFORMATION_SIGN = "ⓘ";

/** The notes as one text, for a cell: what needs action, and then the information behind its sign. */
export function notesCell(notes: readonly Note[]): string {
  const information = inWords(notes.filter((note) => !needsAction(note)));
  const action = inWords(notes.filter(needsAction));
  return information ? `${action} ${INFORMATION_SIGN} ${information}`.trimStart() : action;
}

/** The part of such a cell that needs action. */
export function actionIn(cell = ""): string {
  return cell.split(INFORMATION_SIGN)[0].trim();
}
