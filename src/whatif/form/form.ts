// Try a change, without any way to draw it: the pane and the published page both show this.
import { round } from "../../maths/rounding";
import { display } from "../../tables/display";
import { fieldLabel, textOf } from "../../tables/field-text";
import type { Field } from "../../tables/fields";
import { localName, t } from "../../text/language";
import { type Measurement, measurementOf, valueIn } from "../measurements";
import type { Subject } from "../profile";
import type { BoatRecord } from "../record";
import type { Trial } from "../subject";
import { type Draft, problemIn, tryDraft } from "./draft";

export interface Form {
  subject: Subject;
  draft: Draft;
  /** The boat with the draft's sails added and removed, before any typing. */
  rigged: BoatRecord;
  /** The boat with every change that can be read. */
  shown: BoatRecord;
  tried: Trial;
  isChanged: boolean;
}

export function formOf(subject: Subject, draft: Draft): Form {
  const { sails, texts } = draft;
  const tried = tryDraft(subject, draft);
  // One bad entry takes the rating away, but must not put the other figures back.
  const readable = Object.entries(texts).filter(([key]) => !problemIn(subject, draft, key));
  const { record: shown } = tried.result
    ? tried
    : tryDraft(subject, { sails, texts: Object.fromEntries(readable) });
  const { record: rigged } = tryDraft(subject, { sails, texts: {} });
  return { subject, draft, rigged, shown, tried, isChanged: sails.length + Object.keys(texts).length > 0 };
}

export interface FormInput {
  field: Field;
  label: string;
  /** Before any typing. */
  own: string;
  /** Undefined until something is typed. */
  typed?: string;
  /** What was typed, or else her figure as it follows the other changes. */
  text: string;
  problem?: string;
  /** For a number: as it is before any typing, and the value that is being tried. */
  number?: { measurement: Measurement; value: number };
  /** For a choice: each value, and its words. */
  options?: [value: string, words: string][];
}

export function numberText(value: number, decimals: number): string {
  return round(value, decimals) === value ? display(value, decimals) : display(round(value, 4));
}

export function inputOf({ subject, draft, rigged, shown }: Form, key: string): FormInput {
  const { fields, sizes } = subject.profile;
  const field = fields[key];
  const typed: string | undefined = draft.texts[key];
  const common = { field, label: fieldLabel(field), typed, problem: problemIn(subject, draft, key) };
  if (field.kind === "number") {
    const measurement = measurementOf(subject, key, rigged);
    const value = (valueIn(subject, shown, key) ?? 0) as number;
    const [own, following] = [measurement.value, value].map((each) =>
      each ? numberText(each, measurement.decimals) : "",
    );
    const label =
      key in sizes ? common.label : `${common.label} (${localName(field.header).split(" ").pop()})`;
    return { ...common, label, own, text: typed ?? following, number: { measurement, value } };
  }
  const own = textOf(field, String(rigged[key]), rigged[key]);
  const text = typed ?? own;
  const wordsFor = (choice: string): string =>
    choice === own ? t`${localName(choice) || t`not given`} (as now)` : localName(choice);
  const choices = field.choices && [...new Set([own, ...field.choices, text])];
  return { ...common, own, text, options: choices?.map((choice) => [choice, wordsFor(choice)]) };
}
