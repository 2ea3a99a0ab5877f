import { forPublishing, t } from "../src/text/language";
import { type Draft, UNCHANGED } from "../src/whatif/form/draft";
import { formOf } from "../src/whatif/form/form";
import { outcomeOf } from "../src/whatif/form/outcome";
import type { Subject } from "../src/whatif/profile";
import { button, figuresTable, make, paragraph } from "./dom";
import { changeGroups } from "./groups";

/** A box with the link, for a browser that won't let a page copy it. */
function sharing(): { element: HTMLElement; show(link: string): void } {
  const box = make("input", { readOnly: true, onfocus: () => box.select() });
  const status = make("p", { role: "status" });
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(box.value);
      status.textContent = t`The link is copied. It opens this boat with these changes.`;
    } catch {
      box.focus();
      status.textContent = t`Copy the link from the box.`;
    }
  }
  const row = make(
    "div",
    { className: "row" },
    make("label", {}, t`Link to these changes`, box),
    button(t`Copy the link`, copy),
  );
  return {
    element: make("div", {}, row, status),
    show(link) {
      [box.value, status.textContent] = [link, ""];
    },
  };
}

export function tryChange(subject: Subject, first: Draft, linkTo: (draft: Draft) => string): HTMLElement {
  const groups = changeGroups(formOf(subject, first), change);
  const headline = make("div", {
    className: "outcome",
    role: "status",
    ariaLabel: t`Rating before and after`,
  });
  const [details, share] = [make("div"), sharing()];

  function show(draft: Draft): void {
    const form = formOf(subject, draft);
    const { ratings, cost, notes, steps } = outcomeOf(subject, form.tried, true);
    groups.show(form);
    headline.replaceChildren(
      ...ratings.map(({ name, movement }, at) =>
        make("p", { className: "rating" }, `${name} `, at === 0 ? make("b", {}, movement) : movement),
      ),
      paragraph(form.isChanged ? cost : t`Nothing is changed yet`, "cost"),
      ...notes
        .slice(0, 1)
        .map((note) => paragraph(note.text(), note.severity === "information" ? "" : "problem")),
    );
    const moved = steps.map(({ label, clause, movement, unit, after }) => ({
      label,
      detail: clause,
      figure: `${movement} ${(after[0] !== undefined && unit) || ""}`.trim(),
    }));
    details.replaceChildren(
      ...notes.slice(1).map((note) => paragraph(note.text())),
      ...(moved.length > 0 ? [figuresTable(moved, t`Steps that moved`)] : []),
    );
    share.show(new URL(linkTo(draft), location.href).href);
  }

  function change(draft: Draft): void {
    forPublishing(() => show(draft));
    try {
      history.replaceState(history.state, "", linkTo(draft));
    } catch {
      // Safari refuses when it is asked too often, and so does a mail program's preview. The box has the link.
    }
  }

  show(first);
  const reset = make(
    "div",
    { className: "row" },
    button(t`Reset`, () => change(UNCHANGED)),
  );
  return make(
    "section",
    {},
    make("h3", {}, t`Try a change`),
    paragraph(t`Nothing that you try here changes the register.`),
    groups.element,
    headline,
    share.element,
    reset,
    details,
  );
}
