import { Button, Radio, RadioGroup, Text } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { compareResults, type Overrides, type Rater } from "../../../src/register/matching/computed";
import type { Matching } from "../../../src/register/matching/matching";
import { heldCells, mergeBoats } from "../../../src/register/matching/merge";
import { type Brought, toRegisterGrid } from "../../../src/register/matching/read-boats";
import type { Hints } from "../../../src/register/matching/vocabulary";
import { attempt, InputError } from "../../../src/tables/input-error";
import { t } from "../../../src/text/language";
import { Row, Section } from "../../components/layout";
import type { Task } from "../../components/use-task";
import { today } from "../../today";
import { createRegister } from "../create-register";
import type { RegisterKind } from "../kind";
import type { OpenRegister } from "../open-register";
import { fillRegister } from "./fill-register";
import { ColumnAccount, Divisions, MergePreview, OtherRows, UnreadCells, WordsRead } from "./findings";
import { ImportedResults } from "./imported-results";
import { remember } from "./remember";

export interface Review {
  matching: Matching;
  brought: Brought;
  /** The registers that the boats may go into. */
  registers: OpenRegister[];
}

interface ReviewStepProps {
  kind: RegisterKind;
  hints: Hints;
  review: Review;
  task: Task;
  onBack(): void;
  onDone(unread: Brought["unread"]): void;
}

/** The register's own settings, or those of a new register if there is none or they can't be read. */
function raterFor({ rule, presets }: RegisterKind, register?: OpenRegister): Rater {
  const own = register && attempt(() => rule.readSettings(register.settings));
  const usable = own !== undefined && !(own instanceof InputError);
  return { rule, settings: usable ? own : rule.readSettings(Object.entries(presets(today()))) };
}

export function ReviewStep({ kind, hints, review, task, onBack, onDone }: ReviewStepProps): ReactElement {
  const { matching, brought, registers } = review;
  const { fields } = kind.rule;
  const [overrides, setOverrides] = useState<Overrides>(new Map());
  const [target, setTarget] = useState(registers[0]?.ref.id ?? "");
  const register = registers.find(({ ref }) => ref.id === target);
  const compared = useMemo(
    () =>
      compareResults(
        brought,
        raterFor(kind, register),
        hints,
        overrides,
        register && heldCells(register.cells, brought, fields),
      ),
    [brought, kind, register, hints, overrides, fields],
  );
  const merge = useMemo(
    () => register && mergeBoats(register.cells, compared, fields, register.calculated),
    [register, compared, fields],
  );

  function bring(): void {
    task.run(t`Writing the register…`, async (watch) => {
      if (register && merge) await fillRegister(kind, register, merge, watch);
      else await createRegister(kind, toRegisterGrid(compared, fields), watch);
      await remember(kind, matching.matches, brought.words, watch);
      onDone(compared.unread);
      return merge
        ? t`${merge.added.length} added, ${merge.updated.length} updated, ${merge.unchanged} unchanged.`
        : t`The register is ready. Boats brought in: ${compared.boats.length}.`;
    });
  }

  return (
    <>
      <Section title={t`Boats found: ${brought.boats.length}`} takesFocus>
        <Divisions boats={brought.boats} />
        {registers.length > 0 && (
          <RadioGroup
            aria-label={t`Where the boats go`}
            value={target}
            disabled={task.busy}
            onChange={(_, { value }) => setTarget(value)}
          >
            {registers.map(({ ref }) => (
              <Radio key={ref.id} value={ref.id} label={t`Into the register on "${ref.sheet}"`} />
            ))}
            <Radio value="" label={t`Into a new register`} />
          </RadioGroup>
        )}
        {merge ? (
          <MergePreview merge={merge} fields={fields} />
        ) : (
          <Text>{t`They go into a register on new sheets.`}</Text>
        )}
      </Section>
      <UnreadCells source={matching.source} unread={compared.unread} />
      <ImportedResults
        figures={compared.figures}
        fields={fields}
        onChoose={(chosen) => setOverrides(new Map([...overrides, ...chosen]))}
      />
      <WordsRead words={brought.words} fields={fields} />
      <OtherRows source={matching.source} otherRows={brought.otherRows} />
      <ColumnAccount matching={matching} fields={fields} />
      <Row>
        <Button appearance="primary" disabledFocusable={task.busy} onClick={bring}>
          {register ? t`Fill the register` : t`Create the register`}
        </Button>
        <Button disabledFocusable={task.busy} onClick={onBack}>{t`Change the matches`}</Button>
      </Row>
    </>
  );
}
