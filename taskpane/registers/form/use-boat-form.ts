import { useEffect, useMemo, useState } from "react";
import { type Texts } from "../../../src/tables/field-text";
import { t } from "../../../src/text/language";
import { type Task, useTask } from "../../components/use-task";
import { today } from "../../today";
import { editRegister } from "../edit-register";
import type { RegisterKind } from "../kind";
import { type OpenRegister, readInputs } from "../open-register";
import { type Draft, draftOf, hasChanges, NEW_BOAT, savedBoat, withText } from "./draft";
import { planSave } from "./plan-save";

/** What the user must answer before the form goes on. */
export interface Question {
  text: string;
  /** The label of the button that goes ahead. */
  yes: string;
  proceed(): void;
}

export interface BoatFormState {
  /** The boat's row in the register's grid, if she has one. */
  index?: number;
  texts: Texts;
  changed: boolean;
  /** Whether a field differs from the register. */
  isEdited(key: string): boolean;
  task: Task;
  question?: Question;
  dismiss(): void;
  type(key: string, text: string): void;
  /** Without a row, starts a new boat. Asks first if that would lose changes. */
  open(index?: number): void;
  save(): void;
}

/** By table, so that leaving the page loses nothing. */
const drafts = new Map<string, Draft>();

export function useBoatForm(
  kind: RegisterKind,
  register: OpenRegister,
  reload: () => Promise<void>,
): BoatFormState {
  const [{ fields }, { ref, cells }] = [kind.rule, register];
  const [draft, setDraft] = useState(drafts.get(ref.id) ?? NEW_BOAT);
  useEffect(() => void drafts.set(ref.id, draft), [ref.id, draft]);
  const [question, setQuestion] = useState<Question>();
  const task = useTask();
  const saved = useMemo(() => savedBoat(fields, cells, draft.origin), [fields, cells, draft.origin]);
  const texts = useMemo(() => ({ ...saved.texts, ...draft.typed }), [saved, draft.typed]);

  function change(next: Draft): void {
    if (task.busy) return;
    setQuestion(undefined);
    task.clear();
    setDraft(next);
  }

  function open(index?: number): void {
    const proceed = (): void => change(index === undefined ? NEW_BOAT : draftOf(cells, index));
    if (!hasChanges(draft)) return proceed();
    task.clear();
    setQuestion({
      text: t`Your changes to this boat have not been saved.`,
      yes: t`Discard changes`,
      proceed,
    });
  }

  /** The table is read afresh, as it may have been sorted or edited since the form was filled. */
  function save(agreed = ""): void {
    setQuestion(undefined);
    task.run(t`Saving…`, async (control) => {
      if (!hasChanges(draft)) return t`There are no changes to save.`;
      const table = { cells: await readInputs(register), formulas: await readInputs(register, "formulas") };
      const { edit, warnings, origin } = planSave(fields, table, draft);
      const text = [...warnings, kind.question?.(saved.texts, draft.typed, today()) ?? []].flat().join("\n");
      if (text && text !== agreed)
        return setQuestion({ text, yes: t`Save anyway`, proceed: () => save(text) });
      await editRegister(kind, ref, edit, control);
      await reload().finally(() => setDraft({ origin, typed: {} }));
      return t`${texts.boat || texts.sail} is saved in the register.`;
    });
  }

  return {
    index: saved.index,
    texts,
    changed: hasChanges(draft),
    isEdited: (key) => key in draft.typed,
    task,
    question,
    dismiss: () => setQuestion(undefined),
    type: (key, text) => change(withText(draft, key, text, saved.texts)),
    open,
    save: () => save(),
  };
}
