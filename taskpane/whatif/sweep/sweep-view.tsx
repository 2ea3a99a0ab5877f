import { Button, Field, makeStyles, Select, Text } from "@fluentui/react-components";
import { type ReactElement, useMemo, useRef, useState } from "react";
import { attempt, InputError } from "../../../src/tables/input-error";
import { t } from "../../../src/text/language";
import type { Subject } from "../../../src/whatif/profile";
import { type Measurement, titleOf } from "../../../src/whatif/measurements";
import { effectsOf, USUAL_PERCENT } from "../../../src/whatif/sensitivity";
import { sweepOf, type SweepRow } from "../../../src/whatif/sweep";
import { FieldError, problemAt } from "../../components/field-error";
import { Row, Section, Stack } from "../../components/layout";
import { TaskStatus } from "../../components/task-status";
import { TextField } from "../../components/text-field";
import { useTask } from "../../components/use-task";
import { NoteList } from "../../components/note-list";
import { createSheets } from "../../excel/create-sheets";
import { sensitivitySheet, sweepSheet } from "./sheet";
import { type OpenSubject, WithSubject } from "../with-subject";
import { Ranking } from "./ranking";
import { RatingCurve } from "./rating-curve";

const PERCENTS = [1, 2, 5, 10, 20];
const USUAL_RANGE = { from: "", to: "" };

const useStyles = makeStyles({
  pair: {
    display: "grid",
    gridTemplateColumns: "1fr 1fr",
    alignItems: "start",
    columnGap: "8px",
    "& *": { minWidth: 0 },
  },
  narrow: { minWidth: 0, "& select": { width: "100%" } },
});

/** If From alone is no fault, what is refused is To. */
function sweepIn(subject: Subject, measurement: Measurement, range: typeof USUAL_RANGE): SweepRow[] {
  const rows = attempt(() => sweepOf(subject, measurement, range));
  if (!(rows instanceof InputError)) return rows;
  const isFrom =
    !range.to.trim() ||
    attempt(() => sweepOf(subject, measurement, { from: range.from })) instanceof InputError;
  throw new FieldError(isFrom ? "from" : "to", rows.note);
}

function Sweep(open: OpenSubject): ReactElement {
  const { subject } = open;
  const styles = useStyles();
  const task = useTask();
  const picker = useRef<HTMLSelectElement>(null);
  const [percent, setPercent] = useState(USUAL_PERCENT);
  const effects = useMemo(() => effectsOf(subject, percent, true), [subject, percent]);
  const [header, setHeader] = useState(effects.at(0)?.measurement.field.header);
  const [range, setRange] = useState(USUAL_RANGE);
  const effect = effects.find(({ measurement }) => measurement.field.header === header) ?? effects.at(0);
  const rows = useMemo(
    () => effect && attempt(() => sweepIn(subject, effect.measurement, range)),
    [subject, effect, range],
  );
  if (!effect || !rows) return <Text>{t`The register has no measurements of hers to vary.`}</Text>;
  const { measurement } = effect;

  function pick(picked: string): void {
    setHeader(picked);
    setRange(USUAL_RANGE);
  }

  function write(): void {
    task.run(t`Writing the sheets…`, async (control) => {
      if (rows instanceof InputError) throw new InputError(rows.note);
      const plans = [sensitivitySheet(open, percent), sweepSheet(open, measurement, range)];
      const { sheets } = await createSheets(plans, control);
      return t`The formulas are on the sheets "${sheets[0]}" and "${sheets[1]}".`;
    });
  }

  return (
    <Stack>
      <Section title={t`Largest effects first`}>
        <Field label={t`Change each by`} orientation="horizontal" style={{ gridTemplateColumns: "1fr 1fr" }}>
          <Select value={percent} onChange={(_, { value }) => setPercent(Number(value))}>
            {PERCENTS.map((choice) => (
              <option key={choice} value={choice}>{t`${choice} %`}</option>
            ))}
          </Select>
        </Field>
        <Ranking
          effects={effects}
          percent={percent}
          onPick={(picked) => {
            pick(picked);
            picker.current?.scrollIntoView({ block: "start" });
          }}
        />
      </Section>
      <Section title={t`Along one measurement`}>
        <Field label={t`Measurement`}>
          <Select
            ref={picker}
            className={styles.narrow}
            value={measurement.field.header}
            onChange={(_, { value }) => pick(value)}
          >
            {effects.map(({ measurement: each }) => (
              <option key={each.field.header} value={each.field.header}>
                {titleOf(each)}
              </option>
            ))}
          </Select>
        </Field>
        <div className={styles.pair}>
          {(["from", "to"] as const).map((end) => (
            <TextField
              key={end}
              label={end === "from" ? t`From` : t`To`}
              value={range[end]}
              placeholder={t`Automatic`}
              problem={problemAt(rows, end)}
              onChange={(text) => setRange({ ...range, [end]: text })}
            />
          ))}
        </div>
        {!(rows instanceof InputError) && (
          <RatingCurve subject={subject} measurement={measurement} rows={rows} />
        )}
        <NoteList notes={effect.notes} />
      </Section>
      <Row>
        <Button
          appearance="primary"
          disabledFocusable={task.busy}
          onClick={write}
        >{t`Write to sheets`}</Button>
      </Row>
      <TaskStatus task={task} />
    </Stack>
  );
}

export default function SweepView(): ReactElement {
  return <WithSubject>{(open) => <Sweep {...open} />}</WithSubject>;
}
