import { Button } from "@fluentui/react-components";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { METHODS, methodNamed } from "../../src/scoring/methods/list";
import { InputError } from "../../src/tables/input-error";
import { localName, t } from "../../src/text/language";
import { FieldError } from "../components/field-error";
import { Remark, Row, Section, Stack } from "../components/layout";
import { OptionChoice } from "../components/option-choice";
import { TaskStatus } from "../components/task-status";
import { TextField } from "../components/text-field";
import { type TaskControl, useTask } from "../components/use-task";
import { createSheets } from "../excel/create-sheets";
import { BoatChecklist } from "../registers/boat-checklist";
import { regattaSheets } from "./regatta-sheets";
import type { NewRegatta } from "./sheet-parts";
import { emptyRegatta, sampleOffer } from "./new-regatta";
import { enteredOnce, type EntryCells, offeredEntries } from "./offered-entries";
import { findRatingSources, type RatingSource } from "./ratings/sources";

const TYPED_METHODS = METHODS.filter(({ needsCertificates }) => !needsCertificates);

interface Chosen {
  /** Undefined where the ratings will be typed. */
  source?: RatingSource;
  offered: Map<string, EntryCells>;
}

async function create(regatta: NewRegatta, control: TaskControl): Promise<string> {
  const [entries, races, finishes] = (await createSheets(regattaSheets(regatta), control)).sheets;
  return t`The regatta is ready. Check the boats on "${entries}", then type each start on "${races}" and the times on "${finishes}".`;
}

export default function NewRegattaView(): ReactElement {
  const task = useTask();
  const [name, setName] = useState("");
  const [sources, setSources] = useState<RatingSource[]>([]);
  const [chosen, setChosen] = useState<Chosen>();
  const [method, setMethod] = useState(METHODS[0]);
  const [ticked, setTicked] = useState<ReadonlySet<string>>(new Set());

  function choose(label?: string): void {
    task.read(async () => {
      const found = await findRatingSources();
      const source = label === "" ? undefined : (found.find((each) => each.label === label) ?? found.at(0));
      setSources(found);
      setChosen({ source, offered: new Map() });
      setMethod((source?.methods ?? TYPED_METHODS)[0]);
      const offered = offeredEntries((await source?.open())?.ratingsOn({}) ?? []);
      setChosen({ source, offered });
      setTicked(new Set(source?.isEntryList ? offered.keys() : []));
    });
  }
  const start = useRef(choose);
  useEffect(() => start.current(), []);

  if (!chosen) return <TaskStatus task={task} />;
  const { source, offered } = chosen;
  const wanted = [...offered].filter(([label]) => ticked.has(label)).map(([, cells]) => cells);
  const entries = enteredOnce(wanted);

  function createHers(): void {
    task.run(t`Creating the regatta…`, async (control) => {
      if (!name.trim()) throw new FieldError("name", t`Give the regatta a name.`);
      const from = source && {
        reference: `${source.table.name}[#All]`,
        ratings: (await source.open()).ratingsOn({}),
      };
      const found = offeredEntries(from?.ratings ?? []);
      if (source?.isEntryList && offered.size === 0 && found.size > 0) {
        setChosen({ source, offered: found });
        setTicked(new Set(found.keys()));
        throw new InputError(
          t`The list can be read now. Check its boats above, and create the regatta again.`,
        );
      }
      return create(emptyRegatta(name.trim(), method, entries, from), control);
    });
  }

  return (
    <Stack>
      <TextField
        label={t`Name of the regatta`}
        value={name}
        problem={name.trim() ? undefined : task.problemAt("name")}
        onChange={setName}
      />
      <OptionChoice
        label={t`Ratings`}
        hint={
          sources.length > 0 ? undefined : t`Import certificates or create a register to use its ratings.`
        }
        options={[
          ...sources.map(({ label }) => [label, label] as const),
          ["", t`I will type them in the entries`],
        ]}
        value={source?.label ?? ""}
        onChange={choose}
      />
      <OptionChoice
        label={t`Method`}
        hint={t`Any race can have a method of its own.`}
        options={(source?.methods ?? TYPED_METHODS).map((each) => [each.name, localName(each.name)])}
        value={method.name}
        onChange={(value) => setMethod(methodNamed(value)!)}
      />
      {offered.size > 0 && (
        <Section title={t`Boats entered (${entries.length})`}>
          <BoatChecklist boats={[...offered.keys()]} ticked={ticked} onChange={setTicked} />
          {entries.length < wanted.length && (
            <Remark>{t`A boat that is ticked twice is entered with her standard certificate.`}</Remark>
          )}
        </Section>
      )}
      <Row>
        <Button appearance="primary" disabledFocusable={task.busy} onClick={createHers}>
          {t`Create the regatta`}
        </Button>
      </Row>
      <Section title={t`Just looking?`}>
        <Remark>{t`The sample has made-up boats and finishes, on sheets of its own.`}</Remark>
        <Row>
          <Button
            disabledFocusable={task.busy}
            onClick={() =>
              task.run(t`Creating the regatta…`, (control) => create(sampleOffer(method), control))
            }
          >
            {t`Create a sample regatta`}
          </Button>
        </Row>
      </Section>
      <TaskStatus task={task} />
    </Stack>
  );
}
