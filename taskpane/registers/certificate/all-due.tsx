import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { boatName } from "../../../src/register/find-boat";
import type { RatedBoat } from "../../../src/register/rate";
import { t } from "../../../src/text/language";
import { declareNotes, needsAction, type Note, warning } from "../../../src/text/notes";
import { boatNotes } from "../../components/boat-notes";
import { Remark, Row, Section } from "../../components/layout";
import { Message } from "../../components/message";
import { NoteList } from "../../components/note-list";
import type { Task } from "../../components/use-task";
import { today } from "../../today";
import type { OpenRegister } from "../open-register";
import type { CertificateKind } from "./kind";

const messages = declareNotes("certificate", { caution: warning((text: string) => text) });

interface Props {
  kind: CertificateKind;
  register: OpenRegister;
  boats: readonly RatedBoat[];
  task: Task;
  hasIssuer: boolean;
  onIssue(boats: readonly RatedBoat[]): void;
}

/** What the pane would say of her if her certificate were issued alone. */
function cautionsOf({ kind, register }: Props, boat: RatedBoat): Note[] {
  const provisional = kind.provisional(boat);
  const texts = [
    kind.caution?.(register.settings, boat, today()),
    provisional && t`The certificate will be marked PROVISIONAL: ${provisional}`,
  ];
  return [
    ...boat.notes.filter(needsAction),
    ...texts.flatMap((text) => (text ? messages.caution(text) : [])),
  ];
}

/** Issues every certificate that is due, once the officer has seen what there is to say of them. */
export function AllDue(props: Props): ReactElement | null {
  const { boats, hasIssuer, task, onIssue } = props;
  const [isAsking, setAsking] = useState(false);
  if (boats.length < 2) return null;
  const notes = boatNotes(
    boats.map((boat) => ({ name: boatName(boat.record), notes: cautionsOf(props, boat) })),
  );
  function issue(): void {
    setAsking(false);
    onIssue(boats);
  }
  if (!isAsking) {
    return (
      <Row>
        <Button
          disabledFocusable={task.busy}
          onClick={() => setAsking(true)}
        >{t`Issue all that are due (${boats.length})`}</Button>
      </Row>
    );
  }
  return (
    <Section title={t`Issue ${boats.length} certificates?`} takesFocus>
      <Remark>{t`Each boat below that has a rating gets a sheet, and a row in the history.`}</Remark>
      {!hasIssuer && (
        <Message intent="warning">{t`Issued by is empty, so the certificates will name nobody.`}</Message>
      )}
      <NoteList notes={notes} />
      <Row>
        <Button appearance="primary" disabledFocusable={task.busy} onClick={issue}>{t`Issue them`}</Button>
        <Button onClick={() => setAsking(false)}>{t`Not now`}</Button>
      </Row>
    </Section>
  );
}
