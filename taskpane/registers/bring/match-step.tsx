import { Button, Checkbox, makeStyles, Text } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { findBoatRows } from "../../../src/register/matching/boat-rows";
import { withUnitShared } from "../../../src/register/matching/column-units";
import type { HeaderRows } from "../../../src/register/matching/header-rows";
import { type Match, rematch } from "../../../src/register/matching/match-columns";
import {
  type Matching,
  matchingOf,
  unsettledColumns,
  wordsOf,
} from "../../../src/register/matching/matching";
import { columnName, type Source, turned } from "../../../src/register/matching/source";
import type { Vocabulary } from "../../../src/register/matching/vocabulary";
import { t } from "../../../src/text/language";
import { Remark, Row, Section } from "../../components/layout";
import { Message } from "../../components/message";
import { PINNED } from "../../components/pinned";
import { TaskStatus } from "../../components/task-status";
import type { Task } from "../../components/use-task";
import { HeaderPicker } from "./header-picker";
import { LoneRows } from "./lone-rows";
import { MatchRow } from "./match-row";
import { WordChoices } from "./word-choices";

const useStyles = makeStyles({
  buttons: { ...PINNED, marginInline: "-16px" },
});

interface MatchStepProps {
  matching: Matching;
  vocabulary: Vocabulary;
  task: Task;
  onChange(matching: Matching): void;
  onNext(): void;
  onStartOver(): void;
}

type List = "unit" | "guess" | "memory" | "unknown" | "matched";

/** The list that each column is in. It goes by the first matches, so that a column doesn't jump when corrected. */
function listsOf(
  { source, rows, memory }: Pick<Matching, "source" | "rows" | "memory">,
  vocabulary: Vocabulary,
): List[] {
  const { matches } = matchingOf(source, vocabulary, memory, rows);
  const unsettled = unsettledColumns(matches, vocabulary);
  return matches.map((match) => {
    if (unsettled.includes(match)) return "unit";
    if (match.by === "guess" || match.by === "memory") return match.by;
    return match.key ? "matched" : "unknown";
  });
}

export function MatchStep({
  matching,
  vocabulary,
  task,
  onChange,
  onNext,
  onStartOver,
}: MatchStepProps): ReactElement {
  const { source, rows, matches, memory } = matching;
  const styles = useStyles();
  const [lost, setLost] = useState<{ match: number; to: string }>();
  const lists = useMemo(
    () => listsOf({ source, rows, memory }, vocabulary),
    [source, rows, memory, vocabulary],
  );
  const found = findBoatRows(matching);
  const boats = found.boats.map(({ row }) => source.cells[row]);

  function choose(chosen: Match): void {
    const match = matches.findIndex(({ key }) => key && key === chosen.key);
    setLost({ match, to: columnName(source, chosen.column.index) });
    const shared = chosen.unit
      ? withUnitShared(matches, matches[match], chosen.unit, vocabulary.fields)
      : matches;
    onChange({ ...matching, matches: rematch(shared, chosen) });
  }

  function readAfresh(cells: Source, headers?: HeaderRows): void {
    setLost(undefined);
    onChange({ ...matchingOf(cells, vocabulary, memory, headers), chosen: matching.chosen });
  }

  function next(): void {
    // A unit that is still to be settled may be far up the page.
    document.querySelector<HTMLElement>("select[aria-invalid=true]")?.focus();
    onNext();
  }

  function list(name: List, title: string, remark?: string): ReactElement | null {
    const shown = [...lists.keys()].filter((at) => lists[at] === name);
    if (shown.length === 0) return null;
    return (
      <Section title={title}>
        {remark && <Remark>{remark}</Remark>}
        {shown.map((at) => (
          <MatchRow
            key={at}
            source={source}
            boats={boats}
            fields={vocabulary.fields}
            match={matches[at]}
            lostTo={lost?.match === at && !matches[at].key && matches[at].by !== "user" ? lost.to : undefined}
            onChange={choose}
          />
        ))}
      </Section>
    );
  }

  const matched = matches.filter(({ key }) => key).length;
  return (
    <>
      <Section title={t`Check the matches`} takesFocus>
        {source.across && (
          <Message intent="info">{t`Your boats are in columns, so each row is read as a measurement.`}</Message>
        )}
        <Text>
          {source.across
            ? t`Rows matched in ${source.name}: ${matched} of ${matches.length}.`
            : t`Columns matched in ${source.name}: ${matched} of ${matches.length}.`}
        </Text>
        <HeaderPicker source={source} rows={rows} onChange={(picked) => readAfresh(source, picked)} />
        <Checkbox
          label={t`Each boat is a column`}
          checked={Boolean(source.across)}
          onChange={() => readAfresh(turned(source))}
        />
      </Section>
      {list("unit", t`Units to settle`)}
      {list("guess", t`Guessed`)}
      <WordChoices
        words={wordsOf(matching, vocabulary)}
        fields={vocabulary.fields}
        onChange={(word) => onChange({ ...matching, chosen: [word, ...matching.chosen] })}
      />
      <LoneRows
        source={source}
        doubtful={found.doubtful}
        onChange={(row, kind) => onChange({ ...matching, lone: new Map(matching.lone).set(row, kind) })}
      />
      {list(
        "unknown",
        t`Not recognised`,
        t`These are kept as your own, and used in no rating, unless you match them.`,
      )}
      {list(
        "memory",
        t`Remembered from last time`,
        t`Change a match here, or delete its row on the sheet of remembered matches.`,
      )}
      {list("matched", t`Matched`)}
      <div className={styles.buttons}>
        <TaskStatus task={task} />
        <Row>
          <Button appearance="primary" onClick={next}>{t`Next`}</Button>
          <Button onClick={onStartOver}>{t`Start over`}</Button>
        </Row>
      </div>
    </>
  );
}
