import { Checkbox, Text } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Pruned } from "../../../src/register/matching/computed";
import type { Merge } from "../../../src/register/matching/merge";
import { type Brought, nameOf } from "../../../src/register/matching/read-boats";
import { type Cell, cellText, isBlank, type Value } from "../../../src/tables/cells";
import { display } from "../../../src/tables/display";
import type { Field, Fields } from "../../../src/tables/fields";
import { t } from "../../../src/text/language";
import { Remark, Section } from "../../components/layout";
import { Message } from "../../components/message";
import { ResultView } from "../../components/result-view";
import { rowNumber, type Source, sourceColumn } from "./source";

function List({
  label,
  headers,
  rows,
}: {
  label: string;
  headers: string[];
  rows: Value[][];
}): ReactElement | null {
  if (rows.length === 0) return null;
  return <ResultView label={label} table={{ columns: headers.map((header) => ({ header })), rows }} />;
}

function shown(cell: Cell, field?: Field): string {
  if (isBlank(cell)) return t`empty`;
  return typeof cell === "number"
    ? display(cell, field?.kind === "date" ? "date" : undefined)
    : cellText(cell);
}

export function UnreadCells({
  source,
  unread,
}: Pick<Brought, "unread"> & { source: Source }): ReactElement | null {
  if (unread.length === 0) return null;
  return (
    <Section title={t`Cells that can't be read: ${unread.length}`}>
      <Remark>{t`The addresses are those in your original sheet or file. The cells are carried over as they are, for you to correct in the register.`}</Remark>
      <List
        label={t`Cells that can't be read`}
        headers={[t`Your cell`, t`Problem`]}
        rows={unread.map(({ boat, column, note }) => [
          `${sourceColumn(source, column)}${rowNumber(source, boat.row)}`,
          `${nameOf(boat)}: ${note.text()}`,
        ])}
      />
    </Section>
  );
}

interface ComputedProps {
  pruned: Pruned;
  fields: Fields;
  keepDiffering: boolean;
  onKeepDiffering(keep: boolean): void;
}

export function ComputedColumns({
  pruned,
  fields,
  keepDiffering,
  onKeepDiffering,
}: ComputedProps): ReactElement | null {
  const { leftOut, differences } = pruned;
  if (leftOut.length + differences.length === 0) return null;
  const headers = leftOut.map((key) => fields[key].header).join(", ");
  return (
    <Section title={t`Figures that your sheet works out`}>
      {headers && (
        <Text>{t`Left out where a boat's measurements give them: ${headers}. A typed figure would override every later change to the boat.`}</Text>
      )}
      {differences.length > 0 && (
        <>
          <Message intent="warning">
            {t`Figures that differ from what the measurements give: ${differences.length}. Check that no column was missed.`}
          </Message>
          <List
            label={t`Figures that differ`}
            headers={[t`Boat`, t`Figure`, t`Yours`, t`Ours`, t`Used`]}
            rows={differences.map(({ boat, key, given, worked, kept }) => [
              nameOf(boat),
              fields[key].header,
              ...[given, worked].map((value) => display(value, fields[key].decimals)),
              kept ? t`Yours` : t`Ours`,
            ])}
          />
          <Checkbox
            label={t`Keep my figures where they differ`}
            checked={keepDiffering}
            onChange={(_, { checked }) => onKeepDiffering(checked === true)}
          />
        </>
      )}
    </Section>
  );
}

export function MergePreview({ merge, fields }: { merge: Merge; fields: Fields }): ReactElement {
  const { added, updated, unchanged, newColumns } = merge;
  return (
    <>
      <Text>{t`${added.length} to add, ${updated.length} to update, ${unchanged} unchanged.`}</Text>
      {newColumns.length > 0 && (
        <Text>{t`New columns: ${newColumns.map(({ header }) => header).join(", ")}.`}</Text>
      )}
      <List
        label={t`Changes`}
        headers={[t`Boat`, t`Column`, t`Now`, t`Becomes`]}
        rows={updated.flatMap(({ boat, changes }) =>
          changes.map(({ header, key = "", from, to }) => [
            nameOf(boat),
            header,
            shown(from, fields[key]),
            shown(to, fields[key]),
          ]),
        )}
      />
      <List
        label={t`Boats to add`}
        headers={[t`Boat to add`, t`Sail`]}
        rows={added.map(({ boat }) => [nameOf(boat), boat.cells.sail ?? ""])}
      />
    </>
  );
}
