import { Checkbox } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { type Column, tabulate } from "../../../src/tables/results";
import { t } from "../../../src/text/language";
import { titleOf } from "../../../src/whatif/measurements";
import type { Effect } from "../../../src/whatif/sensitivity";
import { Chart } from "../../components/charts/chart";
import type { ChartSeries } from "../../components/charts/chart-spec";
import { Remark } from "../../components/layout";
import { ResultView } from "../../components/result-view";

interface Props {
  effects: readonly Effect[];
  percent: number;
  onPick(header: string): void;
}

/** What an owner can change as bars, with the largest effect at the top. */
export function Ranking({ effects, percent, onPick }: Props): ReactElement {
  const [showsAll, setShowsAll] = useState(false);
  const owners = effects.filter(({ measurement }) => measurement.isOwners);
  const shown = showsAll || owners.length === 0 ? effects : owners;
  const sides = [
    ["down", t`${percent} % less`],
    ["up", t`${percent} % more`],
  ] as const;
  const series = sides.map(([side, name]): ChartSeries => ({
    name,
    kind: "bars",
    // Where she has no rating there is no bar, and the row keeps its place.
    points: shown.map(({ measurement, [side]: { cost = NaN } }) => ({
      x: titleOf(measurement),
      y: cost,
    })),
  }));
  const figures = tabulate<Effect>(
    [
      {
        header: t`Measurement`,
        format: "text",
        value: ({ measurement }) => titleOf(measurement),
      },
      ...sides.map(([side, header]): Column<Effect> => ({
        header,
        format: 2,
        value: (row) => row[side].cost,
      })),
    ],
    effects,
  );
  return (
    <>
      <Chart
        horizontal
        label={t`Bar chart of each measurement's cost in seconds per hour. The table below has its figures.`}
        x={{ title: t`Measurement` }}
        y={{ title: t`Seconds per hour`, decimals: 2 }}
        series={series}
        onPick={(title) =>
          onPick(shown.find(({ measurement }) => titleOf(measurement) === title)!.measurement.field.header)
        }
      />
      <Remark>{t`A bar to the right costs her time, and one to the left gains it. Click one, or choose a measurement below, to draw its curve.`}</Remark>
      {owners.length > 0 && effects.length > owners.length && (
        <Checkbox
          label={t`Also show the hull and single measurements`}
          checked={showsAll}
          onChange={(_, { checked }) => setShowsAll(checked === true)}
        />
      )}
      <details>
        <summary>{t`The bars' figures`}</summary>
        <ResultView label={t`The bars' figures`} table={figures} />
      </details>
    </>
  );
}
