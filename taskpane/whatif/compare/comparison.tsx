import { Button, Text } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { ratingName } from "../../../src/certificates/finrating";
import { type Wind, WINDS } from "../../../src/orc/certificate";
import { forPublishing, localName, t } from "../../../src/text/language";
import { distinct, type Note } from "../../../src/text/notes";
import { type Comparison, missingRatings } from "../../../src/whatif/compare/compare";
import { polarOf } from "../../../src/whatif/compare/polar";
import { favouredTable, polarTable, windSpeedsOf } from "../../../src/whatif/compare/summary";
import { PolarChart } from "../../components/charts/polar-chart";
import { Remark, Row, Section } from "../../components/layout";
import { ResultView } from "../../components/result-view";
import { TaskStatus } from "../../components/task-status";
import { useTask } from "../../components/use-task";
import { createSheets } from "../../excel/create-sheets";
import { Choose } from "../../components/choose";
import { NoteList } from "../../components/note-list";
import { DifferenceGrid } from "./difference-grid";
import { comparisonSheet } from "./sheet";
import { namedRatings, wording } from "./wording";

/** The wind that weighs most in the base FinRating. */
const USUAL_WIND = 12;

function Polars({ comparison, windSpeed }: { comparison: Comparison; windSpeed: number }): ReactElement {
  const curves = [comparison.boat, comparison.other].map(({ name, certificate }) => ({
    name,
    points: polarOf(certificate.allowances, windSpeed).map((point) => ({
      ...point,
      marked: point.row === "Beat" || point.row === "Run",
    })),
  }));
  return (
    <>
      <PolarChart label={t`Polar diagram in ${windSpeed} kt of wind`} curves={curves} />
      <Remark>{t`The wind blows from the top, and further out is faster. The marks are the beat and gybe angles.`}</Remark>
      {curves
        .filter(({ points }) => !points.some(({ marked }) => marked))
        .map(({ name }) => (
          <Remark
            key={name}
          >{t`${name} has no beat or gybe angles, so her curve runs from 52° to 150°.`}</Remark>
        ))}
      <ResultView label={t`Boat speeds`} table={polarTable(comparison, windSpeed)} />
    </>
  );
}

interface ComparisonProps {
  comparison: Comparison;
  /** From reading a trial certificate. */
  warnings: readonly Note[];
  onWind(wind: Wind): void;
}

export function ComparisonView({ comparison, warnings, onWind }: ComparisonProps): ReactElement {
  const task = useTask();
  const [wanted, setWanted] = useState(USUAL_WIND);
  const winds = windSpeedsOf(comparison);
  const windSpeed = winds.includes(wanted) ? wanted : winds[0];
  const missing = [comparison.boat, comparison.other].flatMap((side) => missingRatings(side));
  const notes = distinct([...warnings, ...comparison.notes, ...missing]);
  const favoured = favouredTable(comparison);

  function write(): void {
    task.run(t`Writing the sheet…`, async (control) => {
      const { sheets } = await createSheets(
        [forPublishing(() => comparisonSheet(comparison, windSpeed, notes))],
        control,
      );
      return t`The comparison is on the sheet "${sheets[0]}".`;
    });
  }

  return (
    <>
      <NoteList notes={notes} />
      <Section title={t`FinRatings`}>
        <ResultView label={t`FinRatings`} table={namedRatings(comparison)} />
        <Remark>{wording.cost(comparison)}</Remark>
      </Section>
      <Section title={t`Who is favoured`}>
        <Text>{wording.favoured()}</Text>
        <Choose label={t`Scored with`} value={comparison.wind} onChange={(wind) => onWind(wind as Wind)}>
          {WINDS.map((wind) => (
            <option key={wind} value={wind}>
              {localName(ratingName(wind))}
            </option>
          ))}
        </Choose>
        {favoured.rows.length === 0 ? (
          <Text>{t`This needs the ${ratingName(comparison.wind)} of both.`}</Text>
        ) : (
          <>
            <ResultView label={t`Winds that favour each`} table={favoured} />
            <DifferenceGrid
              label={t`Gain after handicap`}
              comparison={comparison}
              decimals={0}
              value={({ gain }) => gain}
            />
            <Remark>{wording.gain(comparison)}</Remark>
          </>
        )}
      </Section>
      <Section title={t`Polar diagram`}>
        <Choose label={t`True wind`} value={windSpeed} onChange={(knots) => setWanted(Number(knots))}>
          {winds.map((knots) => (
            <option key={knots} value={knots}>{t`${knots} kt`}</option>
          ))}
        </Choose>
        <Polars comparison={comparison} windSpeed={windSpeed} />
      </Section>
      <Section title={t`Who is faster`}>
        <DifferenceGrid
          label={t`Difference in speed`}
          comparison={comparison}
          decimals={2}
          value={({ speed, otherSpeed }) => otherSpeed - speed}
        />
        <Remark>{`${wording.speed(comparison)} ${wording.predicted()}`}</Remark>
      </Section>
      <Row>
        <Button appearance="primary" disabledFocusable={task.busy} onClick={write}>{t`Write a sheet`}</Button>
      </Row>
      <TaskStatus task={task} />
    </>
  );
}
