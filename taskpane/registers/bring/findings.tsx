import { Text } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Reason } from "../../../src/register/matching/boat-rows";
import { unitOf } from "../../../src/register/matching/column-units";
import type { Match } from "../../../src/register/matching/match-columns";
import type { Matching } from "../../../src/register/matching/matching";
import type { Merge } from "../../../src/register/matching/merge";
import { type Brought, nameOf } from "../../../src/register/matching/read-boats";
import { cellAddress, columnPlace, rowPlace, type Source } from "../../../src/register/matching/source";
import { type Cell, cellText, isBlank, type Value } from "../../../src/tables/cells";
import { display } from "../../../src/tables/display";
import type { Field, Fields } from "../../../src/tables/fields";
import { groupBy } from "../../../src/tables/groups";
import { localName, phrase, t, translate } from "../../../src/text/language";
import { Remark, Section } from "../../components/layout";
import { Message } from "../../components/message";
import { ResultView } from "../../components/result-view";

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
          cellAddress(source, boat.row, column),
          `${nameOf(boat)}: ${note.text()}`,
        ])}
      />
    </Section>
  );
}

export function Divisions({ boats }: Pick<Brought, "boats">): ReactElement | null {
  const divisions = [...groupBy(boats, ({ cells }) => cells.division)].filter(([name]) => name);
  if (divisions.length === 0) return null;
  const counts = divisions.map(([name, { length }]) => `${name} (${length})`);
  return <Text>{t`Divisions: ${counts.join(", ")}.`}</Text>;
}

export function WordsRead({
  words,
  fields,
}: Pick<Brought, "words"> & { fields: Fields }): ReactElement | null {
  const rows = words.flatMap(({ key, text, choice, by }) => {
    if (choice === undefined) return [];
    const meaning = localName(choice) || t`empty`;
    return [
      [localName(fields[key].header), text, by === "suggestion" ? t`${meaning} (our suggestion)` : meaning],
    ];
  });
  if (rows.length === 0) return null;
  return (
    <Section title={t`Your own words`}>
      <List label={t`Your own words`} headers={[t`Column`, t`Your word`, t`Becomes`]} rows={rows} />
    </Section>
  );
}

const REASONS: Record<Reason, string> = {
  title: phrase("A title"),
  heading: phrase("A heading: it becomes the Division"),
  rule: phrase("A ruled line"),
  header: phrase("The headers again"),
  total: phrase("A total"),
  remark: phrase("A remark or a footnote"),
  nameless: phrase("No name or sail number"),
};
const LONGEST_TEXT = 60;

export function OtherRows({
  source,
  otherRows,
}: Pick<Brought, "otherRows"> & { source: Source }): ReactElement | null {
  const { length } = otherRows;
  if (length === 0) return null;
  const title = source.across
    ? t`Columns that are not boats: ${length}`
    : t`Rows that are not boats: ${length}`;
  return (
    <Section title={title}>
      <List
        label={title}
        headers={[source.across ? t`Column` : t`Row`, t`It says`, t`Why it is no boat`]}
        rows={otherRows.map(({ row, text, reason }) => [
          rowPlace(source, row),
          text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text,
          translate(REASONS[reason]),
        ])}
      />
    </Section>
  );
}

/** Where the columns go that are not simply copied to a measurement. */
export function ColumnAccount({ matching, fields }: { matching: Matching; fields: Fields }): ReactElement {
  const { source, matches } = matching;
  const named = (wanted: (match: Match) => unknown): string =>
    matches
      .filter(wanted)
      .map(({ column }) => `${column.title || t`No header`} (${columnPlace(source, column.index)})`)
      .join(", ");
  const own = named((match) => match.own);
  const lost = named(({ key, own, column }) => !key && !own && !column.isEmpty);
  const empty = named(({ key, own, column }) => !key && !own && column.isEmpty);
  const converted = matches.flatMap((match) => {
    const field = match.key && !match.column.isEmpty ? fields[match.key] : undefined;
    const from = field && unitOf(match, field).unit;
    return from && field.unit && from !== field.unit
      ? `${localName(field.header)} (${from} → ${field.unit})`
      : [];
  });
  return (
    <Section title={source.across ? t`Your rows` : t`Your columns`}>
      {lost ? (
        <Message intent="warning">{t`Left out: ${lost}.`}</Message>
      ) : (
        <Text>{t`None that has values is left out.`}</Text>
      )}
      {own && <Text>{t`Kept as your own, and used in no rating: ${own}.`}</Text>}
      {empty && <Text>{t`Left out, as they are empty: ${empty}.`}</Text>}
      {converted.length > 0 && <Text>{t`Converted: ${converted.join(", ")}.`}</Text>}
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
