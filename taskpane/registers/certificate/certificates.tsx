import { Button, Subtitle2 } from "@fluentui/react-components";
import { type ReactElement, useEffect, useMemo, useState } from "react";
import { display } from "../../../src/tables/display";
import { localName, t } from "../../../src/text/language";
import { inWords, needsAction } from "../../../src/text/notes";
import { Remark, Row, Stack } from "../../components/layout";
import { Message } from "../../components/message";
import { NoteList } from "../../components/note-list";
import { TaskStatus } from "../../components/task-status";
import { useTask } from "../../components/use-task";
import { describeError } from "../../excel/errors";
import { today } from "../../today";
import { BoatPicker } from "../boat-picker";
import type { OpenRegister } from "../open-register";
import type { RatedRegister } from "../rated-register";
import { cellAsShown, type CertificateStatus, certificateStatuses } from "./changes";
import { figuresOf } from "./content";
import type { Issue } from "./history";
import { issueCertificate, openHistory } from "./issue";
import type { CertificateKind } from "./kind";
import { StatusLists } from "./status-lists";

interface PreviewProps {
  kind: CertificateKind;
  status: CertificateStatus;
  register: OpenRegister;
}

function Preview({ kind, status, register }: PreviewProps): ReactElement {
  const { boat, last, state } = status;
  if (!boat.result) {
    return (
      <Message intent="error">{t`She has no rating, so she can have no certificate. ${inWords(boat.notes)}`}</Message>
    );
  }
  const provisional = kind.provisional(boat);
  const caution = kind.caution?.(register.settings, boat, today());
  const date = cellAsShown(last?.issued, "date");
  return (
    <>
      {figuresOf(kind, boat, kind.register.rule.ratings).map(({ name, value, format }) => (
        <Subtitle2 key={name}>{`${localName(name)} ${display(value, format)}`}</Subtitle2>
      ))}
      {last && (
        <Remark>
          {state === "current"
            ? t`Her certificate of ${date} is up to date.`
            : t`She has changed since her certificate of ${date}.`}
        </Remark>
      )}
      <NoteList notes={boat.notes.filter(needsAction)} />
      {caution && <Message intent="warning">{caution}</Message>}
      {provisional && (
        <Message intent="warning">{t`The certificate will be marked PROVISIONAL: ${provisional}`}</Message>
      )}
    </>
  );
}

/** The history, read again whenever the register is. */
function useHistory(kind: CertificateKind, register: OpenRegister): { issues?: Issue[]; failure?: string } {
  const [history, setHistory] = useState({});
  useEffect(() => {
    let wanted = true;
    void openHistory(kind)
      .catch((error: unknown) => ({ failure: describeError(error) }))
      .then((outcome) => wanted && setHistory(outcome));
    return () => void (wanted = false);
  }, [kind, register]);
  return history;
}

/** Issues a boat's certificate, and lists the boats that need one. */
export function Certificates({
  kind,
  register,
  boats,
  reload,
}: RatedRegister & { kind: CertificateKind }): ReactElement {
  const task = useTask();
  const [index, setIndex] = useState<number>();
  const { issues, failure } = useHistory(kind, register);
  const all = useMemo(() => certificateStatuses(kind, boats, issues ?? []), [kind, boats, issues]);
  const chosen = all.find(({ boat }) => boat.index === index);

  function choose(next: number | undefined): void {
    task.clear();
    setIndex(next);
    window.scrollTo(0, 0);
  }

  function issue({ boat }: CertificateStatus): void {
    task.run(t`Issuing the certificate…`, async (control) => {
      const sheet = await issueCertificate(kind, register, boat, today(), control).finally(reload);
      return t`The certificate is on the sheet "${sheet}" and in the history. Print it with File, Print.`;
    });
  }

  return (
    <Stack>
      <BoatPicker register={register} kind={kind.register} value={index} onChange={choose} />
      {chosen && <Preview kind={kind} status={chosen} register={register} />}
      <Row>
        <Button
          appearance="primary"
          disabledFocusable={task.busy || !chosen?.boat.result}
          onClick={() => chosen && issue(chosen)}
        >
          {t`Issue the certificate`}
        </Button>
      </Row>
      {failure && <Message intent="error">{failure}</Message>}
      {issues && <StatusLists statuses={all} onChoose={choose} />}
      <TaskStatus task={task} />
    </Stack>
  );
}
