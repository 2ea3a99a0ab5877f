import { round } from "../maths/rounding";
import { rateRecord, rateRegister } from "../register/rate";
import { BOAT, closingColumns, SAIL } from "../register/tables";
import type { Grid } from "../tables/cells";
import { addYears, type Day } from "../tables/dates";
import { InputError } from "../tables/input-error";
import { type Column, type ResultTable, tabulate } from "../tables/results";
import { needsAction, type Note } from "../text/notes";
import type { OmrRecord } from "./fields";
import { messages } from "./messages";
import type { OmrResult } from "./rate-boat";
import { RATING_DECIMALS, secondsPerHour } from "./rating";
import { OMR } from "./rule";
import { penaltyStart } from "./weight";

interface Due {
  /** Her row's position in the register. */
  index: number;
  record: OmrRecord;
  start: Day;
  daysLeft: number;
  before?: number;
  after?: number;
  result?: OmrResult;
  notes: Note[];
}

const WEIGHING_COLUMNS: readonly Column<Due>[] = [
  BOAT,
  SAIL,
  { header: "Weighed", format: "date", value: ({ record }) => record.weighed },
  { header: "Penalty from", format: "date", value: ({ start }) => start },
  { header: "Days left", format: 0, value: ({ daysLeft }) => daysLeft },
  { header: "OMR", format: RATING_DECIMALS, value: ({ result }) => result?.omr },
  { header: "With penalty", format: RATING_DECIMALS, value: ({ after }) => after },
  {
    header: "Change",
    format: RATING_DECIMALS,
    value: ({ before, after }) => before && after && round(after - before, RATING_DECIMALS),
  },
  {
    header: "Seconds per hour",
    format: 0,
    value: ({ before, after }) => before && after && round(secondsPerHour(before, after)),
  },
  ...closingColumns(OMR),
];

interface Looking {
  /** In place of the rating date. */
  from?: Day;
  /** Whether to list the boats that have the penalty already. */
  penalised?: boolean;
}

/** §6.4: the boats whose penalty starts within a year of the rating date, soonest first, and what it will cost. */
function dueBoats(register: Grid, settingsGrid: Grid | undefined, { from, penalised }: Looking): Due[] {
  const given = OMR.readSettings(settingsGrid);
  const ratingDate = from ?? given.ratingDate;
  if (!ratingDate) throw new InputError(messages.needsRatingDate());
  const settings = { ...given, ratingDate };
  const due = rateRegister(OMR, register, settings).flatMap((boat): Due[] => {
    const start = boat?.record.weighed && penaltyStart(boat.record.weighed);
    if (!boat || !start || (start <= ratingDate && !penalised) || start > addYears(ratingDate, 1)) return [];
    const { index, record, problems, result } = boat;
    const [before, after] = [start - 1, start].map(
      (day) => rateRecord(OMR, record, { ...settings, ratingDate: day }, problems).result?.omr,
    );
    const notes = boat.notes.filter(needsAction);
    if (start <= ratingDate && before !== after)
      notes.push(messages.penalised(before!.toFixed(RATING_DECIMALS)));
    return [{ index, record, start, daysLeft: start - Math.floor(ratingDate), before, after, result, notes }];
  });
  return due.sort((a, b) => a.start - b.start);
}

export function weighingTable(register: Grid, settings?: Grid, from?: Day, penalised?: boolean): ResultTable {
  return tabulate(WEIGHING_COLUMNS, dueBoats(register, settings, { from, penalised }));
}

/** The same boats, each as the number of her row. That takes only the register's Weighed column. */
export function dueRowsTable(weighed: Grid, settings?: Grid, penalised?: boolean): ResultTable {
  return tabulate<Due>(
    [{ header: "Row", format: 0, value: ({ index }) => index }],
    dueBoats(weighed, settings, { penalised }),
  );
}
