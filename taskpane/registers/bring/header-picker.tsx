import { Field, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { HeaderRows } from "../../../src/register/matching/header-rows";
import { rowName, type Source } from "../../../src/register/matching/source";
import { cellText } from "../../../src/tables/cells";
import { MAX_TITLE_ROWS } from "../../../src/tables/limits";
import { t } from "../../../src/text/language";
import { FULL_WIDTH } from "./match-row";

interface HeaderPickerProps {
  source: Source;
  rows: HeaderRows;
  onChange(rows: HeaderRows): void;
}

export function HeaderPicker({ source, rows: { first, last }, onChange }: HeaderPickerProps): ReactElement {
  const options = source.cells.slice(0, MAX_TITLE_ROWS + 3).map((cells, row) => (
    <option key={row} value={row}>
      {`${rowName(source, row)}: ${cells.map(cellText).filter(Boolean).join(", ").slice(0, 40)}`}
    </option>
  ));
  const picker = (label: string, row: number, rowsWith: (row: number) => HeaderRows): ReactElement => (
    <Field label={label} size="small">
      <Select select={FULL_WIDTH} value={row} onChange={(_, { value }) => onChange(rowsWith(Number(value)))}>
        {options}
      </Select>
    </Field>
  );
  return (
    <>
      {picker(source.across ? t`First header column` : t`First header row`, first, (row) => ({
        first: row,
        last: Math.max(row, last),
      }))}
      {picker(source.across ? t`Last header column` : t`Last header row`, last, (row) => ({
        first: Math.min(row, first),
        last: row,
      }))}
    </>
  );
}
