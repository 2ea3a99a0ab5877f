import { Button } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { entriesFile, resultsFile, type SailwaveFile } from "../../src/sailwave/export";
import { readRegatta, type RegattaInput } from "../../src/scoring/regatta/open";
import { attempt, InputError } from "../../src/tables/input-error";
import { localName, t } from "../../src/text/language";
import { FileOffer, type OfferedFile } from "../components/file-offer";
import { Remark, Row, Section, Stack } from "../components/layout";
import { Message } from "../components/message";
import { OptionChoice } from "../components/option-choice";
import { TaskStatus } from "../components/task-status";
import { useTask } from "../components/use-task";
import { type Reader, useReading } from "../components/use-reading";
import { findRegattas, type FoundRegatta, type OpenRegatta } from "./open-regatta";
import { reopenRegatta } from "./ratings/keep";
import { SailwaveImport } from "./sailwave-import";
import { type ChosenSeries, SeriesPicker, SeriesPreview } from "./sailwave-series";
import { type Reload, WithRegatta } from "./use-regatta";

interface SailwaveFilesProps {
  regatta: OpenRegatta;
  reload: Reload;
  onSeries(series: ChosenSeries): void;
}

function scoringNames(input: RegattaInput): string[] {
  const regatta = attempt(() => readRegatta(input));
  return regatta instanceof InputError ? [] : regatta.scorings.map(({ name }) => name).filter(Boolean);
}

function SailwaveFiles({ regatta, reload, onSeries }: SailwaveFilesProps): ReactElement {
  const task = useTask();
  const [made, setMade] = useState<OfferedFile & SailwaveFile & { from: RegattaInput }>();
  const scorings = useMemo(() => scoringNames(regatta.input), [regatta.input]);
  const [chosen, setChosen] = useState("");
  const scoring = scorings.includes(chosen) ? chosen : scorings.at(0);

  function button(label: string, ending: string, make: typeof resultsFile): ReactElement {
    const work = async (): Promise<void> => {
      setMade(undefined);
      const { name, input } = await reopenRegatta(regatta);
      const title = [name, scoring, ending].filter(Boolean).join(" ");
      setMade({ name: title, kind: "csv", from: regatta.input, ...make(input, scoring) });
    };
    return (
      <Button disabledFocusable={task.busy} onClick={() => task.run(t`Writing…`, work)}>
        {label}
      </Button>
    );
  }

  // An import makes an earlier file out of date.
  const file = made?.from === regatta.input ? made : undefined;
  return (
    <Stack>
      {scorings.length > 1 && (
        <OptionChoice
          label={localName("Scoring")}
          hint={t`A table of finishes or entries has the ratings of one scoring.`}
          options={scorings.map((name) => [name, name])}
          value={scoring!}
          onChange={(name) => {
            setChosen(name);
            setMade(undefined);
          }}
        />
      )}
      <SailwaveImport regatta={regatta} reload={reload} task={task} scoring={scoring} onSeries={onSeries} />
      <Section title={t`Make a file for Sailwave`}>
        <Row>
          {button(t`Entries with ratings`, t`entries`, entriesFile)}
          {button(t`Results`, t`results`, resultsFile)}
        </Row>
        <Remark>{t`The entries have their ratings under the regatta's settings. The results have each race's own.`}</Remark>
      </Section>
      {file && file.warnings.length > 0 && <Message intent="warning">{file.warnings.join("\n")}</Message>}
      {file && <FileOffer file={file} />}
      <TaskStatus task={task} />
    </Stack>
  );
}

const ANY_REGATTA: Reader<FoundRegatta, FoundRegatta> = {
  findAll: findRegattas,
  open: async (found) => found,
  keyOf: ({ id }) => id,
};

/** A series needs no regatta in the workbook, but finishes do. */
function Choices({ onSeries }: Pick<SailwaveFilesProps, "onSeries">): ReactElement | null {
  const [found] = useReading(ANY_REGATTA, false);
  if (!found) return null;
  if (found.all.length === 0 && !found.failure) return <SeriesPicker onSeries={onSeries} />;
  return (
    <WithRegatta>
      {(regatta, reload) => <SailwaveFiles regatta={regatta} reload={reload} onSeries={onSeries} />}
    </WithRegatta>
  );
}

export default function SailwaveView(): ReactElement {
  const [series, setSeries] = useState<ChosenSeries>();
  if (series) return <SeriesPreview series={series} onClose={() => setSeries(undefined)} />;
  return <Choices onSeries={setSeries} />;
}
