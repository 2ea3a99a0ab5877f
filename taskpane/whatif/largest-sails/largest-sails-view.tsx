import { Button, Text } from "@fluentui/react-components";
import { type ReactElement, useEffect, useMemo, useRef, useState } from "react";
import { isTypesTable, readTypes } from "../../../src/finrating/boat-types/table";
import type { Grid } from "../../../src/tables/cells";
import { pickColumns } from "../../../src/tables/results";
import { forPublishing, t } from "../../../src/text/language";
import { isKind, type Note, placed } from "../../../src/text/notes";
import { type Largest, largestSails, largestSailsTable } from "../../../src/whatif/largest-sails";
import { messages } from "../../../src/whatif/messages";
import { Remark, Row, Section, Stack } from "../../components/layout";
import { ResultView } from "../../components/result-view";
import { TaskStatus } from "../../components/task-status";
import { useTask } from "../../components/use-task";
import { createSheets } from "../../excel/create-sheets";
import { findTables, readTableCells } from "../../excel/tables";
import { isMeasurementsTable } from "../../finrating/sail-check/sheets";
import type { SheetPlan } from "../../sheets/plan";
import { printableSheet } from "../../sheets/printable";
import { OptionChoice } from "../../components/option-choice";
import { NoteList } from "../../components/note-list";

interface Offer {
  label: string;
  lines(): Largest[];
}

async function readFirst(isWanted: Parameters<typeof findTables>[0]): Promise<Grid | undefined> {
  const [table] = await findTables(isWanted);
  return table && readTableCells(table);
}

/** The boats that have been measured, then every type of the table. */
async function readOffers(): Promise<Offer[]> {
  const [boats, types] = await Promise.all([readFirst(isMeasurementsTable), readFirst(isTypesTable)]);
  const names = new Set(types ? readTypes(types).flatMap(({ record }) => record.type ?? []) : []);
  return [
    ...(boats ? largestSails(boats, types) : []).map((lines) => ({
      label: lines[0].boat,
      lines: () => lines,
    })),
    ...[...names].map((type) => ({
      label: t`Any ${type}`,
      lines: () =>
        largestSails(
          [
            ["Boat", "Type"],
            [type, type],
          ],
          types,
        )[0],
    })),
  ];
}

function about(name: string | undefined, note: Note): Note {
  return name ? placed(note, { column: name }, (sentence) => t`${name}: ${sentence}`) : note;
}

/** The sails that have sizes, and the remarks on the rest. */
function arrange(lines: readonly Largest[]): { sails: [string, Largest[]][]; remarks: Note[] } {
  const sized = lines.filter(({ largest }) => largest !== undefined);
  return {
    sails: [...new Set(sized.map(({ sail }) => sail!))].map((sail) => [
      sail,
      sized.filter((line) => line.sail === sail),
    ]),
    remarks: lines
      .filter(({ largest }) => largest === undefined)
      .flatMap(({ sail, notes }) => notes.map((note) => about(sail, note))),
  };
}

function sheetOf(lines: readonly Largest[]): SheetPlan {
  const { sails, remarks } = arrange(lines);
  return printableSheet({
    name: t`Largest sails`,
    title: t`Largest legal sails: ${lines[0].boat}`,
    lines: [t`Lengths are in metres, and areas in m².`],
    notes: remarks,
    tables: sails.map(([heading, sizes]) => ({
      heading,
      table: pickColumns(largestSailsTable(sizes), [["Measurement, Largest, Measured, Room, Clause, Notes"]]),
    })),
  });
}

function Sails({ lines }: { lines: readonly Largest[] }): ReactElement {
  const { sails, remarks } = arrange(lines);
  return (
    <>
      <NoteList notes={remarks} />
      {sails.map(([sail, sizes]) => {
        const measured = sizes.some((size) => size.measured !== undefined);
        const shown = measured ? "Measurement, Largest, Measured, Room" : "Measurement, Largest";
        const cautions = sizes.flatMap(({ measurement, notes }) =>
          notes
            .filter((note) =>
              isKind(note, messages.genoaBattens, messages.largerUnbattened, messages.onPresentSail),
            )
            .map((note) => about(measurement, note)),
        );
        return (
          <Section key={sail} title={sail}>
            <ResultView label={sail} table={pickColumns(largestSailsTable(sizes), [[shown]])} />
            <NoteList notes={cautions} />
          </Section>
        );
      })}
    </>
  );
}

export default function LargestSailsView(): ReactElement {
  const task = useTask();
  const [offers, setOffers] = useState<Offer[]>();
  const [at, setAt] = useState(0);
  const refresh = (): void => task.read(async () => setOffers(await readOffers()));
  const start = useRef(refresh);
  useEffect(() => start.current(), []);
  const lines = useMemo(() => (offers?.[at] ?? offers?.[0])?.lines(), [offers, at]);

  function write(): void {
    task.run(t`Writing the sheet…`, async (control) => {
      const { sheets } = await createSheets([forPublishing(() => sheetOf(lines!))], control);
      return t`The sizes are on the sheet "${sheets[0]}", ready to print.`;
    });
  }

  return (
    <Stack>
      {offers?.length === 0 && (
        <Text>{t`Import the table of types under "FinRating table boats", or type her measurements under "Sail check".`}</Text>
      )}
      {offers && lines && (
        <OptionChoice
          label={t`Boat or type`}
          options={offers.map(({ label }, index) => [String(index), label])}
          value={String(at)}
          onChange={(value) => setAt(Number(value))}
        />
      )}
      <Row>
        {lines?.some(({ largest }) => largest) && (
          <Button appearance="primary" disabledFocusable={task.busy} onClick={write}>
            {t`Write a sheet to print`}
          </Button>
        )}
        <Button onClick={refresh}>{t`Refresh`}</Button>
      </Row>
      {lines && (
        <Remark>{t`Lengths are in metres, and areas in m². A negative room is over the limit.`}</Remark>
      )}
      {lines && <Sails lines={lines} />}
      <TaskStatus task={task} />
    </Stack>
  );
}
