import { Field, Input, type InputProps } from "@fluentui/react-components";
import { type ReactElement, type RefObject, useEffect, useRef } from "react";

interface Props extends Omit<InputProps, "onChange"> {
  label: string;
  hint?: string;
  /** Why the form can't take what is typed. */
  problem?: string;
  /** Why it should be looked at, though the form takes it. */
  doubt?: string;
  onChange(text: string): void;
}

/** Brings a refusal into view, and the focus to where it is mended, unless the user is typing elsewhere. */
export function useFocusOn<Box extends HTMLElement>(problem: string | undefined): RefObject<Box> {
  const box = useRef<Box>(null);
  useEffect(() => {
    if (problem && !(document.activeElement instanceof HTMLInputElement)) box.current?.focus();
  }, [problem]);
  return box;
}

/** A line to type, with its label, and under it whatever is wrong with it. */
export function TextField({ label, hint, problem, doubt, onChange, size, ...input }: Props): ReactElement {
  return (
    <Field
      label={label}
      hint={hint || undefined}
      size={size}
      validationState={problem ? "error" : doubt ? "warning" : "none"}
      validationMessage={problem ?? doubt}
    >
      <Input
        ref={useFocusOn<HTMLInputElement>(problem)}
        autoComplete="off"
        onChange={(_, { value }) => onChange(value)}
        {...input}
      />
    </Field>
  );
}
