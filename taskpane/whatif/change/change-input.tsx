import { Field, Input, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { t } from "../../../src/text/language";
import { type Draft, withText } from "../../../src/whatif/form/draft";
import { type Form, inputOf } from "../../../src/whatif/form/form";
import { MeasurementSlider } from "./measurement-slider";

export interface Trying {
  form: Form;
  onChange(draft: Draft): void;
}

/** The slider, list or box that changes one field. */
export function ChangeInput({ fieldKey: key, form, ...trying }: Trying & { fieldKey: string }): ReactElement {
  const input = inputOf(form, key);
  const { field, label, own, text, problem, number, options } = input;
  const onChange = (typed?: string): void => trying.onChange(withText(form.subject, form.draft, key, typed));
  if (number) return <MeasurementSlider {...input} {...number} onChange={onChange} />;

  const choose = (_: unknown, { value }: { value: string }): void =>
    onChange(value === own ? undefined : value);
  return (
    <Field size="small" label={label} validationMessage={problem}>
      {options ? (
        <Select value={text} select={{ style: { minWidth: 0, width: "100%" } }} onChange={choose}>
          {options.map(([value, words]) => (
            <option key={value} value={value}>
              {words}
            </option>
          ))}
        </Select>
      ) : (
        <Input value={text} placeholder={field.kind === "date" ? t`yyyy-mm-dd` : own} onChange={choose} />
      )}
    </Field>
  );
}
