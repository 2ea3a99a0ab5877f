// A whole Sailwave series: choosing its file, seeing how it compares, and making it a regatta.
import { Button, Text } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { isBlw, type OpenedSeries, openSailwave } from "../../src/sailwave/blw/open";
import { InputError } from "../../src/tables/input-error";
import type { ResultTable } from "../../src/tables/results";
import { localName, t } from "../../src/text/language";
import { needsAction } from "../../src/text/notes";
import { type ChosenFile, readFile } from "../components/chosen-file";
import { FieldError } from "../components/field-error";
import { FilePicker } from "../components/file-picker";
import { Remark, Row, Section, Stack } from "../components/layout";
import { Message } from "../components/message";
import { NoteList } from "../components/note-list";
import { ResultView } from "../components/result-view";
import { TaskStatus } from "../components/task-status";
import { TextField } from "../components/text-field";
import { useTask, type Work } from "../components/use-task";
import { createSheets } from "../excel/create-sheets";
import { withCopy } from "./new-regatta";
import { regattaSheets } from "./regatta-sheets";

export interface ChosenSeries extends OpenedSeries {
  fileName: string;
}

/** Undefined for a file of another kind. */
export function readSeries(chosen: ChosenFile): Promise<ChosenSeries | undefined> {
  const fileName = chosen.file.name;
  return readFile(chosen, async (bytes) =>
    isBlw(bytes, fileName) ? { ...openSailwave(bytes), fileName } : undefined,
  );
}

/** For a workbook that has no regatta. */
export function SeriesPicker({ onSeries }: { onSeries(series: ChosenSeries): void }): ReactElement {
  const task = useTask();
  async function read(chosen: ChosenFile): Promise<void> {
    const series = await readSeries(chosen);
    if (!series)
      throw new InputError(
        t`This is not a Sailwave series (.blw). To bring in a table of finishes, first go back and choose New regatta.`,
      );
    onSeries(series);
  }
  return (
    <Section title={t`Bring in a series`}>
      <FilePicker
        disabled={task.busy}
        hint={t`A Sailwave series (.blw) becomes a new regatta. You see how it compares before anything is written.`}
        onFiles={([chosen]) => task.run(t`Reading…`, () => read(chosen))}
      />
      <TaskStatus task={task} />
    </Section>
  );
}

function fleetsTable({ fleets }: OpenedSeries): ResultTable {
  return {
    columns: [
      { header: t`Fleet`, format: "text" },
      { header: t`Method`, format: "text" },
      { header: t`Boats` },
      { header: t`As in Sailwave` },
    ],
    rows: fleets.map(({ name, method, boats, compared, same }) => [
      name || t`All boats`,
      localName(method),
      boats,
      compared > 0 ? same : "–",
    ]),
  };
}

export function SeriesPreview({ series, onClose }: { series: ChosenSeries; onClose(): void }): ReactElement {
  const { fileName, input, verdict, differences, notes, fleets, counts } = series;
  const task = useTask();
  const [name, setName] = useState(series.name || fileName.replace(/\.blw$/i, ""));
  const isCreated = task.state.phase === "done";
  const isCompared = fleets.some(({ compared }) => compared > 0);

  const create: Work = async (control) => {
    if (!name.trim()) throw new FieldError("name", t`Give the regatta a name.`);
    await createSheets(regattaSheets({ name: name.trim(), input: withCopy(input) }), control);
    return t`The regatta is ready. Look at its sheet Standings, then go back and choose Enter finishes for the next race.`;
  };

  return (
    <Stack>
      <Section title={t`What is in ${fileName}`} takesFocus>
        <Text>{t`Boats: ${counts.boats}. Races sailed: ${counts.sailed}.`}</Text>
        <Message intent={needsAction(verdict) ? "warning" : isCompared ? "success" : "info"}>
          {verdict.text()}
        </Message>
        <ResultView label={t`Fleets`} table={fleetsTable(series)} />
        <NoteList notes={notes} />
      </Section>
      {differences.length > 0 && (
        <Section title={t`What differs from Sailwave`}>
          <NoteList notes={differences} label={t`What differs from Sailwave`} />
        </Section>
      )}
      {!isCreated && (
        <>
          <TextField
            label={t`Name of the regatta`}
            value={name}
            problem={name.trim() ? undefined : task.problemAt("name")}
            onChange={setName}
          />
          <Remark>{t`It gets sheets of its own. Nothing else in the workbook changes.`}</Remark>
        </>
      )}
      <Row>
        {!isCreated && (
          <Button
            appearance="primary"
            disabledFocusable={task.busy}
            onClick={() => task.run(t`Creating the regatta…`, create)}
          >
            {t`Create the regatta`}
          </Button>
        )}
        <Button disabledFocusable={task.busy} onClick={onClose}>
          {isCreated ? t`Choose another file` : t`Start over`}
        </Button>
      </Row>
      <TaskStatus task={task} />
    </Stack>
  );
}
