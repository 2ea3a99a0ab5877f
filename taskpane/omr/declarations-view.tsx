import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { EVENT_DATE, readEventDate } from "../../src/omr/event";
import { OMR } from "../../src/omr/rule";
import { isoDate } from "../../src/tables/dates";
import { attempt, InputError } from "../../src/tables/input-error";
import { inNaturalOrder } from "../../src/tables/order";
import { fieldLabel } from "../../src/tables/field-text";
import { t, translate } from "../../src/text/language";
import { atField, FieldError } from "../components/field-error";
import { Remark, Row, Section, Stack } from "../components/layout";
import { Message } from "../components/message";
import { TaskStatus } from "../components/task-status";
import { TextField } from "../components/text-field";
import { useTask } from "../components/use-task";
import { createSheets } from "../excel/create-sheets";
import { BoatChecklist } from "../registers/boat-checklist";
import { Caveats } from "../registers/caveats";
import { identityOf } from "../registers/identity";
import { type RatedRegister, WithRatedRegister } from "../registers/rated-register";
import { today } from "../today";
import { doubtOf } from "./event-date";
import { eventSheet, mostDeclarations } from "./event-sheet";
import { OMR_REGISTER } from "./kind";
import { TickItems } from "./tick-items";

function Declarations({ register, boats }: RatedRegister): ReactElement {
  const task = useTask();
  const [event, setEvent] = useState("");
  const [created, setCreated] = useState<string>();
  const [date, setDate] = useState("");
  const [ticked, setTicked] = useState<ReadonlySet<string>>(new Set());
  const byLabel = new Map(
    boats
      .map(identityOf)
      .map((identity) => [[identity.boat, identity.sail].filter(Boolean).join(", "), identity]),
  );
  const labels = inNaturalOrder(byLabel.keys(), String).filter(Boolean);
  const entered = labels.filter((label) => ticked.has(label)).map((label) => byLabel.get(label)!);
  const most = mostDeclarations(register);
  const typedDay = attempt(() => readEventDate(date));
  const doubt =
    typeof typedDay === "number"
      ? doubtOf(typedDay, today(), OMR.readSettings(register.settings).ratingDate)
      : undefined;

  function create(): void {
    task.run(t`Creating the sheet…`, async (control) => {
      if (!event.trim()) throw new FieldError("name", t`Give the event a name.`);
      const day = atField("date", () => readEventDate(date));
      if (entered.length === 0)
        throw new FieldError("boats", t`Tick the boats that have entered. You can add more later.`);
      const { sheets } = await createSheets([eventSheet(event.trim(), entered, register, day)], control);
      setCreated(sheets[0]);
      return t`Type each boat's crew and extra weight on the sheet "${sheets[0]}".`;
    });
  }

  return (
    <Stack>
      <Caveats kind={OMR_REGISTER} register={register} boats={boats} urgent />
      <TextField
        label={t`Name of the event`}
        value={event}
        problem={event.trim() ? undefined : task.problemAt("name")}
        onChange={setEvent}
      />
      <TextField
        label={fieldLabel(EVENT_DATE)}
        hint={translate(EVENT_DATE.help)}
        value={date}
        placeholder={isoDate(today())}
        problem={typedDay instanceof InputError ? task.problemAt("date") : undefined}
        doubt={doubt}
        onChange={setDate}
      />
      <Section title={t`Boats entered (${entered.length})`}>
        <BoatChecklist
          boats={labels}
          ticked={ticked}
          problem={task.problemAt("boats")}
          onChange={setTicked}
        />
      </Section>
      {entered.length > most && (
        <Message intent="warning">
          {t`Excel on the web rates at most ${most} boats on one sheet of declarations, and shows #CALC! for more. Create a sheet for each division, or use Excel for Windows or Mac.`}
        </Message>
      )}
      <Row>
        <Button appearance="primary" disabledFocusable={task.busy} onClick={create}>
          {t`Create the declarations sheet`}
        </Button>
      </Row>
      <Remark>{t`The ratings on that sheet are for this event only. The register is left alone.`}</Remark>
      <TaskStatus task={task} />
      <TickItems key={created} register={register} />
    </Stack>
  );
}

export default function DeclarationsView(): ReactElement {
  return <WithRatedRegister kind={OMR_REGISTER}>{(rated) => <Declarations {...rated} />}</WithRatedRegister>;
}
