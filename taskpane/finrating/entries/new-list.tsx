import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { ENTRY_SETTINGS, readEvent } from "../../../src/finrating/entries/settings";
import { inNaturalOrder } from "../../../src/tables/order";
import { t } from "../../../src/text/language";
import { atField, FieldError } from "../../components/field-error";
import { Remark, Row, Section } from "../../components/layout";
import { PasteBox } from "../../components/paste-box";
import { TextField } from "../../components/text-field";
import type { Task } from "../../components/use-task";
import { createSheets } from "../../excel/create-sheets";
import { BoatChecklist } from "../../registers/boat-checklist";
import { FieldInput } from "../../registers/form/field-input";
import { entrySheets } from "./sheets";
import { typedEntries } from "./typed-entries";
import type { Sources } from "./workbook";

const { firstStart, method, dhAllowed, nsAllowed, classBy } = ENTRY_SETTINGS;
const ASKED = [firstStart, method, dhAllowed, nsAllowed, classBy];

interface NewListProps {
  sources: Sources;
  task: Task;
  onCreated(): Promise<void>;
}

export function NewList({
  sources: { certificates, types, offered },
  task,
  onCreated,
}: NewListProps): ReactElement {
  const [name, setName] = useState("");
  const [typed, setTyped] = useState("");
  const [ticked, setTicked] = useState<ReadonlySet<string>>(new Set());
  const [settings, setSettings] = useState<Record<string, string>>({
    [method.header]: "FinRating ToT",
    [dhAllowed.header]: "no",
    [nsAllowed.header]: "no",
    [classBy.header]: "FinRating",
  });
  const labels = inNaturalOrder(offered.keys(), String);

  function create(): void {
    task.run(t`Creating the entry list…`, async (control) => {
      const start = atField(firstStart.header, () => readEvent(Object.entries(settings)).firstStart);
      if (!start || Number.isInteger(start))
        throw new FieldError(
          firstStart.header,
          t`Give the date and time of the first start, such as 2026-06-13 11:00.`,
        );
      const list = {
        name: name.trim() || t`Entry list`,
        entries: [
          ...typedEntries(typed),
          ...labels.filter((label) => ticked.has(label)).map((label) => offered.get(label)!),
        ],
        settings: { ...settings, [firstStart.header]: start },
        certificates,
        types,
      };
      const { sheets } = await createSheets(entrySheets(list), control);
      await onCreated();
      return t`The entries are on the sheet "${sheets[0]}", and the settings and classes on "${sheets[1]}".`;
    });
  }

  return (
    <Section title={t`New entry list`}>
      <Remark>
        {certificates
          ? t`Certificates come from the sheet "${certificates.sheet}".`
          : t`There are no certificates in this workbook. Import them first if any boat has one.`}{" "}
        {types
          ? t`Boat types come from the sheet "${types.sheet}".`
          : t`Add the table of boat types first if any boat has no certificate.`}
      </Remark>
      <TextField label={t`Name of the event`} value={name} onChange={setName} />
      {ASKED.map((field) => (
        <FieldInput
          key={field.header}
          field={field}
          value={settings[field.header] ?? ""}
          refusal={task.problemAt(field.header)}
          onChange={(text) => {
            setSettings({ ...settings, [field.header]: text });
            task.clear();
          }}
        />
      ))}
      <PasteBox
        label={t`Sail numbers`}
        hint={t`One to a line, or paste the columns Sail, Boat and Type.`}
        rows={4}
        value={typed}
        onChange={setTyped}
      />
      {labels.length > 0 && (
        <Section title={t`Or tick the boats (${ticked.size})`}>
          <BoatChecklist boats={labels} ticked={ticked} onChange={setTicked} />
        </Section>
      )}
      <Row>
        <Button appearance="primary" disabledFocusable={task.busy} onClick={create}>
          {t`Create the entry list`}
        </Button>
      </Row>
    </Section>
  );
}
