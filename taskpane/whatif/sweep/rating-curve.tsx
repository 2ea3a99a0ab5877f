import { Text } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { display } from "../../../src/tables/display";
import { tabulate } from "../../../src/tables/results";
import { fieldHeader } from "../../../src/tables/field-text";
import { t, translate } from "../../../src/text/language";
import { inWords } from "../../../src/text/notes";
import { type Crossing, isBanded, namesOf } from "../../../src/whatif/crossings";
import type { Measurement } from "../../../src/whatif/measurements";
import { messages } from "../../../src/whatif/messages";
import type { Subject } from "../../../src/whatif/profile";
import { ratingText } from "../../../src/whatif/subject";
import { labelOf, type SweepRow } from "../../../src/whatif/sweep";
import { Chart } from "../../components/charts/chart";
import type { ChartSeries } from "../../components/charts/chart-spec";
import { Remark } from "../../components/layout";
import { ResultView } from "../../components/result-view";

/** More lines than this for one threshold would hide the curve, so its steps get dots. */
const MOST_UPRIGHTS = 3;

interface Props {
  subject: Subject;
  measurement: Measurement;
  rows: readonly SweepRow[];
}

/** A value without a rating leaves a gap in the line. */
function pointsOf(rows: readonly { value: number; rating?: number }[]): ChartSeries["points"] {
  return rows.map(({ value, rating = NaN }) => ({ x: value, y: rating }));
}

/** Her rating along one measurement, with today's value and the rule's steps and cliffs. */
export function RatingCurve({ subject, measurement, rows }: Props): ReactElement {
  const { profile } = subject;
  const { field, decimals } = measurement;
  const [rating] = profile.rule.ratings;
  // A band that leaves her rating as it is shows only among the curve's figures.
  const matters = ({ thresholds, below, above }: Crossing): boolean =>
    thresholds.length > 0 && (below.rating !== above.rating || !isBanded(subject));
  const crossings = rows.flatMap(({ crossing }) => crossing ?? []).filter(matters);
  const unrated = rows.find((row) => row.rating === undefined);
  const thresholds = profile.thresholds.flatMap((threshold): ChartSeries[] => {
    const own = crossings
      .filter(({ thresholds }) => thresholds.includes(threshold))
      .map(({ above }) => above);
    const kind = own.length > MOST_UPRIGHTS ? "dots" : "uprights";
    return own.length > 0 ? [{ name: translate(threshold.label), kind, points: pointsOf(own) }] : [];
  });
  const across = ({ below, above }: Crossing, part: "value" | "rating", format: number): string =>
    [below, above].map((point) => display(point[part]!, format)).join(" → ");
  const cliffs = tabulate<Crossing>(
    [
      { header: t`Step or cliff`, format: "text", value: ({ thresholds }) => namesOf(thresholds) },
      { header: field.header, format: decimals, value: (row) => across(row, "value", decimals) },
      { header: rating, format: profile.decimals, value: (row) => across(row, "rating", profile.decimals) },
    ],
    crossings,
  );
  const figures = tabulate<SweepRow>(
    [
      { header: field.header, format: decimals, value: ({ value }) => value },
      { header: rating, format: profile.decimals, value: (row) => row.rating },
      { header: t`Seconds per hour`, format: 1, value: ({ cost }) => cost },
      { header: t`Mark`, format: "text", value: labelOf },
    ],
    rows,
  );
  const today = [display(measurement.value), measurement.unit].filter(Boolean).join(" ");
  return (
    <>
      <Text>{t`Today ${field.header} is ${today}, and she rates ${ratingText(subject, subject.rating)}.`}</Text>
      <Chart
        label={t`Chart of her rating against ${field.header}. The tables below have its figures.`}
        x={{ title: fieldHeader(field), decimals }}
        y={{ title: rating, decimals: profile.decimals }}
        series={[
          { name: rating, kind: "line", points: pointsOf(rows) },
          { name: t`Today`, kind: "uprights", points: pointsOf(rows.filter(({ isToday }) => isToday)) },
          ...thresholds,
        ]}
      />
      {unrated && <Remark>{inWords([messages.unratedAt(unrated.value), ...unrated.notes])}</Remark>}
      {crossings.length > 0 ? (
        <ResultView label={t`Steps and cliffs`} table={cliffs} />
      ) : (
        <Remark>{t`No step or cliff of the rule affects her in this range.`}</Remark>
      )}
      <details>
        <summary>{t`The curve's figures`}</summary>
        <ResultView label={t`The curve's figures`} table={figures} />
      </details>
    </>
  );
}
