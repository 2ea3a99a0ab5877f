import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { type Certificate, certificateName, type Found } from "../../../src/orc/certificate";
import { readCertificateText } from "../../../src/orc/read";
import { InputError } from "../../../src/tables/input-error";
import { t } from "../../../src/text/language";
import { findInFiles } from "../../certificates/find-certificates";
import { atField } from "../../components/field-error";
import { FilePicker } from "../../components/file-picker";
import { Form, Remark, Row, Stack } from "../../components/layout";
import { PasteBox } from "../../components/paste-box";
import { TaskStatus } from "../../components/task-status";
import { useTask } from "../../components/use-task";
import { Choose } from "../../components/choose";

/** What a file or a pasted table held, and which of its certificates is compared. */
export interface Trial {
  found: Found;
  certificate?: Certificate;
}

interface TrialSourceProps {
  trial: Trial | undefined;
  onChange(trial: Trial | undefined): void;
}

/** Reads a trial certificate into the pane alone: the workbook never gets it. */
export function TrialSource({ trial, onChange }: TrialSourceProps): ReactElement {
  const task = useTask();
  const [text, setText] = useState("");

  function take(found: Found): void {
    const [first, another] = found.certificates;
    if (!first) throw new InputError(found.skipped[0]?.reason ?? t`There is no certificate in it.`);
    onChange({ found, certificate: another ? undefined : first });
  }

  if (trial) {
    const { found, certificate } = trial;
    return (
      <Stack>
        {found.certificates.length > 1 ? (
          <Choose
            label={t`Certificate in the file`}
            value={certificate ? found.certificates.indexOf(certificate) : -1}
            onChange={(at) => onChange({ found, certificate: found.certificates[Number(at)] })}
          >
            <option value={-1}>{t`Choose a certificate`}</option>
            {found.certificates.map((each, at) => (
              <option key={at} value={at}>
                {certificateName(each)}
              </option>
            ))}
          </Choose>
        ) : (
          <Remark>{t`Trial: ${certificateName(found.certificates[0]) || t`a table of allowances`}`}</Remark>
        )}
        <Row>
          <Button size="small" onClick={() => onChange(undefined)}>{t`Read another trial`}</Button>
        </Row>
      </Stack>
    );
  }
  return (
    <Form
      onSubmit={() =>
        task.run(t`Reading…`, async () => atField("text", () => take(readCertificateText(text))))
      }
    >
      <Remark>{t`The trial stays in this pane. Your certificates table doesn't change.`}</Remark>
      <FilePicker
        disabled={task.busy}
        hint={t`ORC's JSON, CSV and .rms files, or an .xlsx workbook`}
        onFiles={(files) => task.run(t`Reading…`, async () => take(await findInFiles(files)))}
      />
      <PasteBox
        label={t`Or paste its time allowances`}
        problem={task.problemAt("text")}
        hint={t`Copy the table "Time Allowances in secs/NM" from the certificate, from its wind speeds down to Run VMG.`}
        rows={4}
        value={text}
        onChange={setText}
      />
      <Row>
        <Button type="submit" disabledFocusable={task.busy}>{t`Read the table`}</Button>
      </Row>
      <TaskStatus task={task} />
    </Form>
  );
}
