import { Button, Text } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { findHeaderRows, type HeaderRows, readColumns } from "../../../src/register/matching/header-rows";
import { type Match, matchColumns, rematch } from "../../../src/register/matching/match-columns";
import type { Vocabulary } from "../../../src/register/matching/vocabulary";
import { t } from "../../../src/text/language";
import { Row, Section } from "../../components/layout";
import { HeaderPicker } from "./header-picker";
import { MatchRow } from "./match-row";
import { type Source, sourceColumn } from "./source";

export interface Matching {
  source: Source;
  rows: HeaderRows;
  /** As they were first matched. These decide where a column is listed, so that it doesn't jump when corrected. */
  proposed: Match[];
  matches: Match[];
}

export function matchingOf(
  source: Source,
  vocabulary: Vocabulary,
  rows = findHeaderRows(source.cells, vocabulary),
): Matching {
  const proposed = matchColumns(readColumns(source.cells, rows, vocabulary), vocabulary);
  return { source, rows, proposed, matches: proposed };
}

interface MatchStepProps {
  matching: Matching;
  vocabulary: Vocabulary;
  onChange(matching: Matching): void;
  onNext(): void;
  onStartOver(): void;
}

export function MatchStep({
  matching,
  vocabulary,
  onChange,
  onNext,
  onStartOver,
}: MatchStepProps): ReactElement {
  const { source, rows, proposed, matches } = matching;
  const [lost, setLost] = useState<{ match: number; to: string }>();
  const isLeftOut = ({ key, own }: Match): boolean => !key && !own;

  function choose(chosen: Match): void {
    const match = matches.findIndex(({ key }) => key && key === chosen.key);
    setLost({ match, to: sourceColumn(source, chosen.column.index) });
    onChange({ ...matching, matches: rematch(matches, chosen) });
  }

  function keepTheRest(): void {
    onChange({
      ...matching,
      matches: matches.map((match) => (isLeftOut(match) ? { ...match, own: true } : match)),
    });
  }

  function list(
    title: string,
    belongs: (match: Match) => unknown,
    action?: ReactElement,
  ): ReactElement | null {
    const shown = [...proposed.keys()].filter((at) => belongs(proposed[at]));
    if (shown.length === 0) return null;
    return (
      <Section title={title}>
        {action}
        {shown.map((at) => (
          <MatchRow
            key={at}
            source={source}
            firstBoat={rows.last + 1}
            fields={vocabulary.fields}
            match={matches[at]}
            lostTo={lost?.match === at && !matches[at].key ? lost.to : undefined}
            onChange={choose}
          />
        ))}
      </Section>
    );
  }

  return (
    <>
      <Section title={t`Check the matches`} takesFocus>
        <Text>{t`Columns matched in ${source.name}: ${matches.filter(({ key }) => key).length} of ${matches.length}.`}</Text>
        <HeaderPicker
          source={source}
          rows={rows}
          onChange={(picked) => {
            setLost(undefined);
            onChange(matchingOf(source, vocabulary, picked));
          }}
        />
      </Section>
      {list(t`Guessed`, ({ guess }) => guess)}
      {list(
        t`Not recognised`,
        isLeftOut,
        <Row>
          <Button size="small" onClick={keepTheRest}>{t`Keep them all as my own`}</Button>
        </Row>,
      )}
      {list(t`Matched`, ({ key, guess }) => key && !guess)}
      <Row>
        <Button appearance="primary" onClick={onNext}>{t`Next`}</Button>
        <Button onClick={onStartOver}>{t`Start over`}</Button>
      </Row>
    </>
  );
}
