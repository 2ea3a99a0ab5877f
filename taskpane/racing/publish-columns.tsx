import { Checkbox } from "@fluentui/react-components";
import { type ReactElement, useId, useMemo, useState } from "react";
import { type EntryColumn, entryColumns } from "../../src/publish/entry-columns";
import type { Grid } from "../../src/tables/cells";
import { t } from "../../src/text/language";
import { Remark } from "../components/layout";
import { useAnswer } from "../components/use-answer";
import { addWarning } from "../components/warnings";
import { describeError } from "../excel/errors";
import { keepChoice, readChoices } from "../excel/properties";

type Ticks = ReadonlyMap<string, boolean | undefined>;

function choiceName({ key }: EntryColumn): string {
  return `publishes ${key}`;
}

async function keptTicks(columns: readonly EntryColumn[]): Promise<Ticks> {
  const choices = await readChoices(columns.map(choiceName));
  return new Map(columns.map(({ key }, at) => [key, choices[at]]));
}

export interface ColumnChoice {
  columns: readonly EntryColumn[];
  /** Undefined until the workbook has said what was chosen. */
  isTicked?(column: EntryColumn): boolean;
  tick(column: EntryColumn, isTicked: boolean): void;
  /** The ticked columns of the entries as they are now, which may have moved. */
  tickedIn(entries: Grid): Promise<EntryColumn[]>;
}

/** Which columns of the entries are published. The workbook remembers it. */
export function useColumnChoice(entries: Grid): ColumnChoice {
  const columns = useMemo(() => entryColumns(entries), [entries]);
  const kept = useAnswer(keptTicks, columns);
  const [changed, setChanged] = useState<Ticks>(new Map());
  const tickedBy =
    (ticks: Ticks) =>
    (column: EntryColumn): boolean =>
      changed.get(column.key) ?? ticks.get(column.key) ?? column.isUsual;
  return {
    columns,
    isTicked: kept && tickedBy(kept),
    tick(column, isTicked) {
      setChanged(new Map([...changed, [column.key, isTicked]]));
      keepChoice(choiceName(column), isTicked).catch((error) =>
        addWarning(t`The workbook won't remember which columns to publish. ${describeError(error)}`),
      );
    },
    async tickedIn(grid) {
      const now = entryColumns(grid);
      return now.filter(tickedBy(await keptTicks(now)));
    },
  };
}

export function ColumnTicks({ choice, onChange }: { choice: ColumnChoice; onChange(): void }): ReactElement {
  const { columns, isTicked, tick } = choice;
  const id = useId();
  return (
    <div role="group" aria-labelledby={id}>
      <div id={id}>{t`Columns of the entries to publish`}</div>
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
      <Remark>{t`Any column that you add to the entries, such as Helm or Club, is offered here. An empty one is left out.`}</Remark>
    </div>
  );
}
