import type { ReactElement } from "react";
import { interpolate } from "../../src/maths/interpolation";
import { bestFit, type Calibration, type Fit, type NamedEvidence } from "../../src/omr/calibration/calibrate";
import { reproduces } from "../../src/omr/calibration/evidence";
import { tabulate } from "../../src/tables/results";
import { t } from "../../src/text/language";
import { Chart } from "../components/charts/chart";
import type { ChartSeries } from "../components/charts/chart-spec";
import { ResultView } from "../components/result-view";

function marks(boats: NamedEvidence[]): ChartSeries["points"] {
  return boats.map(({ name, rl, implied }) => ({ name, x: rl, y: implied }));
}

/** From the shortest boat to the longest, through the knots between them. */
function fitLine({ points }: Fit, boats: NamedEvidence[]): ChartSeries["points"] {
  const [from, to] = [Math.floor(boats[0].rl), Math.ceil(boats[boats.length - 1].rl)];
  const knots = points.map(([rl]) => rl).filter((rl) => rl > from && rl < to);
  return [from, ...knots, to].map((x) => ({ x, y: interpolate(points, x) }));
}

/** The length factor that each published rating implies, against rated length, with the fits drawn through. */
export function CalibrationChart({ calibration }: { calibration: Calibration }): ReactElement {
  const { boats, constant, curve } = calibration;
  const best = bestFit(calibration);
  const figures = tabulate<NamedEvidence>(
    [
      { header: t`Boat`, format: "text", value: ({ name }) => name },
      { header: "RL", format: 2, value: ({ rl }) => rl },
      { header: t`Implied`, format: 4, value: ({ implied }) => implied },
      { header: curve ? t`Curve` : t`Constant`, format: 4, value: ({ rl }) => interpolate(best.points, rl) },
      { header: t`Fits`, format: "text", value: (boat) => (reproduces(best.points, boat) ? t`yes` : t`no`) },
    ],
    boats,
  );
  return (
    <>
      <Chart
        label={t`Chart of implied length factor against rated length. The table below has its figures.`}
        x={{ title: t`Rated length (m)`, decimals: 2 }}
        y={{ title: t`Implied length factor`, decimals: 4 }}
        series={[
          { name: t`Fits`, kind: "dots", points: marks(best.reproduced) },
          { name: t`Doesn't fit`, kind: "crosses", points: marks(best.missed) },
          { name: t`Curve`, kind: "line", points: curve ? fitLine(curve, boats) : [] },
          { name: t`Constant`, kind: "dashed", points: fitLine(constant, boats) },
        ]}
      />
      <details>
        <summary>{t`The chart's figures`}</summary>
        <ResultView label={t`The chart's figures`} table={figures} />
      </details>
    </>
  );
}
