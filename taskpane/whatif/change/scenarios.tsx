import { Button, Field, Select } from "@fluentui/react-components";
import { type ReactElement, useEffect, useState } from "react";
import { cellText, type Value } from "../../../src/tables/cells";
import { InputError } from "../../../src/tables/input-error";
import { type Draft, draftOf, linesOf, tryDraft } from "../../../src/whatif/form/draft";
import { t } from "../../../src/text/language";
import { FieldError } from "../../components/field-error";
import { Form, Row, Section } from "../../components/layout";
import { TextField } from "../../components/text-field";
import type { Task } from "../../components/use-task";
import type { OpenSubject } from "../with-subject";
import { type Scenario, scenarioNamed, scenariosIn } from "./scenario-rows";
import { deleteScenario, findScenarios, saveScenario } from "./workbook";

interface Props {
  open: OpenSubject;
  draft: Draft;
  task: Task;
  onLoad(draft: Draft): void;
}

async function readScenarios(open: OpenSubject): Promise<Scenario[]> {
  const found = await findScenarios(open);
  return found ? scenariosIn(found.cells) : [];
}

/** Saves the draft under a name, and loads a saved one back. */
export function Scenarios({ open, draft, task, onLoad }: Props): ReactElement {
  const { subject } = open;
  const [name, setName] = useState("");
  const [saved, setSaved] = useState<Scenario[]>([]);
  const [deleted, setDeleted] = useState<Scenario>();
  const named = scenarioNamed(saved, name);
  // If the workbook can't be read now, saving says why.
  useEffect(() => void readScenarios(open).then(setSaved, () => undefined), [open]);

  function save(): void {
    task.run(t`Saving the scenario…`, async (control) => {
      const [lines, tried] = [linesOf(subject, draft), tryDraft(subject, draft)];
      if (lines.length === 0) throw new InputError(t`Change something first, then save it as a scenario.`);
      if (tried.result === undefined)
        throw new InputError(t`A scenario needs a rating. Mend the change first.`);
      if (!name.trim()) throw new FieldError("name", t`Give the scenario a name.`);
      const done = await saveScenario(open, cellText(name), lines, control);
      setSaved(await readScenarios(open));
      return done;
    });
  }

  function remove(wanted: string): void {
    task.run(t`Deleting the scenario…`, async (control) => {
      setDeleted(await deleteScenario(open, wanted, control));
      setSaved(await readScenarios(open));
      return t`"${wanted}" is deleted.`;
    });
  }

  function restore({ name: former, lines }: Scenario): void {
    task.run(t`Saving the scenario…`, async (control) => {
      const done = await saveScenario(open, former, lines as Value[][], control);
      setSaved(await readScenarios(open));
      return done;
    });
  }

  function load(wanted: string): void {
    task.run(t`Reading the scenario…`, async () => {
      const now = await readScenarios(open);
      setSaved(now);
      const scenario = scenarioNamed(now, wanted);
      if (!scenario) throw new InputError(t`The scenario "${wanted}" is no longer on her sheet.`);
      onLoad(draftOf(subject, scenario.lines));
      setName(scenario.name);
    });
  }

  return (
    <Section title={t`Scenarios`}>
      <Form onSubmit={save}>
        <TextField
          size="small"
          label={t`Name of the scenario`}
          hint={named && t`Saving replaces the scenario of this name.`}
          value={name}
          problem={name.trim() ? undefined : task.problemAt("name")}
          onChange={setName}
        />
        <Row>
          <Button
            type="submit"
            appearance="primary"
            disabledFocusable={task.busy}
          >{t`Save as a scenario`}</Button>
          {named && (
            <Button
              disabledFocusable={task.busy}
              onClick={() => remove(named.name)}
            >{t`Delete this scenario`}</Button>
          )}
          {!named && deleted && !scenarioNamed(saved, deleted.name) && (
            <Button
              disabledFocusable={task.busy}
              onClick={() => restore(deleted)}
            >{t`Put back "${deleted.name}"`}</Button>
          )}
        </Row>
      </Form>
      {saved.length > 0 && (
        <Field size="small" label={t`Load a saved scenario`} hint={t`Load one to change it or to delete it.`}>
          <Select
            value=""
            select={{ style: { minWidth: 0, width: "100%" } }}
            onChange={(_, { value }) => load(value)}
          >
            <option value="">{t`Choose a scenario`}</option>
            {saved.map((scenario) => (
              <option key={scenario.name} value={scenario.name}>
                {scenario.name}
              </option>
            ))}
          </Select>
        </Field>
      )}
    </Section>
  );
}
