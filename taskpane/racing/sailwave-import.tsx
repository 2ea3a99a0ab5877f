import { Button, Checkbox } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { planImport } from "../../src/sailwave/import";
import { holdsSailwave } from "../../src/sailwave/tables";
import { openCopy } from "../../src/scoring/regatta/copy";
import type { RegattaInput } from "../../src/scoring/regatta/open";
import type { Grid } from "../../src/tables/cells";
import { attempt, InputError } from "../../src/tables/input-error";
import { t } from "../../src/text/language";
import { readGrid } from "../../src/xlsx/files";
import { type ChosenFile, fileTitle, readFile } from "../components/chosen-file";
import { FilePicker } from "../components/file-picker";
import { Row, Section } from "../components/layout";
import { Message } from "../components/message";
import type { Task, Work } from "../components/use-task";
import { editRegatta, type OpenRegatta } from "./open-regatta";
import { reopenRegatta } from "./ratings/keep";
import { importCounts, ImportPreview } from "./sailwave-preview";
import { type ChosenSeries, readSeries } from "./sailwave-series";
import type { Reload } from "./use-regatta";

interface SailwaveImportProps {
  regatta: OpenRegatta;
  reload: Reload;
  task: Task;
  /** The one that any ratings in the file are for. */
  scoring?: string;
  /** Takes a whole series, which is no part of this regatta. */
  onSeries(series: ChosenSeries): void;
}

function looksUpRatings({ ratings = [] }: RegattaInput): boolean {
  const copy = attempt(() => openCopy(ratings));
  return copy && !(copy instanceof InputError) ? copy.hasListings : ratings.length > 0;
}

export function SailwaveImport({
  regatta,
  reload,
  task,
  scoring,
  onSeries,
}: SailwaveImportProps): ReactElement {
  const { input } = regatta;
  const [file, setFile] = useState<{ name: string; cells: Grid }>();
  const [withRatings, setWithRatings] = useState(() => !looksUpRatings(input));
  const plan = useMemo(
    () => file && attempt(() => planImport(input, file.cells, withRatings, scoring)),
    [input, file, withRatings, scoring],
  );

  async function read(chosen: ChosenFile): Promise<void> {
    const series = await readSeries(chosen);
    if (series) return onSeries(series);
    const cells = await readFile(chosen, (bytes, sheet) => readGrid(bytes, { holds: holdsSailwave, sheet }));
    await reload();
    setFile({ name: fileTitle(chosen), cells });
  }
  const write: Work = async (control) => {
    const now = await reopenRegatta(regatta);
    const fresh = planImport(now.input, file!.cells, withRatings, scoring);
    await editRegatta(now, fresh.edits, control);
    setFile(undefined);
    await reload();
    return `${t`Imported.`} ${importCounts(fresh)}`;
  };

  if (!file || !plan) {
    return (
      <Section title={t`Bring in a series or finishes`}>
        <FilePicker
          disabled={task.busy}
          hint={t`A Sailwave series (.blw) becomes a new regatta. For finishes in this one: CSV or .xlsx with RaceNo, SailNo, and Finish, Elapsed, Place or Code.`}
          onFiles={([chosen]) => task.run(t`Reading…`, () => read(chosen))}
        />
      </Section>
    );
  }
  const refused = plan instanceof InputError;
  return (
    <Section key="preview" title={t`What ${file.name} would change`} takesFocus>
      {refused ? <Message intent="error">{plan.message}</Message> : <ImportPreview plan={plan} />}
      {!refused && plan.hasRatings && (
        <Checkbox
          label={t`Score these races with the file's ratings`}
          checked={withRatings}
          onChange={(_, { checked }) => setWithRatings(checked === true)}
        />
      )}
      <Row>
        {!refused && (
          <Button
            appearance="primary"
            disabledFocusable={task.busy}
            onClick={() => task.run(t`Importing…`, write)}
          >
            {t`Import`}
          </Button>
        )}
        <Button disabledFocusable={task.busy} onClick={() => setFile(undefined)}>{t`Start over`}</Button>
      </Row>
    </Section>
  );
}
