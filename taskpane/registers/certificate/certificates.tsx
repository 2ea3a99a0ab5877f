import { Button, Subtitle2 } from "@fluentui/react-components";
import { type ReactElement, useEffect, useMemo, useState } from "react";
import type { RatedBoat } from "../../../src/register/rate";
import { display } from "../../../src/tables/display";
import { localName, t } from "../../../src/text/language";
import { inWords, needsAction } from "../../../src/text/notes";
import { Remark, Row, Stack } from "../../components/layout";
import { Message } from "../../components/message";
import { NoteList } from "../../components/note-list";
import { TaskStatus } from "../../components/task-status";
import { TextField } from "../../components/text-field";
import { useAnswer } from "../../components/use-answer";
import { useTask } from "../../components/use-task";
import { describeError } from "../../excel/errors";
import { keepChoice, LONGEST_PROPERTY, readChoices } from "../../excel/properties";
import { today } from "../../today";
import { BoatPicker } from "../boat-picker";
import type { OpenRegister } from "../open-register";
import type { RatedRegister } from "../rated-register";
import { AllDue } from "./all-due";
import { cellAsShown, type CertificateStatus, certificateStatuses, dueBoats } from "./changes";
import { figuresOf } from "./content";
import type { Issue } from "./history";
import { issueCertificates, openHistory } from "./issue";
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

function issuerKey({ register }: CertificateKind): string {
  return `${register.rule.name} issuer`;
}

async function readIssuer(kind: CertificateKind): Promise<string | undefined> {
  return (await readChoices([issuerKey(kind)]))[0];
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

/** Issues a boat's certificate or all that are due, and lists the boats that need one. */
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
  const [typedIssuer, setTypedIssuer] = useState<string>();
  const keptIssuer = useAnswer(readIssuer, kind);
  const issuer = typedIssuer ?? keptIssuer ?? "";
  const chosen = all.find(({ boat }) => boat.index === index);

  function choose(next: number | undefined): void {
    task.clear();
    setIndex(next);
    window.scrollTo(0, 0);
  }

  function issue(some: readonly RatedBoat[]): void {
    task.run(t`Issuing…`, async (control) => {
      const issuing = { kind, register, issued: today(), issuer: issuer.trim() };
      const sheets = await issueCertificates(issuing, some, control).finally(reload);
      // The certificates stand even if the name can't be kept for next time.
      if (typedIssuer !== undefined) await keepChoice(issuerKey(kind), issuing.issuer).catch(() => undefined);
      return sheets.length === 1
        ? t`The certificate is on the sheet "${sheets[0]}" and in the history. Print it with File, Print.`
        : t`${sheets.length} certificates are in the history, and on the sheets from "${sheets[0]}" to "${sheets.at(-1)!}". To print them all, click the first tab, Shift-click the last, and choose File, Print.`;
    });
  }

  return (
    <Stack>
      <BoatPicker register={register} kind={kind.register} value={index} onChange={choose} />
      {chosen && <Preview kind={kind} status={chosen} register={register} />}
      <TextField
        label={t`Issued by`}
        hint={t`Your name and club, as certificates print them.`}
        value={issuer}
        maxLength={LONGEST_PROPERTY}
        onChange={setTypedIssuer}
      />
      <Row>
        <Button
          appearance="primary"
          disabledFocusable={task.busy || !chosen?.boat.result}
          onClick={() => chosen && issue([chosen.boat])}
        >
          {t`Issue the certificate`}
        </Button>
      </Row>
      {failure && <Message intent="error">{failure}</Message>}
      {issues && (
        <AllDue
          kind={kind}
          register={register}
          boats={dueBoats(all)}
          hasIssuer={issuer.trim() !== ""}
          task={task}
          onIssue={issue}
        />
      )}
      {issues && <StatusLists statuses={all} onChoose={choose} />}
      <TaskStatus task={task} />
    </Stack>
  );
}
