import { Button, Field, Select } from "@fluentui/react-components";
import { type ReactElement, useContext, useEffect, useRef, useState } from "react";
import { t } from "../../../src/text/language";
import { Row, Stack } from "../../components/layout";
import { TaskStatus } from "../../components/task-status";
import { useTask } from "../../components/use-task";
import { ViewSubject } from "../../components/view";
import { ListActions } from "./list-actions";
import { NewList } from "./new-list";
import { findSources, type OpenList, openList, type Sources } from "./workbook";

/** The choice that stands for a list yet to be made. */
const NEW = "new";

export default function EntriesView(): ReactElement {
  const task = useTask();
  const [sources, setSources] = useState<Sources>();
  const [chosen, setChosen] = useState(NEW);
  const [opened, setOpened] = useState<OpenList>();

  /** Without an id, it opens the active sheet's list, or else the first. */
  async function load(id?: string): Promise<void> {
    const found = await findSources();
    const list = found.lists.find((each) => id === undefined || each.id === id);
    setOpened(undefined);
    setSources(found);
    setChosen(list?.id ?? NEW);
    if (list) setOpened(await openList(list));
  }
  const show = (id?: string): void => task.read(() => load(id));
  const subject = useContext(ViewSubject);
  const start = useRef(() => show(subject));
  useEffect(() => start.current(), []);

  const table = sources?.lists.find(({ id }) => id === chosen);
  return (
    <Stack>
      {sources && sources.lists.length > 0 && (
        <Row>
          <Field>
            <Select aria-label={t`Entry list`} value={chosen} onChange={(_, { value }) => show(value)}>
              {sources.lists.map(({ id, sheet }) => (
                <option key={id} value={id}>
                  {sheet}
                </option>
              ))}
              <option value={NEW}>{t`A new entry list…`}</option>
            </Select>
          </Field>
          <Button disabledFocusable={task.busy} onClick={() => show(chosen)}>{t`Refresh`}</Button>
        </Row>
      )}
      {table && opened && (
        <ListActions table={table} opened={opened} task={task} refresh={() => load(chosen)} />
      )}
      {sources && !table && <NewList sources={sources} task={task} onCreated={() => load()} />}
      <TaskStatus task={task} />
    </Stack>
  );
}
