import { Checkbox } from "@fluentui/react-components";
import { type ReactElement, useId, useState } from "react";
import { t } from "../../src/text/language";
import { describeError } from "../excel/errors";
import { keepChoice, readChoices } from "../excel/properties";
import { Remark } from "./layout";
import { useAnswer } from "./use-answer";
import { addWarning } from "./warnings";

/** A column that the user may publish or keep back. */
export interface Tickable {
  header: string;
  /** What the workbook remembers the choice by. */
  key: string;
  /** Whether it is published unless the user says no. */
  isUsual?: boolean;
}

type Ticks = ReadonlyMap<string, boolean>;

function choiceName({ key }: Tickable): string {
  return `publishes ${key}`;
}

async function keptTicks(columns: readonly Tickable[]): Promise<Ticks> {
  const choices = await readChoices(columns.map(choiceName));
  return new Map(columns.flatMap(({ key }, at) => (choices[at] ? [[key, choices[at] === "yes"]] : [])));
}

export interface ColumnChoice {
  columns: readonly Tickable[];
  /** Undefined until the workbook has said what was chosen. */
  isTicked?(column: Tickable): boolean;
  tick(column: Tickable, isTicked: boolean): void;
  /** The ticked ones of a table's columns as they are now, which may have moved. */
  tickedOf<C extends Tickable>(columns: readonly C[]): Promise<C[]>;
}

/** Which of these columns are published. The workbook remembers it. */
export function useColumnChoice(columns: readonly Tickable[]): ColumnChoice {
  const kept = useAnswer(keptTicks, columns);
  const [changed, setChanged] = useState<Ticks>(new Map());
  const tickedBy =
    (ticks: Ticks) =>
    ({ key, isUsual = false }: Tickable): boolean =>
      changed.get(key) ?? ticks.get(key) ?? isUsual;
  return {
    columns,
    isTicked: kept && tickedBy(kept),
    tick(column, isTicked) {
      setChanged(new Map([...changed, [column.key, isTicked]]));
      keepChoice(choiceName(column), isTicked ? "yes" : "no").catch((error) =>
        addWarning(t`The workbook won't remember which columns to publish. ${describeError(error)}`),
      );
    },
    tickedOf: async (now) => now.filter(tickedBy(await keptTicks(now))),
  };
}

interface Props {
  label: string;
  remark: string;
  choice: ColumnChoice;
  onChange(): void;
}

export function ColumnTicks({ label, remark, choice, onChange }: Props): ReactElement {
  const { columns, isTicked, tick } = choice;
  const id = useId();
  return (
    <div role="group" aria-labelledby={id}>
      <div id={id}>{label}</div>
      <div>
        {isTicked &&
          columns.map((column) => (
            <Checkbox
              key={column.key}
              label={column.header}
              checked={isTicked(column)}
              onChange={(_, { checked }) => {
                tick(column, checked === true);
                onChange();
              }}
            />
          ))}
      </div>
      <Remark>{remark}</Remark>
    </div>
  );
}
