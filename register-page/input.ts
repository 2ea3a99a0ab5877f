import { localFigures, t } from "../src/text/language";
import { type Form, inputOf } from "../src/whatif/form/form";
import { make } from "./dom";

export interface Control {
  element: HTMLElement;
  show(form: Form): void;
}

/** The box or list that changes one field. Undefined takes the change back. */
export function inputFor(first: Form, key: string, onChange: (text: string | undefined) => void): Control {
  const { field, label, own, number, options } = inputOf(first, key);
  const id = `try-${key}`;
  const local = (text: string): string => (number ? localFigures(text) : text);
  const unit = number?.measurement.unit;
  const box = options
    ? make("select", { id }, ...options.map(([value, words]) => make("option", { value }, words)))
    : make("input", {
        id,
        autocomplete: "off",
        // A phone's pad of digits has no minus.
        inputMode: number && field.min! >= 0 ? "decimal" : "text",
        placeholder: field.kind === "date" ? t`yyyy-mm-dd` : local(own),
      });
  const before = make("small");
  const problem = make("p", { id: `${id}-problem`, className: "problem" });
  box.setAttribute("aria-describedby", problem.id);

  let latest = first;
  function show(form: Form): void {
    latest = form;
    const input = inputOf(form, key);
    // What is being typed is left alone.
    if (document.activeElement !== box) box.value = input.typed ?? local(input.text);
    before.textContent = !options && own && input.text !== own ? t`was ${local(own)}` : "";
    problem.textContent = input.problem ?? "";
    if (input.problem) box.setAttribute("aria-invalid", "true");
    else box.removeAttribute("aria-invalid");
  }
  box.oninput = () => onChange((options ? box.value === own : !box.value.trim()) ? undefined : box.value);
  box.onblur = () => show(latest);
  const element = make(
    "div",
    { className: "input" },
    make("div", {}, make("label", { htmlFor: id }, unit ? `${label}, ${unit}` : label), before),
    box,
    problem,
  );
  return { element, show };
}
