import { type ReactElement, useMemo } from "react";
import { cellText, type Grid, isBlankOrZero } from "../../src/tables/cells";
import type { Fields } from "../../src/tables/fields";
import { matchHeader } from "../../src/tables/headers";
import { inNaturalOrder } from "../../src/tables/order";
import { t } from "../../src/text/language";
import { Choose } from "../components/choose";
import type { RegisterKind } from "./kind";
import type { OpenRegister } from "./open-register";

/** Each row that holds anything, by name and sail number, in alphabetical order. */
function boatsOf([headers, ...rows]: Grid, fields: Fields): { index: number; label: string }[] {
  const keys = headers.map((header) => matchHeader(fields, header)?.key);
  const boats = rows.flatMap((cells, row) => {
    if (cells.every(isBlankOrZero)) return [];
    const names = ["boat", "sail"].map((key) => cellText(cells[keys.indexOf(key)])).filter(Boolean);
    return { index: row + 1, label: names.join(", ") || t`Boat ${row + 1}, without a name` };
  });
  return inNaturalOrder(boats, ({ label }) => label);
}

interface BoatPickerProps {
  register: OpenRegister;
  kind: RegisterKind;
  /** The boat's position in `register.cells`, as in a rated boat's `index`: the first boat is 1. */
  value: number | undefined;
  onChange(index: number | undefined): void;
  label?: string;
  /** What choosing no boat is called. */
  none?: string;
}

export function BoatPicker({ register, kind, value, onChange, label, none }: BoatPickerProps): ReactElement {
  const boats = useMemo(() => boatsOf(register.cells, kind.rule.fields), [register, kind]);
  return (
    <Choose
      label={label ?? t`Boat`}
      value={value ?? ""}
      onChange={(index) => onChange(index ? Number(index) : undefined)}
    >
      <option value="">{none ?? t`Choose a boat`}</option>
      {boats.map((boat) => (
        <option key={boat.index} value={boat.index}>
          {boat.label}
        </option>
      ))}
    </Choose>
  );
}
