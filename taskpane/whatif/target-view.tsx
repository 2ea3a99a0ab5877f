import { Button, Text } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { attempt, InputError } from "../../src/tables/input-error";
import { pickColumns } from "../../src/tables/results";
import { t } from "../../src/text/language";
import { choicesOf, type Measurement, titleOf } from "../../src/whatif/measurements";
import { ratingText } from "../../src/whatif/subject";
import { type Answer, answersFor, targetTable } from "../../src/whatif/target";
import { Form, Row, Stack } from "../components/layout";
import { OptionChoice } from "../components/option-choice";
import { ResultView } from "../components/result-view";
import { NoteList } from "../components/note-list";
import { TextField } from "../components/text-field";
import { WriteAnswer } from "./answer-sheet";
import { type OpenSubject, WithSubject } from "./with-subject";

interface AnswersProps {
  open: OpenSubject;
  measurement: Measurement;
  target: string;
  answers: Answer[];
}

function Answers({ open, measurement, target, answers }: AnswersProps): ReactElement {
  const { field, unit = "" } = measurement;
  const [{ point, notes }] = answers;
  if (!point) return <NoteList notes={notes} />;
  const table = targetTable(open.subject, measurement, answers);
  const inputs: [string, string | number][] = [
    [t`Measurement`, field.header],
    [t`Target`, point.rating!],
  ];
  return (
    <>
      <Text weight="semibold">{t`With ${field.header} at ${point.value} ${unit} she rates ${target}.`}</Text>
      <NoteList notes={notes} />
      <ResultView
        label={t`Values that give the target`}
        table={pickColumns(table, [["Value, Change, From, To, Seconds per hour"]])}
      />
      <WriteAnswer
        open={open}
        title={t`Target`}
        name="WHATIF_TARGET"
        inputs={inputs}
        headings={table.columns}
      />
    </>
  );
}

function Target(open: OpenSubject): ReactElement {
  const { subject } = open;
  const measurements = useMemo(() => choicesOf(subject), [subject]);
  const [key, setKey] = useState<string>();
  const [typed, setTyped] = useState("");
  const [target, setTarget] = useState<string>();
  const measurement =
    measurements.find((each) => each.key === (key ?? subject.profile.usualChange)) ?? measurements[0];
  const answers = useMemo(
    () => (target === undefined ? undefined : attempt(() => answersFor(subject, measurement, target))),
    [subject, measurement, target],
  );
  if (!measurement) return <Text>{t`The register has no measurements of her.`}</Text>;
  return (
    <Stack>
      <Form onSubmit={() => setTarget(typed.trim())}>
        <OptionChoice
          label={t`Measurement`}
          hint={t`Now ${measurement.value} ${measurement.unit ?? ""}`}
          options={measurements.map((each) => [each.key, titleOf(each)])}
          value={measurement.key}
          onChange={setKey}
        />
        <TextField
          label={t`Target rating`}
          hint={t`Now ${ratingText(subject, subject.rating)}`}
          value={typed}
          problem={answers instanceof InputError && target === typed.trim() ? answers.message : undefined}
          onChange={setTyped}
        />
        <Row>
          <Button appearance="primary" type="submit">{t`Find the value`}</Button>
        </Row>
      </Form>
      <div aria-live="polite">
        <Stack>
          {answers && !(answers instanceof InputError) && (
            <Answers open={open} measurement={measurement} target={target!} answers={answers} />
          )}
        </Stack>
      </div>
    </Stack>
  );
}

export default function TargetView(): ReactElement {
  return <WithSubject>{(open) => <Target {...open} />}</WithSubject>;
}
