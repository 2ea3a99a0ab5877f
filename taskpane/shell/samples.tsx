import { Button, makeStyles } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { t } from "../../src/text/language";
import { FormulaHint } from "../components/formula-hint";
import { Remark, Section } from "../components/layout";
import { TaskStatus } from "../components/task-status";
import { useTask } from "../components/use-task";
import type { Sample, SAMPLES } from "./add-samples";
import { Leads } from "./leads";

const useStyles = makeStyles({ buttons: { display: "grid", rowGap: "6px" } });

/** The last one that was added. Its steps are offered again to whoever comes back from the first. */
let lastAdded: Sample | undefined;

export function hasSampled(): boolean {
  return lastAdded !== undefined;
}

/** A newcomer's first click: one job, done on made-up boats, and what to try next. */
export function Samples({ onStart, onAdded }: { onStart(): void; onAdded(): void }): ReactElement {
  const task = useTask();
  const [added, setAdded] = useState(lastAdded);

  function add(name: keyof typeof SAMPLES): void {
    onStart();
    task.run(t`Making the sample…`, async (control) => {
      setAdded(undefined);
      const sample = await (await import("./add-samples")).SAMPLES[name](control);
      setAdded((lastAdded = sample));
      onAdded();
      return sample.message;
    });
  }

  const buttons = [
    ["officer", t`Try a sample register`],
    ["scorer", t`Try a sample regatta`],
    ["owner", t`Try a sample what-if`],
    ["fleet", t`Try a sample fleet`],
  ] as const;
  return (
    <Section title={t`New here?`}>
      <Remark>{t`See the rating officer's, the scorer's or the owner's job done, or a fleet's FinRatings. The boats are made up, and get sheets of their own.`}</Remark>
      <div className={useStyles().buttons}>
        {buttons.map(([name, text]) => (
          <Button key={name} disabledFocusable={task.busy} onClick={() => add(name)}>
            {text}
          </Button>
        ))}
      </div>
      <TaskStatus task={task} />
      {added && (
        <>
          <Remark>{t`What to try next:`}</Remark>
          <Leads label={t`What to try next:`} leads={added.next} subject={added.subject} />
        </>
      )}
      {added?.formula && <FormulaHint formula={added.formula} />}
    </Section>
  );
}
