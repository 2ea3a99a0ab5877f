// Her sails and other parts, each behind a heading. What they offer comes from src/whatif/form, as in the pane.
import { t, translate } from "../src/text/language";
import { type Draft, withSailToggled, withText } from "../src/whatif/form/draft";
import type { Form } from "../src/whatif/form/form";
import { badgeOf, type Group, groupsOf, hintFor, missingSails } from "../src/whatif/form/groups";
import type { Sail } from "../src/whatif/profile";
import { button, make, paragraph } from "./dom";
import { type Control, inputFor } from "./input";

export function changeGroups(first: Form, onChange: (draft: Draft) => void): Control {
  const element = make("div");
  const changed = groupsOf(first).filter((group) => badgeOf(group, first.draft));
  /** The names of the groups that are open, and of those that show every measurement. */
  const [open, whole] = [new Set(changed.map(({ name }) => name)), new Set<string>()];
  let [form, controls, drawn] = [first, [] as Control[], ""];

  function toggle(sail: Sail): void {
    open.add(sail.name);
    onChange(withSailToggled(form.subject, form.draft, sail));
    document.getElementById(`group-${sail.name}`)?.focus();
  }

  function showWhole({ name, others }: Group): void {
    whole.add(name);
    show(form);
    document.getElementById(`try-${others[0]}`)?.focus();
  }

  function keysOf({ name, usual, others }: Group): string[] {
    // Once shown they stay, so that a box doesn't vanish when its change is taken back.
    if (others.some((key) => key in form.draft.texts)) whole.add(name);
    return whole.has(name) || usual.length === 0 ? [...usual, ...others] : usual;
  }

  function groupControl(group: Group): Control {
    const { name, sail, removed, usual, others } = group;
    const keys = keysOf(group);
    const inputs = keys.map((key) =>
      inputFor(form, key, (text) => onChange(withText(form.subject, form.draft, key, text))),
    );
    const [hint, badge] = [hintFor(form, group), make("span")];
    const details = make(
      "details",
      { open: open.has(name), ontoggle: () => open[details.open ? "add" : "delete"](name) },
      make("summary", { id: `group-${name}` }, `${translate(name)} `, badge),
      hint && paragraph(hint),
      ...inputs.map((input) => input.element),
      make(
        "div",
        { className: "row" },
        keys.length < usual.length + others.length &&
          button(sail ? t`Single measurements` : t`More measurements`, () => showWhole(group)),
        sail?.removal && button(removed ? t`Put it back` : t`Remove this sail`, () => toggle(sail)),
      ),
    );
    return {
      element: details,
      show(next) {
        badge.textContent = badgeOf(group, next.draft) ?? "";
        for (const input of inputs) input.show(next);
      },
    };
  }

  /** Draws afresh only if other boxes are needed, and then gives the one that is typed in its place back. */
  function show(next: Form): void {
    form = next;
    const groups = groupsOf(form);
    const wanted = JSON.stringify([form.draft.sails, groups.map((group) => [group.name, keysOf(group)])]);
    const focused = document.activeElement;
    if (wanted !== drawn) {
      [drawn, controls] = [wanted, groups.map(groupControl)];
      const missing = missingSails(form.subject, form.draft).map((sail) =>
        button(translate(sail.name), () => toggle(sail)),
      );
      const adding =
        missing.length > 0
          ? [
              make(
                "details",
                {},
                make("summary", {}, t`Add a sail`),
                make("div", { className: "row" }, ...missing),
              ),
            ]
          : [];
      element.replaceChildren(...controls.map((control) => control.element), ...adding);
    }
    for (const control of controls) control.show(form);
    if (focused?.id && !focused.isConnected) document.getElementById(focused.id)?.focus();
  }
  return { element, show };
}
