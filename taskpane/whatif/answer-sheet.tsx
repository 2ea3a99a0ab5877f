import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Value } from "../../src/tables/cells";
import type { Heading } from "../../src/tables/results";
import { t } from "../../src/text/language";
import { Row } from "../components/layout";
import { TaskStatus } from "../components/task-status";
import { useTask } from "../components/use-task";
import { createSheets } from "../excel/create-sheets";
import { withZeros } from "../excel/narrowing";
import { rowsOfBoats } from "../registers/formulas";
import { spillBlocks, spillWidths } from "../sheets/fields";
import type { SheetPlan } from "../sheets/plan";
import type { OpenSubject } from "./with-subject";

interface Question {
  open: OpenSubject;
  title: string;
  /** A function that takes the register, the boat, the inputs and the settings. */
  name: string;
  inputs?: [label: string, value: Value][];
  headings: readonly Heading[];
}

const FIRST_INPUT = 2;
const MOST_ROWS = 40;

export function answerSheet({
  open: { kind, register, boatCell },
  title,
  name,
  inputs = [],
  headings,
}: Question): SheetPlan {
  const asked = [[t`Boat`, boatCell], ...inputs];
  const [boat, ...cells] = asked.map((_, at) => `B${FIRST_INPUT + at + 1}`);
  const given = [
    rowsOfBoats(kind.rule, register.ref, boat),
    boat,
    ...cells.map(withZeros),
    register.settingsReference,
  ].filter(Boolean);
  const place = { row: FIRST_INPUT + asked.length + 1, column: 0 };
  const remark = t`Type in the yellow cells to ask again. The register is not changed.`;
  return {
    name: title,
    widths: { ...spillWidths(place, headings), 1: 16 },
    print: { landscape: true, onePage: true },
    blocks: [
      { kind: "cells", row: 0, column: 0, style: "title", values: [[title]] },
      { kind: "cells", row: 1, column: 0, style: "remark", values: [[remark]] },
      { kind: "cells", row: FIRST_INPUT, column: 0, align: "Left", values: asked },
      { kind: "area", row: FIRST_INPUT, column: 1, rows: asked.length, columns: 1, style: "input" },
      ...spillBlocks(place, `=${name}(${given.join(",")})`, headings, MOST_ROWS),
    ],
  };
}

/** A button that puts a view's question on a sheet, as a formula that follows the register. */
export function WriteAnswer(question: Question): ReactElement {
  const task = useTask();
  function write(): void {
    task.run(t`Writing the sheet…`, async (control) => {
      const { sheets } = await createSheets([answerSheet(question)], control);
      return t`The answer is on the sheet "${sheets[0]}".`;
    });
  }
  return (
    <>
      <Row>
        <Button disabledFocusable={task.busy} onClick={write}>{t`Write a sheet`}</Button>
      </Row>
      <TaskStatus task={task} />
    </>
  );
}
