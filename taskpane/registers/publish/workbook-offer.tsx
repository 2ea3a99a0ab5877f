import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { WORKBOOK_FILE } from "../../../src/publish/register/publication";
import { t } from "../../../src/text/language";
import { XLSX_TYPE } from "../../../src/xlsx/files";
import { download } from "../../components/download";
import { Remark, Row, Section } from "../../components/layout";
import type { Task } from "../../components/use-task";
import { openAsWorkbook } from "../../excel/new-workbook";

export function WorkbookOffer({ bytes, task }: { bytes: Uint8Array; task: Task }): ReactElement {
  const save = (): void => download(WORKBOOK_FILE, new Blob([bytes as BlobPart], { type: XLSX_TYPE }));
  return (
    <Section title={t`${WORKBOOK_FILE} is ready`}>
      <Row>
        <Button appearance="primary" onClick={save}>{t`Download the workbook`}</Button>
        <Button
          disabledFocusable={task.busy}
          onClick={() => task.run(t`Opening…`, () => openAsWorkbook(bytes))}
        >
          {t`Open it in Excel`}
        </Button>
      </Row>
      <Remark>{t`If nothing downloads, open it in Excel and save it as ${WORKBOOK_FILE}. Put it in the same folder as the page, under just that name, so that the page's link finds it.`}</Remark>
    </Section>
  );
}
