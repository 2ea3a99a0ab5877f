import { Field as FieldFrame, Input, Select } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { Field } from "../../../src/tables/fields";
import { problemWith } from "../../../src/tables/field-text";
import { localName, t, translate } from "../../../src/text/language";
import { Stack } from "../../components/layout";
import { useFocusOn } from "../../components/text-field";

interface FieldInputProps {
  field: Field;
  /** As typed. `readField` gives its value. */
  value: string;
  onChange(text: string): void;
  onFocus?(): void;
  readOnly?: boolean;
  /** Shown under the input, unless its text is wrong. */
  caution?: ReactElement;
  /** Why the form refused it, though it can be read. */
  refusal?: string;
  /** Shown before the help. */
  aside?: string;
}

/** The field's name in words, with the header that notes and the sheet call it by. */
function labelOf({ label, header }: Field): string {
  if (!label) return localName(header);
  return label.split(" ").includes(header) || label === header
    ? translate(label)
    : `${translate(label)} (${localName(header)})`;
}

/** The option that asks for a figure of the user's own. No choice is written like it. */
const OWN_FIGURE = "…";

/** A list of choices. A field that has a range as well also takes a figure. */
function Choices({ field, value, onChange, onFocus, readOnly }: FieldInputProps): ReactElement {
  const [asked, setAsked] = useState(false);
  const choices = ["", ...(field.choices ?? [])];
  const takesFigure = field.min !== undefined || field.kind !== "choice";
  const isOwn = takesFigure && (value === "" ? asked : !choices.includes(value));
  // A cell may hold something that is none of the choices, and it must show.
  const options = isOwn ? choices : [...new Set([...choices, value])];
  return (
    <Stack>
      <Select
        value={isOwn ? OWN_FIGURE : value}
        onChange={(_, chosen) => {
          setAsked(chosen.value === OWN_FIGURE);
          onChange(chosen.value === OWN_FIGURE ? "" : chosen.value);
        }}
        onFocus={onFocus}
      >
        {options.map((choice) => (
          <option key={choice} value={choice}>
            {localName(choice)}
          </option>
        ))}
        {takesFigure && <option value={OWN_FIGURE}>{t`a figure of your own…`}</option>}
      </Select>
      {isOwn && (
        <FieldFrame>
          <Input
            aria-label={t`Your own figure for ${field.header}`}
            onFocus={onFocus}
            value={value}
            readOnly={readOnly}
            onChange={(_, typed) => {
              setAsked(true);
              onChange(typed.value);
            }}
          />
        </FieldFrame>
      )}
    </Stack>
  );
}

function Typed({ field, value, refusal, onChange, onFocus, readOnly }: FieldInputProps): ReactElement {
  return (
    <Input
      ref={useFocusOn<HTMLInputElement>(refusal)}
      value={value}
      readOnly={readOnly}
      autoComplete="off"
      contentAfter={field.unit}
      placeholder={field.kind === "date" ? t`yyyy-mm-dd` : undefined}
      onChange={(_, data) => onChange(data.value)}
      onFocus={onFocus}
    />
  );
}

/** The input for any field. Its error waits until she leaves it, as "1" is no mistake on the way to "1250". */
export function FieldInput(props: FieldInputProps): ReactElement {
  const { field, value, caution, aside, refusal } = props;

  const [typing, setTyping] = useState(false);
  const problem = typing ? undefined : (problemWith(field, value) ?? refusal);
  const Control = field.choices ? Choices : Typed;
  return (
    <FieldFrame
      label={labelOf(field)}
      hint={
        aside
          ? {
              children: (
                <>
                  <b>{aside}</b> {translate(field.help)}
                </>
              ),
            }
          : translate(field.help)
      }
      validationState={problem ? "error" : caution ? "warning" : "none"}
      validationMessage={problem ?? (caution && { children: caution })}
      onChange={() => setTyping(true)}
      onBlur={() => setTyping(false)}
    >
      <Control {...props} />
    </FieldFrame>
  );
}
