import { Button, Checkbox, Text } from "@fluentui/react-components";
import { type ComponentType, type ReactElement, useMemo, useState } from "react";
import type { RegisterFiles } from "../../../src/publish/register/files";
import {
  hasOpenWorkbook,
  privateHeaders,
  registerPublication,
  usualTitle,
  WORKBOOK_FILE,
} from "../../../src/publish/register/publication";
import { boatName } from "../../../src/register/find-boat";
import { type RatedBoat, rateRegister } from "../../../src/register/rate";
import type { AnyRule } from "../../../src/register/rule";
import { matchKey } from "../../../src/tables/cells";
import { InputError } from "../../../src/tables/input-error";
import { t } from "../../../src/text/language";
import { needsAction, type Note, noteKey } from "../../../src/text/notes";
import { boatNotes } from "../../components/boat-notes";
import { ColumnTicks, type Tickable, useColumnChoice } from "../../components/column-ticks";
import { FileOffer } from "../../components/file-offer";
import { Remark, Row, Section, Stack } from "../../components/layout";
import { NoteList } from "../../components/note-list";
import { TaskStatus } from "../../components/task-status";
import { TextField } from "../../components/text-field";
import { useAnswer } from "../../components/use-answer";
import { useTask, type Work } from "../../components/use-task";
import { WorkbookOffer } from "../../components/workbook-offer";
import { keepChoice, LONGEST_PROPERTY, readChoices } from "../../excel/properties";
import { readTableCells } from "../../excel/tables";
import { today } from "../../today";
import { Caveats } from "../caveats";
import type { RegisterKind } from "../kind";
import { type OpenRegister, openRegister } from "../open-register";
import { type RatedRegister, WithRatedRegister } from "../rated-register";
import { makeFiles } from "./make-files";

interface Props {
  kind: RegisterKind;
  /** What else the officer should settle first. */
  Notice?: ComponentType<Pick<RatedRegister, "register" | "reload">>;
}

function tickables(rule: AnyRule, { cells }: OpenRegister): Tickable[] {
  return privateHeaders(rule, cells).map((header) => ({
    header,
    key: `${rule.name} ${matchKey(header) || header}`,
  }));
}

function notesToCheck(boats: readonly (RatedBoat | undefined)[]): Note[] {
  return boatNotes(
    boats.flatMap((boat) =>
      boat ? { name: boatName(boat.record), notes: boat.notes.filter(needsAction) } : [],
    ),
  );
}

async function keptTitle({ name }: AnyRule): Promise<string | undefined> {
  return (await readChoices([`${name} title`]))[0];
}

function contentsOf({ cells, settings }: OpenRegister): string {
  return JSON.stringify([cells, settings]);
}

function Publish({ kind, Notice, register, boats, reload }: Props & RatedRegister): ReactElement {
  const { rule } = kind;
  const task = useTask();
  const [typedTitle, setTypedTitle] = useState<string>();
  const kept = useAnswer(keptTitle, rule);
  const title = typedTitle ?? kept ?? usualTitle(rule);
  const [withWorkbook, setWithWorkbook] = useState(true);
  const columns = useMemo(() => tickables(rule, register), [rule, register]);
  const columnChoice = useColumnChoice(columns);
  const notes = useMemo(() => notesToCheck(boats), [boats]);
  const contents = useMemo(() => contentsOf(register), [register]);
  /** They are offered only until the register or a choice changes. */
  const [made, setMade] = useState<RegisterFiles & { contents: string; choices: number }>();
  const [choices, setChoices] = useState(0);

  /** From the sheets as they are now. A note that the user hasn't been shown stops it, once. */
  const make: Work = async () => {
    setMade(undefined);
    const fresh = await openRegister(kind, register.ref);
    await reload();
    if (!fresh) return;
    const seen = new Set(notes.map(noteKey));
    const rated = rateRegister(rule, fresh.cells, rule.readSettings(fresh.settings));
    if (!notesToCheck(rated).every((note) => seen.has(noteKey(note))))
      throw new InputError(t`There are new notes above. Read them, then publish again.`);
    const ticked = await columnChoice.tickedOf(tickables(rule, fresh));
    const publication = registerPublication(rule, fresh.cells, fresh.settings, {
      title: title.trim() || usualTitle(rule),
      day: today(),
      wanted: (header) => ticked.some((column) => column.header === header),
      shown: ticked.length > 0 ? await readTableCells(fresh.ref, "text") : undefined,
    });
    setMade({ ...(await makeFiles(publication, withWorkbook)), contents: contentsOf(fresh), choices });
    // A workbook that is read-only can still be published.
    if (typedTitle !== undefined)
      await keepChoice(`${rule.name} title`, publication.title).catch(() => undefined);
  };
  function choose(change?: () => void): void {
    change?.();
    setChoices(choices + 1);
    task.clear();
  }

  return (
    <Stack>
      <Text>{t`Make a web page for the club's site, with every boat's rating, measurements and working. Owners can try changes on it, without Scratchsheet.`}</Text>
      {Notice && <Notice register={register} reload={reload} />}
      <Caveats kind={kind} register={register} boats={boats} urgent />
      {notes.length > 0 && (
        <Section title={t`Check these notes before you publish:`}>
          <NoteList notes={notes} />
        </Section>
      )}
      <TextField
        label={t`Title`}
        value={title}
        maxLength={LONGEST_PROPERTY}
        onChange={(text) => choose(() => setTypedTitle(text))}
      />
      {columns.length > 0 && (
        <ColumnTicks
          label={t`Also publish these columns`}
          remark={t`People's names and your own columns are in no file unless you tick them.`}
          choice={columnChoice}
          onChange={() => choose()}
        />
      )}
      {hasOpenWorkbook(rule) && (
        <Checkbox
          label={t`Also make a workbook that calculates in any spreadsheet`}
          checked={withWorkbook}
          onChange={(_, { checked }) => choose(() => setWithWorkbook(checked === true))}
        />
      )}
      <Row>
        <Button
          appearance="primary"
          disabledFocusable={task.busy}
          onClick={() => task.run(t`Writing…`, make)}
        >
          {t`Make the files`}
        </Button>
      </Row>
      <TaskStatus task={task} />
      {made?.contents === contents && made.choices === choices && (
        <>
          <FileOffer file={{ name: "index", kind: "html", text: made.page }} />
          {made.workbook && (
            <WorkbookOffer name="ratings" bytes={made.workbook} task={task}>
              {t`If nothing downloads, open it in Excel and save it as ${WORKBOOK_FILE}. Put it in the same folder as the page, under just that name, so that the page's link finds it.`}
            </WorkbookOffer>
          )}
          <Remark>{t`Nothing is public until you put it on the club's site. The files don't follow the register: publish again after a change.`}</Remark>
        </>
      )}
    </Stack>
  );
}

export function PublishRegister(props: Props): ReactElement {
  return (
    <WithRatedRegister kind={props.kind}>{(rated) => <Publish {...props} {...rated} />}</WithRatedRegister>
  );
}
