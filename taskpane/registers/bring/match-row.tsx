import { Button, Field, Select } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { unitChoices, unitOf } from "../../../src/register/matching/column-units";
import type { Match } from "../../../src/register/matching/match-columns";
import { KEEP_AS_OWN, LEAVE_OUT } from "../../../src/register/matching/memory";
import { columnPlace, type Source } from "../../../src/register/matching/source";
import { type Cell, cellText, type Grid, isBlank } from "../../../src/tables/cells";
import { display } from "../../../src/tables/display";
import type { Field as TableField, Fields } from "../../../src/tables/fields";
import type { Unit } from "../../../src/tables/units";
import { localName, t, translate } from "../../../src/text/language";

export const FULL_WIDTH = { style: { width: "100%", minWidth: 0 } };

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

/** A column as the user knows it: "I: Weights Wt (kg)". */
export function columnLabel(source: Source, { column }: Match): string {
  return `${columnPlace(source, column.index)}: ${column.title || t`No header`}`;
}

interface UnitProps {
  source: Source;
  match: Match;
  field: TableField;
  onChange(match: Match): void;
}

/** The unit that a column is read in. It opens by itself for a unit that we can't use. */
function UnitChoice({ source, match, field, onChange }: UnitProps): ReactElement | null {
  const [isOpen, setOpen] = useState(false);
  const { unit = field.unit, unsettled } = unitOf(match, field);
  const choices = unitChoices(field);
  if (choices.length === 0 || (choices.length === 1 && !unsettled && !match.unit)) return null;
  if (!isOpen && !unsettled && !match.unit) {
    const isConverted = field.unit && unit !== field.unit;
    return (
      <Button
        size="small"
        appearance="transparent"
        aria-description={columnLabel(source, match)}
        style={{
          alignSelf: "flex-start",
          marginTop: -8,
          paddingInline: 0,
          minWidth: 0,
          textDecoration: "underline",
        }}
        onClick={() => setOpen(true)}
      >
        {isConverted
          ? t`Converted from ${unit!} to ${field.unit!}. Change the unit`
          : unit
            ? t`Read in ${unit}. Change the unit`
            : t`Choose a unit`}
      </Button>
    );
  }
  return (
    <Field
      size="small"
      label={t`Unit of ${columnLabel(source, match)}`}
      validationState={unsettled ? "error" : "none"}
      validationMessage={
        unsettled && {
          children: t`Your sheet says "${unsettled.slice(0, 80)}", so the unit of ${localName(field.header)} is not clear. Choose the unit that the figures are in, or keep the column as your own.`,
          role: undefined,
        }
      }
    >
      <Select
        autoFocus={isOpen}
        select={FULL_WIDTH}
        value={unsettled ? "" : (unit ?? "")}
        onChange={(_, { value }) => onChange({ ...match, unit: (value as Unit) || undefined })}
      >
        {(unsettled || !unit) && <option value="">{t`Choose…`}</option>}
        {choices.map((choice) => (
          <option key={choice}>{choice}</option>
        ))}
      </Select>
    </Field>
  );
}

interface MatchRowProps {
  source: Source;
  boats: Grid;
  fields: Fields;
  match: Match;
  /** The column that has just been given this one's field. */
  lostTo?: string;
  onChange(match: Match): void;
}

/** One of the user's columns, with a few of its values and where it goes. */
export function MatchRow({ source, boats, fields, match, lostTo, onChange }: MatchRowProps): ReactElement {
  const { column, key, by, own } = match;
  const options = useMemo(() => fieldOptions(fields), [fields]);
  const field = key ? fields[key] : undefined;
  const samples = boats
    .filter((row) => !isBlank(row[column.index]))
    .slice(0, SAMPLES)
    .map((row) => sampleText(row[column.index], field?.kind === "date"));
  const warning =
    by === "guess" ? t`This is a guess. Please check it.` : lostTo && t`${lostTo} took its place.`;
  return (
    <>
      <Field
        size="small"
        label={columnLabel(source, match)}
        hint={samples.join(" · ") || t`No values`}
        validationState={warning ? "warning" : "none"}
        validationMessage={warning ? { children: warning, role: undefined } : undefined}
      >
        <Select
          select={FULL_WIDTH}
          value={key ?? (own ? OWN : "")}
          onChange={(_, { value }) =>
            onChange(value === OWN ? { column, own: true } : { column, key: value || undefined })
          }
        >
          <option value="">{translate(LEAVE_OUT)}</option>
          <option value={OWN}>{translate(KEEP_AS_OWN)}</option>
          {options}
        </Select>
      </Field>
      {field && !column.isEmpty && (
        <UnitChoice key={key} source={source} match={match} field={field} onChange={onChange} />
      )}
    </>
  );
}
