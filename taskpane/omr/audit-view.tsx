import { Button, Text } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { type AuditedBoat, auditRegister, differingBoats } from "../../src/omr/audit";
import { calibrate, type Fit } from "../../src/omr/calibration/calibrate";
import { RATING_DECIMALS } from "../../src/omr/rating";
import { OMR } from "../../src/omr/rule";
import { checkRowsStandAlone } from "../../src/register/by-row";
import { isOverrideNote } from "../../src/register/given";
import { isoDate } from "../../src/tables/dates";
import { attempt, InputError } from "../../src/tables/input-error";
import { NOTES, tabulate } from "../../src/tables/results";
import { t } from "../../src/text/language";
import { needsAction } from "../../src/text/notes";
import { Remark, Row, Section } from "../components/layout";
import { Message } from "../components/message";
import { ResultView } from "../components/result-view";
import { TaskStatus } from "../components/task-status";
import { useTask } from "../components/use-task";
import { createSheets } from "../excel/create-sheets";
import { headerRowOf } from "../excel/tables";
import { Overrides } from "../registers/overrides";
import { type RatedRegister, WithRatedRegister } from "../registers/rated-register";
import { auditSheet } from "./audit-sheet";
import { CalibrationChart } from "./calibration-chart";
import { CalibrationOffers } from "./calibration-offers";
import { OMR_REGISTER } from "./kind";
import { adoptLengthFactor, lengthFactorInUse } from "./length-factor";

function Differences({ boats }: { boats: (AuditedBoat | undefined)[] }): ReactElement {
  const compared = boats.filter((boat) => boat?.difference !== undefined).length;
  const others = boats.filter(Boolean).length - compared;
  const differing = differingBoats(boats);
  const doubtful = boats.flatMap((boat) =>
    boat && !boat.difference && boat.notes.some(needsAction) ? boat : [],
  );
  const outright = boats.filter((boat) => boat?.difference !== undefined && boat.given.length > 0).length;
  const table = tabulate<AuditedBoat>(
    [
      { header: t`Boat`, format: "text", value: ({ name }) => name },
      { header: t`Published`, format: RATING_DECIMALS, value: ({ published }) => published },
      { header: t`Ours`, format: RATING_DECIMALS, value: ({ omr }) => omr },
      { header: t`Diff.`, format: RATING_DECIMALS, value: ({ difference }) => difference },
      { header: t`s/hour`, format: 1, value: ({ secondsPerHour }) => secondsPerHour },
      NOTES,
    ],
    [...differing, ...doubtful],
  );
  return (
    <>
      <Text>{t`Ratings that differ from the published ones: ${differing.length} of ${compared}.`}</Text>
      {others > 0 && (
        <Remark>{t`Boats left out, for want of a rating or a Published OMR: ${others}.`}</Remark>
      )}
      {outright > 0 && (
        <Remark>{t`Boats whose RL, RSA or RW is given outright, and so is not checked against measurements: ${outright}.`}</Remark>
      )}
      {table.rows.length > 0 && <ResultView label={t`Ratings that differ`} table={table} />}
    </>
  );
}

function Audit(rated: RatedRegister): ReactElement {
  const { register, reload } = rated;
  const task = useTask();
  const boats = useMemo(() => attempt(() => auditRegister(register.cells, register.settings)), [register]);
  const calibration = useMemo(
    () => (boats instanceof InputError ? boats : attempt(() => calibrate(boats))),
    [boats],
  );
  if (boats instanceof InputError) return <Message intent="error">{boats.message}</Message>;
  if (!boats.some((boat) => boat?.published !== undefined)) {
    return (
      <Message intent="info">
        {t`Type the official ratings into the register's Published OMR column, then press Refresh. Boats of many lengths give the best calibration.`}{" "}
        {t`If you know the length factor, type it on the register's sheet of settings instead.`}
      </Message>
    );
  }
  const current = lengthFactorInUse(register);
  const { ratingDate } = OMR.readSettings(register.settings);

  function adopt(fit: Fit): void {
    task.run(t`Setting the length factor…`, async () => {
      await adoptLengthFactor(register, fit.setting);
      await reload();
      return current
        ? t`The length factor was changed from ${current} to ${fit.setting}.`
        : t`The length factor is set, and the ratings are no longer provisional.`;
    });
  }

  function writeSheet(): void {
    task.run(t`Writing the audit…`, async (control) => {
      checkRowsStandAlone(OMR_REGISTER.rule, register.cells);
      const { sheets } = await createSheets([auditSheet(register, await headerRowOf(register.ref))], control);
      return t`The sheet "${sheets[0]}" has the audit, and follows the register as it changes.`;
    });
  }

  return (
    <>
      {rated.boats.some(({ notes }) => notes.some(isOverrideNote)) && (
        <Message intent="warning">{t`A boat with overrides is compared with herself, and not with her measurements. You can release them below.`}</Message>
      )}
      {calibration instanceof InputError ? (
        <Message intent="warning">{calibration.message}</Message>
      ) : (
        <CalibrationOffers calibration={calibration} current={current} busy={task.busy} onAdopt={adopt} />
      )}
      {!(calibration instanceof InputError) && (
        <Section title={t`What the published ratings imply`}>
          <CalibrationChart calibration={calibration} />
        </Section>
      )}
      <Section title={t`Differences`}>
        <Differences boats={boats} />
        {ratingDate !== undefined && (
          <Remark>{t`Ours are for the Rating date, ${isoDate(ratingDate)}. It decides who has the ten-year weight penalty, so set it to the day that the published ones were for.`}</Remark>
        )}
        <Row>
          <Button disabledFocusable={task.busy} onClick={writeSheet}>{t`Write a sheet`}</Button>
        </Row>
      </Section>
      <Overrides kind={OMR_REGISTER} {...rated} />
      <TaskStatus task={task} />
    </>
  );
}

export default function AuditView(): ReactElement {
  return <WithRatedRegister kind={OMR_REGISTER}>{(rated) => <Audit {...rated} />}</WithRatedRegister>;
}
