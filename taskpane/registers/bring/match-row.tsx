import { Field, Select } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { columnTitle } from "../../../src/register/matching/header-rows";
import type { Match } from "../../../src/register/matching/match-columns";
import { unitOf } from "../../../src/register/matching/read-boats";
import { type Cell, cellText, isBlank } from "../../../src/tables/cells";
import { display } from "../../../src/tables/display";
import type { Fields } from "../../../src/tables/fields";
import { localName, t, translate } from "../../../src/text/language";
import { type Source, sourceColumn } from "./source";

/** No field has this key. */
const OWN = "(own)";
const SAMPLES = 3;

function fieldOptions(fields: Fields): ReactElement[] {
  const entries = Object.entries(fields);
  return [...new Set(entries.map(([, { group }]) => group))].map((group = "") => (
    <optgroup key={group} label={translate(group)}>
      {entries
        .filter(([, field]) => (field.group ?? "") === group)
        .map(([key, { header, label }]) => (
          <option key={key} value={key}>
            {label && label !== header ? `${localName(header)}: ${translate(label)}` : localName(header)}
          </option>
        ))}
    </optgroup>
  ));
}

function sampleText(cell: Cell, isDate: boolean): string {
  // A year or a slip is shown as the number that it is.
  if (typeof cell === "number")
    return display(cell, isDate && cell > 10_000 && cell < 100_000 ? "date" : undefined);
  return cellText(cell).slice(0, 24);
}

interface MatchRowProps {
  source: Source;
  firstBoat: number;
  fields: Fields;
  match: Match;
  /** The letters of the column that has just been given this one's field. */
  lostTo?: string;
  onChange(match: Match): void;
}

/** One of the user's columns, with a few of its values and where it goes. */
export function MatchRow({
  source,
  firstBoat,
  fields,
  match,
  lostTo,
  onChange,
}: MatchRowProps): ReactElement {
  const { column, key, guess, own } = match;
  const options = useMemo(() => fieldOptions(fields), [fields]);
  const field = key ? fields[key] : undefined;
  const samples = source.cells
    .slice(firstBoat)
    .filter((row) => !isBlank(row[column.index]))
    .slice(0, SAMPLES)
    .map((row) => sampleText(row[column.index], field?.kind === "date"));
  const unit = field && unitOf(column, field);
  const converted = unit && field.unit && unit !== field.unit && t`Converted from ${unit} to ${field.unit}.`;
  const warning = guess
    ? t`This is a guess. Please check it.`
    : lostTo && t`Column ${lostTo} took its place.`;
  return (
    <Field
      size="small"
      label={`${sourceColumn(source, column.index)}: ${columnTitle(column) || t`No header`}`}
      hint={[samples.join(" · ") || t`No values`, converted].filter(Boolean).join(" — ")}
      validationState={warning ? "warning" : "none"}
      validationMessage={warning ? { children: warning, role: undefined } : undefined}
    >
      <Select
        select={{ style: { width: "100%", minWidth: 0 } }}
        value={key ?? (own ? OWN : "")}
        onChange={(_, { value }) =>
          onChange(value === OWN ? { column, own: true } : { column, key: value || undefined })
        }
      >
        <option value="">{t`Leave out`}</option>
        <option value={OWN}>{t`Keep as my own column`}</option>
        {options}
      </Select>
    </Field>
  );
}
