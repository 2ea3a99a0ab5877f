import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { t } from "../../src/text/language";
import { XLSX_TYPE } from "../../src/xlsx/files";
import { openAsWorkbook } from "../excel/new-workbook";
import { download, fileName } from "./download";
import { Remark, Row, Section } from "./layout";
import type { Task } from "./use-task";

interface Props {
  /** Without the ending. */
  name: string;
  bytes: Uint8Array;
  task: Task;
  /** What to do with it. */
  children: string;
}

/** An .xlsx file to download, or to open, as Excel for Mac downloads nothing and doesn't say so. */
export function WorkbookOffer({ name, bytes, task, children }: Props): ReactElement {
  const file = fileName(name, "xlsx");
  const save = (): void => download(file, new Blob([bytes as BlobPart], { type: XLSX_TYPE }));
  return (
    <Section title={t`${file} is ready`}>
      <Row>
        <Button appearance="primary" onClick={save}>{t`Download the workbook`}</Button>
        <Button
          disabledFocusable={task.busy}
          onClick={() => task.run(t`Opening…`, () => openAsWorkbook(bytes))}
        >
          {t`Open it in Excel`}
        </Button>
      </Row>
      <Remark>{children}</Remark>
    </Section>
  );
}
