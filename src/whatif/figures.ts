import { round } from "../maths/rounding";
import type { Value } from "../tables/cells";
import { isoDate } from "../tables/dates";
import type { Format } from "../tables/results";
import { translate } from "../text/language";
import { measurementOf, valueIn } from "./measurements";
import type { Subject } from "./profile";
import type { Trial } from "./subject";

export const COST = "Seconds per hour";

/** One line of a comparison: a rating, the cost, a measurement or a step of the rule. */
export interface Figure {
  kind: "rating" | "cost" | "measurement" | "step";
  header: string;
  label: string;
  unit?: string;
  clause?: string;
  decimals?: number;
  format?: Format;
  before?: Value;
  /** One for each trial. */
  after: (Value | undefined)[];
}

/** Her ratings and the cost; then each measurement and each step that any of the trials moved. */
export function comparedFigures(subject: Subject, trials: readonly Trial[]): Figure[] {
  const { fields, steps, ratings } = subject.profile.rule;
  const rounded = (value: unknown, decimals = 2): Value | undefined =>
    typeof value === "number" ? round(value, decimals) : (value as Value | undefined);
  const moved = ({ before, after }: Figure): boolean =>
    after.some((value, at) => value !== before && trials[at].result !== undefined);

  const ofSteps = steps.map(({ header, label, unit, clause, format, value }): Figure => {
    const decimals = typeof format === "number" ? format : format === "signed" ? 0 : undefined;
    const [before, ...after] = [subject, ...trials].map(({ result }) =>
      result === undefined ? undefined : rounded(value(result), decimals),
    );
    const kind = ratings.includes(header) ? "rating" : "step";
    return {
      kind,
      header,
      label: translate(label),
      unit,
      clause: translate(clause),
      decimals,
      format,
      before,
      after,
    };
  });
  const ofFields = Object.entries(fields).flatMap(([key, { header, kind }]): Figure[] => {
    if (trials.every(({ record }) => record[key] === subject.record[key])) return [];
    const { name, unit, decimals } = measurementOf(subject, key);
    const [before, ...after] = [subject, ...trials].map(({ record }) => {
      const value = valueIn(subject, record, key);
      return kind === "date" && value ? isoDate(value as number) : rounded(value, 4);
    });
    const shown = kind === "number" ? decimals : undefined;
    return [{ kind: "measurement", header, label: name, unit, decimals: shown, before, after }];
  });
  const isListed = ({ header }: Figure): boolean => ofFields.some((field) => field.header === header);
  const costs = trials.map(({ cost }) => cost);
  return [
    ...ofSteps.filter(({ kind }) => kind === "rating"),
    { kind: "cost", header: COST, label: "", unit: "s/h", decimals: 1, before: 0, after: costs },
    ...ofFields,
    ...ofSteps.filter((figure) => figure.kind === "step" && moved(figure) && !isListed(figure)),
  ];
}
