import { type ReactElement, useMemo, useState } from "react";
import { type Draft, UNCHANGED } from "../../../src/whatif/form/draft";
import { formOf } from "../../../src/whatif/form/form";
import { TaskStatus } from "../../components/task-status";
import { useTask } from "../../components/use-task";
import { type OpenSubject, WithSubject } from "../with-subject";
import { ChangeGroups } from "./change-groups";
import { Outcome } from "./outcome";
import { Scenarios } from "./scenarios";

function TryChange({ open }: { open: OpenSubject }): ReactElement {
  const { subject } = open;
  const task = useTask();
  const [draft, setDraft] = useState(UNCHANGED);
  const form = useMemo(() => formOf(subject, draft), [subject, draft]);

  function onChange(next: Draft): void {
    setDraft(next);
    task.clear();
  }

  return (
    <>
      <ChangeGroups form={form} onChange={onChange} />
      <Scenarios open={open} draft={draft} task={task} onLoad={setDraft} />
      <Outcome
        subject={subject}
        tried={form.tried}
        onReset={form.isChanged ? () => onChange(UNCHANGED) : undefined}
      >
        <TaskStatus task={task} />
      </Outcome>
    </>
  );
}

export default function ChangeView(): ReactElement {
  return <WithSubject>{(open) => <TryChange open={open} />}</WithSubject>;
}
