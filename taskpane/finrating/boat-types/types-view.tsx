import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { TYPE_FIELDS } from "../../../src/finrating/boat-types/fields";
import type { FoundTypes } from "../../../src/finrating/boat-types/import";
import { isTypesTable } from "../../../src/finrating/boat-types/table";
import { LISTED_TYPE_KEYS } from "../../../src/finrating/entries/needed-rows";
import { t } from "../../../src/text/language";
import { quoted } from "../../../src/text/quoted";
import { Skipped, Warnings } from "../../certificates/remarks";
import { FormulaHint } from "../../components/formula-hint";
import { Remark, Row, Section } from "../../components/layout";
import { Message } from "../../components/message";
import { TaskStatus } from "../../components/task-status";
import { useTask } from "../../components/use-task";
import { columnSpan, type NamedTable } from "../../excel/narrowing";
import { findTables, type TableRef } from "../../excel/tables";
import { TypesPreview } from "./types-preview";
import { type FindTypes, TypesSources } from "./types-sources";
import { writeTypes, type Written } from "./write-types";

type Step =
  | { at: "source" }
  | { at: "preview"; found: FoundTypes; tables: TableRef[] }
  | { at: "done"; found: FoundTypes; written: Written };

function exampleFormula(table: NamedTable, type = ""): string {
  return `=FINRATING_TYPE(${columnSpan(table, TYPE_FIELDS, LISTED_TYPE_KEYS)}, ${quoted(type)})`;
}

/** Three steps: a source, a preview of its types, and what was written. */
export default function TypesView(): ReactElement {
  const task = useTask();
  const [step, setStep] = useState<Step>({ at: "source" });

  function preview(find: FindTypes): void {
    task.run(t`Reading…`, async ({ signal }) => {
      const found = await find();
      const tables = await findTables(isTypesTable);
      signal.throwIfAborted();
      setStep({ at: "preview", found, tables });
    });
  }

  function write(found: FoundTypes, table: TableRef | undefined): void {
    task.run(t`Importing…`, async (control) => {
      setStep({ at: "done", found, written: await writeTypes(found, table, control) });
    });
  }

  function startOver(): void {
    task.clear();
    setStep({ at: "source" });
  }

  return (
    <>
      <TypesSources hidden={step.at !== "source"} task={task} onFind={preview} />
      {step.at === "preview" && (
        <TypesPreview
          found={step.found}
          tables={step.tables}
          busy={task.busy}
          onImport={(table) => write(step.found, table)}
          onDiscard={startOver}
        />
      )}
      {step.at === "done" && (
        <Section title={t`Imported`} takesFocus>
          <Message intent="success">{step.written.message}</Message>
          <Warnings warnings={step.written.warnings} />
          <FormulaHint formula={exampleFormula(step.written.table, step.found.types[0].type)} />
          <Remark>{t`A boat that has a certificate must race with that, not with her type's number (§2.3).`}</Remark>
          <Row>
            <Button onClick={startOver}>{t`Import more`}</Button>
          </Row>
          <Skipped skipped={step.found.skipped} />
        </Section>
      )}
      <TaskStatus task={task} />
    </>
  );
}
