import { Field, Input, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { localName, t } from "../../../src/text/language";
import { measurementOf, valueIn } from "../../../src/whatif/measurements";
import type { Subject } from "../../../src/whatif/profile";
import type { BoatRecord } from "../../../src/whatif/record";
import type { Trial } from "../../../src/whatif/subject";
import { textOf } from "../../registers/form/field-text";
import { fieldLabel } from "../../sheets/fields";
import { type Draft, problemIn, withText } from "./draft";
import { MeasurementSlider } from "./measurement-slider";

export interface Trying {
  subject: Subject;
  draft: Draft;
  /** The boat with the draft's sails added and removed, before any typing. */
  rigged: BoatRecord;
  /** The boat with every change that can be read. */
  shown: Trial["record"];
  onChange(draft: Draft): void;
}

/** The slider, list or box that changes one field. */
export function ChangeInput({ fieldKey: key, ...trying }: Trying & { fieldKey: string }): ReactElement {
  const { subject, draft, rigged, shown } = trying;
  const field = subject.profile.rule.fields[key];
  const text: string | undefined = draft.texts[key];
  const problem = text === undefined ? undefined : problemIn(subject, key, text);
  const onChange = (typed?: string): void => trying.onChange(withText(draft, key, typed));
  if (field.kind === "number") {
    const measurement = measurementOf(subject, key, rigged);
    const value = (valueIn(subject, shown, key) ?? 0) as number;
    return <MeasurementSlider {...{ measurement, value, text, problem, onChange }} />;
  }

  const own = textOf(field, String(rigged[key]), rigged[key]);
  const choose = (_: unknown, { value }: { value: string }): void =>
    onChange(value === own ? undefined : value);
  return (
    <Field size="small" label={fieldLabel(field)} validationMessage={problem}>
      {field.choices ? (
        <Select value={text ?? own} select={{ style: { minWidth: 0, width: "100%" } }} onChange={choose}>
          {[...new Set([own, ...field.choices, text ?? own])].map((choice) => (
            <option key={choice} value={choice}>
              {choice === own ? t`${localName(choice) || t`not given`} (as now)` : localName(choice)}
            </option>
          ))}
        </Select>
      ) : (
        <Input
          value={text ?? own}
          placeholder={field.kind === "date" ? t`yyyy-mm-dd` : own}
          onChange={choose}
        />
      )}
    </Field>
  );
}
