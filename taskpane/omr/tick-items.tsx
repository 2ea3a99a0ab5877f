import { Checkbox, Text } from "@fluentui/react-components";
import { type ReactElement, useEffect, useMemo, useState } from "react";
import { type Item, weightOfItems } from "../../src/omr/equipment";
import { DECLARATION_FIELDS } from "../../src/omr/event";
import { matchHeader } from "../../src/tables/headers";
import { attempt, InputError } from "../../src/tables/input-error";
import { t } from "../../src/text/language";
import { Remark, Section } from "../components/layout";
import { Message } from "../components/message";
import { OptionChoice } from "../components/option-choice";
import { TaskStatus } from "../components/task-status";
import { ReadingStatus, useReading } from "../components/use-reading";
import { type TaskControl, useTask } from "../components/use-task";
import { editTable } from "../excel/edit-table";
import type { TableRef } from "../excel/tables";
import type { OpenRegister } from "../registers/open-register";
import { findDeclarations, openDeclarations } from "./declarations";
import { tickEdit, type Ticks, ticksOf } from "./ticks";

const READER = {
  // A sheet from before there were items has no column for them.
  findAll: async () =>
    (await findDeclarations())
      .filter(({ headers }) =>
        headers.some((header) => matchHeader(DECLARATION_FIELDS, header)?.key === "aboard"),
      )
      .reverse(),
  open: openDeclarations,
  keyOf: ({ id }: TableRef) => id,
};

interface Tick {
  boat: string;
  item: string;
  isAboard: boolean;
}

async function write(ref: TableRef, { boat, item, isAboard }: Tick, control: TaskControl): Promise<void> {
  // The sheet may have been sorted or typed in since it was read.
  const now = await openDeclarations(ref);
  const [found, twice] = ticksOf(now).filter((each) => each.boat === boat);
  if (!found || twice)
    throw new InputError(t`${boat} must be on the sheet once. Check its rows, then tick again.`);
  const { row, items, aboard = [] } = found;
  const wanted = items.filter((each) => (each.name === item ? isAboard : aboard.includes(each)));
  await editTable(ref, tickEdit(now, row, wanted), control);
}

/** §6.2: each declared boat's weighed items, to tick. Ticks are written to the sheet at once, in their order. */
export function TickItems({ register }: { register: OpenRegister }): ReactElement | null {
  const task = useTask();
  const [reading, reload] = useReading(READER, true);
  const [waiting, setWaiting] = useState<Tick[]>([]);
  const boats = useMemo(() => attempt(() => (reading?.opened ? ticksOf(reading.opened) : [])), [reading]);
  useEffect(() => void reload(), [register, reload]);
  useEffect(() => {
    const chosen = reading?.chosen;
    if (task.busy || !chosen || waiting.length === 0) return;
    task.run(t`Saving…`, async (control) => {
      let isWritten = false;
      try {
        await write(chosen, waiting[0], control);
        isWritten = true;
      } finally {
        await reload();
        // After a failure the boxes show the sheet again, and the failure stays in view.
        setWaiting((ticks) => (isWritten ? ticks.slice(1) : []));
      }
    });
  }, [waiting, task, reading, reload]);
  if (!reading?.chosen) return null;
  const { all, chosen } = reading;

  function isTicked({ boat, aboard }: Ticks, item: Item): boolean {
    const latest = waiting.filter((tick) => tick.boat === boat && tick.item === item.name).pop();
    return latest?.isAboard ?? aboard?.includes(item) ?? false;
  }

  return (
    <Section title={t`Tick the equipment that is aboard`}>
      <OptionChoice
        label={t`Event`}
        options={all.map(({ id, sheet }) => [id, sheet])}
        value={chosen.id}
        onChange={(id) => waiting.length === 0 && void reload(id)}
      />
      <ReadingStatus {...reading} />
      {boats instanceof InputError ? (
        <Message intent="error">{boats.message}</Message>
      ) : boats.length === 0 ? (
        <Remark>{t`None of its boats has weighed items. List them in the OMR boat form, under Weight.`}</Remark>
      ) : (
        boats.map((ticks) => (
          <div key={ticks.row} role="group" aria-label={ticks.boat}>
            <Text weight="semibold" block>
              {ticks.aboard
                ? t`${ticks.boat}: WE ${weightOfItems(ticks.aboard)} kg`
                : t`${ticks.boat}: WE is not given by items`}
            </Text>
            {ticks.items.map((item) => (
              <Checkbox
                key={item.name}
                label={`${item.name}, ${item.weight} kg`}
                checked={isTicked(ticks, item)}
                onChange={(_, { checked }) =>
                  setWaiting((earlier) => [
                    ...earlier,
                    { boat: ticks.boat, item: item.name, isAboard: checked === true },
                  ])
                }
              />
            ))}
          </div>
        ))
      )}
      <TaskStatus task={task} />
    </Section>
  );
}
