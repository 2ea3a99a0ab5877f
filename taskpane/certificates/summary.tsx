import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { RatingChange } from "../../src/certificates/merge";
import { type Found, STANDARD_FAMILY } from "../../src/orc/certificate";
import type { ResultTable } from "../../src/tables/results";
import { localName, t } from "../../src/text/language";
import { needsAction } from "../../src/text/notes";
import { FormulaHint } from "../components/formula-hint";
import { Row, Section } from "../components/layout";
import { Message } from "../components/message";
import { NoteList } from "../components/note-list";
import { ResultView } from "../components/result-view";
import type { Imported } from "./import-certificates";
import { Skipped, Warnings } from "./remarks";

export interface Outcome extends Imported {
  found: Found;
  formula: string;
}

function changesTable(changes: readonly RatingChange[]): ResultTable {
  return {
    columns: [
      { header: t`Boat` },
      { header: t`Rating` },
      { header: t`Before`, format: 4 },
      { header: t`After`, format: 4 },
    ],
    rows: changes.map(({ sail, boat, family, column, before, after }) => [
      [sail, boat, family === STANDARD_FAMILY ? "" : family].filter(Boolean).join(" "),
      localName(column),
      before,
      after,
    ]),
  };
}

/** What an import did. */
export function Summary({ outcome, onMore }: { outcome: Outcome; onMore(): void }): ReactElement {
  const { sheet, merge, found, formula } = outcome;
  const skipped = [...found.skipped, ...merge.skipped];
  return (
    <>
      <Section title={t`Imported into the sheet "${sheet}"`} takesFocus>
        <div role="status">
          <Message intent={skipped.length > 0 || merge.remarks.some(needsAction) ? "warning" : "success"}>
            {t`${merge.added} added, ${merge.updated} updated, ${merge.unchanged} unchanged, ${skipped.length} skipped.`}
          </Message>
        </div>
        <Warnings warnings={found.warnings} />
        <NoteList notes={merge.remarks} />
      </Section>
      {merge.ratingChanges.length > 0 && (
        <Section title={t`Ratings that changed`}>
          <ResultView label={t`Ratings that changed`} table={changesTable(merge.ratingChanges)} />
        </Section>
      )}
      <Skipped skipped={skipped} />
      <FormulaHint formula={formula} />
      <Row>
        <Button onClick={onMore}>{t`Import more`}</Button>
      </Row>
    </>
  );
}
