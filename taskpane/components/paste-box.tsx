import { Field, Textarea, type TextareaProps } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useFocusOn } from "./text-field";

interface Props extends Omit<TextareaProps, "onChange"> {
  label: string;
  hint?: string;
  problem?: string;
  onChange(text: string): void;
}

/** Lines to paste or type, with their label, and under them whatever is wrong with them. */
export function PasteBox({ label, hint, problem, onChange, ...box }: Props): ReactElement {
  return (
    <Field label={label} hint={hint} validationMessage={problem}>
      <Textarea
        ref={useFocusOn<HTMLTextAreaElement>(problem)}
        rows={6}
        resize="vertical"
        wrap="off"
        spellCheck={false}
        onChange={(_, { value }) => onChange(value)}
        {...box}
      />
    </Field>
  );
}
