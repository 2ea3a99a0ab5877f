import { Button, Text } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { type FoundTypes, typesInGrid, typesInText } from "../../../src/finrating/boat-types/import";
import { typesInFile } from "../../../src/finrating/boat-types/read-file";
import { t } from "../../../src/text/language";
import { readFile } from "../../components/chosen-file";
import { atField } from "../../components/field-error";
import { FilePicker } from "../../components/file-picker";
import { Form, Remark, Row, Stack } from "../../components/layout";
import { PasteBox } from "../../components/paste-box";
import type { Task } from "../../components/use-task";
import { readSelection } from "../../excel/selection";

export type FindTypes = () => FoundTypes | Promise<FoundTypes>;

interface TypesSourcesProps {
  /** Hidden sources keep what was pasted, so that a skipped row can be mended. */
  hidden: boolean;
  task: Task;
  onFind(find: FindTypes): void;
}

export function TypesSources({ hidden, task, onFind }: TypesSourcesProps): ReactElement {
  const { busy } = task;
  const [text, setText] = useState("");
  return (
    <Stack hidden={hidden}>
      <Text>{t`Bring in this year's FinRating table, from Avomeripurjehtijat ry, with its header row.`}</Text>
      <Form onSubmit={() => onFind(() => atField("text", () => typesInText(text)))}>
        <PasteBox
          problem={task.problemAt("text")}
          label={t`Paste the table`}
          hint={t`From a web page, a spreadsheet or a PDF.`}
          value={text}
          onChange={setText}
        />
        <Row>
          <Button
            type="submit"
            appearance="primary"
            disabledFocusable={busy || !text.trim()}
          >{t`Read the table`}</Button>
        </Row>
      </Form>
      <FilePicker
        disabled={busy}
        hint={t`An .xlsx workbook, CSV, JSON or text`}
        onFiles={([file]) => onFind(() => readFile(file, typesInFile))}
      />
      <Row>
        <Button
          disabledFocusable={busy}
          onClick={() => onFind(async () => typesInGrid((await readSelection()).cells))}
        >{t`Use the selection`}</Button>
      </Row>
      <Remark>{t`If the table is in this workbook, select it, or any one cell of its sheet.`}</Remark>
    </Stack>
  );
}
