import { Button, Text } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { type Matching, matchingOf, upright } from "../../../src/register/matching/matching";
import type { Brought } from "../../../src/register/matching/read-boats";
import type { Source } from "../../../src/register/matching/source";
import { type Hints, type Vocabulary, vocabularyOf } from "../../../src/register/matching/vocabulary";
import { t } from "../../../src/text/language";
import { FilePicker } from "../../components/file-picker";
import { Remark, Row, Section } from "../../components/layout";
import { TaskStatus } from "../../components/task-status";
import { useTask } from "../../components/use-task";
import type { RegisterKind } from "../kind";
import { UnreadCells } from "./findings";
import { MatchStep } from "./match-step";
import { prepareReview } from "./prepare-review";
import { recall } from "./remember";
import { type Review, ReviewStep } from "./review-step";
import { fileSource, selectedSource } from "./source";

type Stage =
  | { name: "source" }
  | { name: "match"; matching: Matching }
  | { name: "review"; review: Review }
  | { name: "done"; source: Source; unread: Brought["unread"] };

function SourceStep({
  vocabulary,
  busy,
  onRead,
}: {
  vocabulary: Vocabulary;
  busy: boolean;
  onRead(read: () => Promise<Source>): void;
}): ReactElement {
  return (
    <>
      <Text>{t`Copy the boats from your own sheet into a register. You check every match first, and your sheet is never changed.`}</Text>
      <Section title={t`From this workbook`}>
        <Remark>{t`Select the boats with their headers, or any one cell to take the whole sheet.`}</Remark>
        <Row>
          <Button appearance="primary" disabledFocusable={busy} onClick={() => onRead(selectedSource)}>
            {t`Use the selection`}
          </Button>
        </Row>
      </Section>
      <Section title={t`From a file`}>
        <FilePicker
          hint={t`An .xlsx workbook or a CSV file, with a row or a column for each boat.`}
          disabled={busy}
          onFiles={([file]) => onRead(() => fileSource(file, vocabulary))}
        />
      </Section>
    </>
  );
}

/** From somebody's own sheet to a register: choose the cells, check the matches, see what will happen. */
export function BringWorkbook({ kind, hints }: { kind: RegisterKind; hints: Hints }): ReactElement {
  const task = useTask();
  const [stage, setStage] = useState<Stage>({ name: "source" });
  const vocabulary = useMemo(() => vocabularyOf(kind.rule.fields, hints, kind.rule), [kind, hints]);

  function go(next: Stage): void {
    task.clear();
    setStage(next);
  }

  function read(source: () => Promise<Source>): void {
    task.run(t`Reading…`, async () =>
      setStage({
        name: "match",
        matching: matchingOf(upright(await source(), vocabulary), vocabulary, await recall(kind)),
      }),
    );
  }

  function review(matching: Matching): void {
    task.run(t`Reading…`, async () =>
      setStage({ name: "review", review: await prepareReview(kind, vocabulary, matching) }),
    );
  }

  return (
    <>
      {stage.name === "source" && <SourceStep vocabulary={vocabulary} busy={task.busy} onRead={read} />}
      {stage.name === "match" && (
        <MatchStep
          matching={stage.matching}
          vocabulary={vocabulary}
          task={task}
          onChange={(matching) => go({ name: "match", matching })}
          onNext={() => review(stage.matching)}
          onStartOver={() => go({ name: "source" })}
        />
      )}
      {stage.name === "review" && (
        <ReviewStep
          kind={kind}
          hints={hints}
          review={stage.review}
          task={task}
          onBack={() => go({ name: "match", matching: stage.review.matching })}
          onDone={(unread) => setStage({ name: "done", source: stage.review.matching.source, unread })}
        />
      )}
      {stage.name !== "match" && <TaskStatus task={task} />}
      {stage.name === "done" && (
        <>
          <UnreadCells source={stage.source} unread={stage.unread} />
          <Row>
            <Button onClick={() => go({ name: "source" })}>{t`Bring more boats`}</Button>
          </Row>
        </>
      )}
    </>
  );
}
