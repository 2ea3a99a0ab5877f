import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { t } from "../../src/text/language";
import { Form, Row } from "../components/layout";
import { PasteBox } from "../components/paste-box";
import { TextField } from "../components/text-field";
import type { Pasted } from "./find-certificates";

/** Asks for a certificate's allowance table, and for the boat that the table doesn't name. */
export function PasteSource({
  busy,
  onPasted,
}: {
  busy: boolean;
  onPasted(pasted: Pasted): void;
}): ReactElement {
  const [pasted, setPasted] = useState<Pasted>({ text: "", boat: "", sail: "" });
  const [tried, setTried] = useState(false);
  const entry = (key: keyof Pasted): { value: string; onChange(value: string): void } => ({
    value: pasted[key],
    onChange: (value) => setPasted({ ...pasted, [key]: value }),
  });

  function submit(): void {
    setTried(true);
    if (pasted.text.trim()) onPasted(pasted);
  }

  return (
    <Form onSubmit={submit}>
      <PasteBox
        label={t`Time allowances`}
        hint={t`Copy the table "Time Allowances in secs/NM" from the certificate, from its wind speeds down to Run VMG.`}
        problem={tried && !pasted.text.trim() ? t`Paste the table here.` : undefined}
        rows={7}
        {...entry("text")}
      />
      <TextField label={t`Boat's name`} {...entry("boat")} />
      <TextField label={t`Sail number`} {...entry("sail")} />
      <Row>
        <Button type="submit" appearance="primary" disabledFocusable={busy}>{t`Read the table`}</Button>
      </Row>
    </Form>
  );
}
