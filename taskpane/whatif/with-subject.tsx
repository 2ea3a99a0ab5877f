import { Radio, RadioGroup, Spinner } from "@fluentui/react-components";
import { Fragment, type ReactElement, type ReactNode, useEffect, useMemo, useState } from "react";
import { boatFinder } from "../../src/register/find-boat";
import { attempt, InputError } from "../../src/tables/input-error";
import { readTable } from "../../src/tables/read-table";
import { t } from "../../src/text/language";
import { caveatsOf } from "../../src/whatif/caveats";
import { openSubject } from "../../src/whatif/open-subject";
import type { Subject } from "../../src/whatif/profile";
import { Stack } from "../components/layout";
import { Message } from "../components/message";
import { NoteList } from "../components/note-list";
import type { RegisterKind } from "../registers/kind";
import { findRegisters, type OpenRegister } from "../registers/open-register";
import { BoatPicker, WithRegister } from "../registers/use-register";
import { KINDS } from "./kinds";

export interface OpenSubject {
  subject: Subject;
  kind: RegisterKind;
  register: OpenRegister;
  /** The name or sail number by which a formula finds her. */
  boatCell: string;
}

interface Props {
  children(open: OpenSubject): ReactNode;
}

interface Chosen {
  index: number;
  names: string;
}

/** An owner goes from view to view with one boat. */
const remembered: { kind?: RegisterKind; boats: Map<string, Chosen | undefined> } = { boats: new Map() };

/** Each boat of a register, by her row and by her name and sail number. */
function boatsIn({ cells }: OpenRegister, { rule }: RegisterKind): Chosen[] {
  const { boat, sail } = rule.fields;
  return readTable(cells, { boat, sail }).rows.map(({ index, record }) => ({
    index,
    names: JSON.stringify([record.boat, record.sail]),
  }));
}

/** The boat that the next what-if starts with. */
export function rememberBoat(
  kind: RegisterKind,
  register: OpenRegister,
  row: number | undefined,
): Chosen | undefined {
  const boat = boatsIn(register, kind).find(({ index }) => index === row);
  remembered.kind = kind;
  remembered.boats.set(register.ref.id, boat);
  return boat;
}

/** The register may have been sorted since she was chosen. */
function rowOf(chosen: Chosen | undefined, boats: Chosen[]): number | undefined {
  const namesakes = boats.filter(({ names }) => names === chosen?.names);
  return (namesakes.find(({ index }) => index === chosen?.index) ?? namesakes[0])?.index;
}

function nameFor({ cells }: OpenRegister, { profile, record }: Subject, index: number): string {
  const { boat, sail } = profile.rule.fields;
  const find = boatFinder(readTable(cells, { boat, sail }).rows);
  const names = [record.boat, record.sail].filter((name) => name !== undefined).map(String);
  return names.find((name) => attempt(() => find(name).index) === index) ?? names[0] ?? "";
}

function WithBoat({
  kind,
  register,
  children,
}: Props & Pick<OpenSubject, "kind" | "register">): ReactElement {
  const [chosen, setChosen] = useState(remembered.boats.get(register.ref.id));
  const boats = useMemo(() => boatsIn(register, kind), [register, kind]);
  const index = rowOf(chosen, boats);
  const open = useMemo(() => {
    if (index === undefined) return undefined;
    return attempt((): OpenSubject => {
      const subject = openSubject(register.cells, { index }, register.settings);
      return { subject, kind, register, boatCell: nameFor(register, subject, index) };
    });
  }, [kind, register, index]);

  return (
    <>
      <BoatPicker
        kind={kind}
        register={register}
        value={index}
        onChange={(row) => setChosen(rememberBoat(kind, register, row))}
      />
      {open instanceof InputError && <Message intent="error">{open.message}</Message>}
      {open && !(open instanceof InputError) && (
        <Fragment key={`${chosen?.index} ${chosen?.names}`}>
          <NoteList notes={caveatsOf(open.subject)} />
          {children(open)}
        </Fragment>
      )}
    </>
  );
}

async function kindInWorkbook(): Promise<RegisterKind> {
  // If the workbook can't be read, the register's own view says why.
  const found = await Promise.all(KINDS.map((kind) => findRegisters(kind).catch(() => [])));
  return KINDS.find((_, at) => found[at].length > 0) ?? KINDS[0];
}

/** Lets the owner pick a rule, a register and a boat, and gives a view that boat as she is rated today. */
export function WithSubject({ children }: Props): ReactElement {
  const [kind, setKind] = useState(remembered.kind);
  useEffect(() => void kindInWorkbook().then((found) => setKind((chosen) => chosen ?? found)), []);
  if (!kind) return <Spinner size="small" label={t`Reading the register…`} />;
  return (
    <Stack>
      <RadioGroup
        layout="horizontal"
        aria-label={t`Rule`}
        value={kind.rule.name}
        onChange={(_, { value }) =>
          setKind((remembered.kind = KINDS.find(({ rule }) => rule.name === value)))
        }
      >
        {KINDS.map(({ rule }) => (
          <Radio key={rule.name} value={rule.name} label={rule.name} />
        ))}
      </RadioGroup>
      <WithRegister key={kind.rule.name} kind={kind}>
        {(register) => (
          <WithBoat kind={kind} register={register}>
            {children}
          </WithBoat>
        )}
      </WithRegister>
    </Stack>
  );
}
