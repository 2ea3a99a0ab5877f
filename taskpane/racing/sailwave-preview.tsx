import { Text } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { ImportedFinish, SailwaveImport } from "../../src/sailwave/import";
import { t } from "../../src/text/language";
import { Message } from "../components/message";
import { NoteList } from "../components/note-list";
import { ResultView } from "../components/result-view";

const ORDER = ["updated", "added", "unchanged"] as const;

function having({ finishes }: SailwaveImport, wanted: ImportedFinish["outcome"]): ImportedFinish[] {
  return finishes.filter(({ outcome }) => outcome === wanted);
}

export function importCounts(plan: SailwaveImport): string {
  const [updated, added, unchanged] = ORDER.map((outcome) => having(plan, outcome).length);
  const { newRaces, newEntries } = plan;
  return t`Finishes: ${added} new, ${updated} updated, ${unchanged} unchanged. New races: ${newRaces.length}. New entries: ${newEntries.length}.`;
}

/** What a file would change, with the finishes that it would replace first. */
export function ImportPreview({ plan }: { plan: SailwaveImport }): ReactElement {
  const words = { updated: t`updated`, added: t`new`, unchanged: t`unchanged` };
  const columns = [t`Race`, t`Sail`, t`Result`, t`Change`].map((header) => ({ header }));
  const rows = ORDER.flatMap((outcome) =>
    having(plan, outcome).map(({ race, sail, result }) => [race, sail, result, words[outcome]]),
  );
  return (
    <>
      <NoteList notes={plan.notes} />
      <Text>{importCounts(plan)}</Text>
      {plan.newEntries.length > 0 && <Text>{t`To be entered: ${plan.newEntries.join(", ")}.`}</Text>}
      {having(plan, "updated").length > 0 && (
        <Message intent="warning">{t`An updated finish replaces the one in your sheet.`}</Message>
      )}
      {rows.length > 0 && <ResultView label={t`Finishes in the file`} table={{ columns, rows }} />}
    </>
  );
}
