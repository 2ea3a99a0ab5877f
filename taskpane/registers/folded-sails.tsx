import { Checkbox } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { t, translate } from "../../src/text/language";
import { Remark, Section } from "../components/layout";
import { useAnswer } from "../components/use-answer";
import type { Task } from "../components/use-task";
import { hiddenAmong, hideColumns } from "../excel/hidden-columns";
import { currentTable, type TableRef } from "../excel/tables";
import { type Fold, foldsOf } from "./folds";
import type { RegisterKind } from "./kind";
import type { RatedRegister } from "./rated-register";

function readHidden({ ref, folds }: { ref: TableRef; folds: readonly Fold[] }): Promise<number[]> {
  return hiddenAmong(
    ref,
    folds.flatMap(({ columns }) => columns),
  );
}

/** Shows and folds away the columns of the sails that few boats carry. */
export function FoldedSails({
  kind,
  register,
  reload,
  task,
}: Omit<RatedRegister, "boats"> & { kind: RegisterKind; task: Task }): ReactElement | null {
  const asked = useMemo(
    () => ({ ref: register.ref, folds: foldsOf(kind, register.cells[0], register.cells.slice(1)) }),
    [kind, register],
  );
  const hidden = useAnswer(readHidden, asked);
  if (asked.folds.length === 0 || !hidden) return null;

  function show({ group }: Fold, isShown: boolean): void {
    task.run(t`Writing…`, async () => {
      // Its columns may have moved since they were read.
      const now = await currentTable(register.ref);
      const columns = foldsOf(kind, now.headers, []).find((fold) => fold.group === group)?.columns ?? [];
      await hideColumns(now, columns, !isShown).finally(reload);
    });
  }

  return (
    <Section title={t`Columns in view`}>
      <Remark>{t`A sail that is folded away is still rated, and is in the boat form.`}</Remark>
      <div>
        {asked.folds.map((fold) => (
          <div key={fold.group}>
            <Checkbox
              label={t`${translate(fold.group)} (boats: ${fold.boats})`}
              checked={!fold.columns.some((column) => hidden.includes(column))}
              onChange={(_, { checked }) => show(fold, checked === true)}
            />
          </div>
        ))}
      </div>
    </Section>
  );
}
