import { Button, Field, Textarea, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { t } from "../../src/text/language";
import { download, fileName } from "./download";
import { Remark, Row, Section } from "./layout";
import { useCopy } from "./use-copy";

const MEDIA_TYPES = { html: "text/html", csv: "text/csv" };
/** Without it, Excel and other Windows programs misread ä and ö in a CSV file. */
const BYTE_ORDER_MARK = "\ufeff";

export interface OfferedFile {
  /** Without the ending. Marks that a file's name can't have are left out. */
  name: string;
  kind: keyof typeof MEDIA_TYPES;
  text: string;
}

function save(file: OfferedFile): void {
  const parts = [file.kind === "csv" ? BYTE_ORDER_MARK : "", file.text];
  download(
    fileName(file.name, file.kind),
    new Blob(parts, { type: `${MEDIA_TYPES[file.kind]};charset=utf-8` }),
  );
}

/** A file to download, and its text to copy, as Excel for Mac downloads nothing and doesn't say so. */
export function FileOffer({ file }: { file: OfferedFile }): ReactElement {
  const { box, copy, outcome } = useCopy(file.text);
  return (
    <Section title={t`${fileName(file.name, file.kind)} is ready`} takesFocus>
      <Row>
        <Button appearance="primary" onClick={() => save(file)}>{t`Download`}</Button>
        <Button onClick={() => void copy()}>{t`Copy the text`}</Button>
        <span role="status">{outcome && <Remark>{outcome}</Remark>}</span>
      </Row>
      <Field
        label={t`The file's text`}
        hint={t`If nothing downloads, as on a Mac, paste this into a text editor and save it as plain text, named ${fileName(file.name, file.kind)}.`}
      >
        <Textarea
          ref={box}
          readOnly
          size="small"
          rows={4}
          wrap="off"
          value={file.text}
          textarea={{ style: { fontFamily: tokens.fontFamilyMonospace } }}
          onFocus={({ target }) => target.select()}
        />
      </Field>
    </Section>
  );
}
