import { Button, Spinner, Text } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { Wind } from "../../../src/orc/certificate";
import { attempt, InputError } from "../../../src/tables/input-error";
import { t } from "../../../src/text/language";
import { compare, type Comparison, type Side, sideOf } from "../../../src/whatif/compare/compare";
import { listedSide, namedApart } from "../../../src/whatif/compare/sides";
import { addSampleFleet } from "../../certificates/add-sample-fleet";
import { Row, Stack } from "../../components/layout";
import { Message } from "../../components/message";
import { TaskStatus } from "../../components/task-status";
import { useTask } from "../../components/use-task";
import { Choose } from "../../components/choose";
import { ComparisonView } from "./comparison";
import { type Trial, TrialSource } from "./trial-source";
import { type Certificates, useCertificates } from "./use-certificates";

const TRIAL = "trial";

function NoCertificates({ reload }: { reload(): Promise<void> }): ReactElement {
  const task = useTask();
  const add = (): void =>
    task.run(t`Rating the sample fleet…`, (control) => addSampleFleet(control).then(reload));
  return (
    <Stack>
      <Text>{t`This workbook has no certificates yet. Go back and choose Import ORC certificates, or try made-up boats.`}</Text>
      <Row>
        <Button
          appearance="primary"
          disabledFocusable={task.busy}
          onClick={add}
        >{t`Try a sample fleet`}</Button>
      </Row>
      <TaskStatus task={task} />
    </Stack>
  );
}

function Compare({ groups, reload }: Certificates & { reload(): Promise<void> }): ReactElement {
  const [boatId, setBoatId] = useState("");
  const [otherId, setOtherId] = useState("");
  const [trial, setTrial] = useState<Trial>();
  const [wind, setWind] = useState<Wind>("base");
  const isTrial = otherId === TRIAL;

  function listed(wanted: string): Side | undefined {
    const choice = groups.flatMap(({ choices }) => choices).find(({ id }) => id === wanted);
    return choice && listedSide(choice.listed);
  }

  const comparison = attempt((): Comparison | undefined => {
    const boat = listed(boatId);
    const other = isTrial ? trial?.certificate && sideOf(trial.certificate, t`Trial`) : listed(otherId);
    if (!boat || !other) return undefined;
    const [first, second] = namedApart([boat, other]);
    return compare(first, second, wind);
  });
  const options = groups.map(({ table, choices }) => (
    <optgroup key={table} label={table}>
      {choices.map(({ id, label }) => (
        <option key={id} value={id}>
          {label}
        </option>
      ))}
    </optgroup>
  ));

  return (
    <>
      <Stack>
        <Choose label={t`Boat`} value={boatId} onChange={setBoatId}>
          <option value="">{t`Choose a boat`}</option>
          {options}
        </Choose>
        <Choose label={t`Compare with`} value={otherId} onChange={setOtherId}>
          <option value="">{t`Choose a boat or a trial`}</option>
          <option value={TRIAL}>{t`A trial certificate`}</option>
          {options}
        </Choose>
        {isTrial && <TrialSource trial={trial} onChange={setTrial} />}
      </Stack>
      {comparison instanceof InputError ? (
        <div role="alert">
          <Message intent="error">{comparison.message}</Message>
        </div>
      ) : (
        comparison && (
          <ComparisonView
            comparison={comparison}
            warnings={isTrial && trial ? trial.found.warnings : []}
            onWind={setWind}
          />
        )
      )}
      <Row>
        <Button size="small" onClick={() => void reload()}>{t`Read the certificates again`}</Button>
      </Row>
    </>
  );
}

export default function CompareView(): ReactElement {
  const [certificates, reload] = useCertificates();
  if (!certificates) return <Spinner size="small" label={t`Reading…`} />;
  if (certificates.failure)
    return (
      <Stack>
        <Message intent="error">{certificates.failure}</Message>
        <Row>
          <Button onClick={() => void reload()}>{t`Try again`}</Button>
        </Row>
      </Stack>
    );
  if (certificates.groups.length === 0) return <NoCertificates reload={reload} />;
  return <Compare {...certificates} reload={reload} />;
}
