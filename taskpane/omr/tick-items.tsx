import { Checkbox, Text } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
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
import { useTask } from "../components/use-task";
import { editTable } from "../excel/edit-table";
import type { TableRef } from "../excel/tables";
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

/** §6.2: each declared boat's weighed items, to tick. A tick is written to the sheet at once. */
export function TickItems(): ReactElement | null {
  const task = useTask();
  const [reading, reload] = useReading(READER, true);
  const boats = useMemo(() => attempt(() => (reading?.opened ? ticksOf(reading.opened) : [])), [reading]);
  if (!reading?.chosen) return null;
  const { all, chosen } = reading;

  function tick({ boat, items, aboard = [] }: Ticks, item: Item, isAboard: boolean): void {
    task.run(t`Saving…`, async (control) => {
      try {
        // The sheet may have been sorted since it was read.
        const now = await openDeclarations(chosen);
        const [found, twice] = ticksOf(now).filter((each) => each.boat === boat);
        if (!found || twice)
          throw new InputError(t`${boat} must be on the sheet once. Check its rows, then tick again.`);
        const wanted = items.filter((each) => (each === item ? isAboard : aboard.includes(each)));
        await editTable(chosen, tickEdit(now, found.row, wanted), control);
      } finally {
        await reload();
      }
    });
  }

  return (
    <Section title={t`Tick the equipment that is aboard`}>
      <OptionChoice
        label={t`Event`}
        options={all.map(({ id, sheet }) => [id, sheet])}
        value={chosen.id}
        onChange={(id) => void reload(id)}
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
                checked={ticks.aboard?.includes(item) ?? false}
                onChange={(_, { checked }) => tick(ticks, item, checked === true)}
              />
            ))}
          </div>
        ))
      )}
      <TaskStatus task={task} />
    </Section>
  );
}
