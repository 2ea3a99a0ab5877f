import { Checkbox, Text } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { tabulate } from "../../../src/tables/results";
import { t } from "../../../src/text/language";
import { distinct, inWords, needsAction } from "../../../src/text/notes";
import type { Combination, Search } from "../../../src/whatif/inventory/search";
import { carriedIn, notesOn } from "../../../src/whatif/inventory/table";
import type { Subject } from "../../../src/whatif/profile";
import { Chart } from "../../components/charts/chart";
import type { ChartSeries } from "../../components/charts/chart-spec";
import { Remark } from "../../components/layout";
import { ResultView } from "../../components/result-view";
import { NoteList } from "../../components/note-list";
import { areaMeaning } from "./sheet";

/** One point for each pair of area and rating. */
function pointsOf(rows: Combination[]): ChartSeries["points"] {
  return [...new Map(rows.map(({ area: x, rating }) => [`${x} ${rating}`, { x, y: rating! }])).values()];
}

/** The chart of area against rating, and its figures. */
export function Findings({ subject, search }: { subject: Subject; search: Search }): ReactElement {
  const [all, setAll] = useState(false);
  const { today, combinations, locker } = search;
  const { decimals, rule } = subject.profile;
  const [best, beaten] = ["best", "beaten"].map((wanted) =>
    combinations.filter(({ standing }) => standing === wanted),
  );
  const isAsToday = ({ area, rating }: Combination): boolean =>
    area === today.area && rating === today.rating;
  function describe(row: Combination): string {
    if (row === today) return t`Today`;
    const carried = carriedIn(search, row);
    return all && row.standing !== "beaten" ? t`Best: ${carried}` : carried;
  }
  const figures = tabulate<Combination>(
    [
      { header: t`Carries`, format: "text", value: describe },
      { header: locker.areaUnit, format: 1, value: ({ area }) => area },
      { header: rule.ratings[0], format: decimals, value: ({ rating }) => rating },
      { header: t`s/h`, format: 1, value: ({ cost }) => cost },
    ],
    [today, ...(all ? combinations : best)],
  );
  const ofBest = distinct(best.flatMap((row) => notesOn(subject, { ...row, equals: 0 })));
  const remarks = ofBest.filter((note) => !needsAction(note));
  return (
    <>
      <NoteList notes={[...today.notes, ...ofBest.filter(needsAction)]} />
      <Text weight="semibold">{t`Combinations rated: ${combinations.length}. Best: ${best.length}.`}</Text>
      <Chart
        label={t`Chart of rating against sail area. The table below has its figures.`}
        x={{ title: t`Sail area (${locker.areaUnit})`, decimals: 1 }}
        y={{ title: rule.ratings[0], decimals }}
        series={[
          { name: t`Best`, kind: "crosses", points: pointsOf(best) },
          { name: t`Today`, kind: "rings", points: pointsOf([today]) },
          { name: t`Beaten`, kind: "dots", points: pointsOf(beaten.filter((row) => !isAsToday(row))) },
        ]}
      />
      <Checkbox label={t`List all combinations`} checked={all} onChange={() => setAll(!all)} />
      <ResultView label={t`Inventories`} table={figures} />
      <Remark>
        {areaMeaning()} {t`s/h is the seconds per hour added to her corrected time; less is better.`}
      </Remark>
      {remarks.length > 0 && (
        <details>
          <summary>{t`Notes on the best inventories`}</summary>
          <Remark>
            {inWords(remarks)} {t`The sheet shows which inventory each note is about.`}
          </Remark>
        </details>
      )}
    </>
  );
}
