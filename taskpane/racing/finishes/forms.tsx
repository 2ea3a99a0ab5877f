import { Button, makeStyles } from "@fluentui/react-components";
import { type ReactElement, useId, useState } from "react";
import { type BoatType, isTypesTable, readTypes } from "../../../src/finrating/boat-types/table";
import { attempt, InputError } from "../../../src/tables/input-error";
import { inNaturalOrder } from "../../../src/tables/order";
import { localName, t } from "../../../src/text/language";
import { Failure } from "../../components/failure";
import { problemAt, problemOfForm } from "../../components/field-error";
import { Form, Row, Section } from "../../components/layout";
import { TextField } from "../../components/text-field";
import { useAnswer } from "../../components/use-answer";
import { findTables, readTableCells } from "../../excel/tables";
import type { RowChange } from "./changes";
import { lateEntry, ratingColumns, takesTypes } from "./late-entry";
import type { Night } from "./night";
import { type Start, startChanges } from "./starts";

const useStyles = makeStyles({
  starts: {
    display: "grid",
    gridTemplateColumns: "repeat(auto-fit, minmax(80px, 1fr))",
    alignItems: "end",
    gap: "8px",
    // A refusal needs the whole width.
    "& > :has([role=alert])": { gridColumn: "1 / -1" },
  },
  narrow: { "& input": { width: "100%", minWidth: 0 } },
});

interface StartsProps {
  night: Night;
  starts: readonly Start[];
  takesFocus: boolean;
  onDone(changes: RowChange[]): void;
}

export function StartsForm({ night, starts, takesFocus, onDone }: StartsProps): ReactElement {
  const styles = useStyles();
  const [typed, setTyped] = useState<Record<string, string>>({});
  const [failure, setFailure] = useState<InputError>();
  const problem = problemOfForm(failure);

  function submit(): void {
    const changes = attempt(() => startChanges(night, typed));
    setFailure(changes instanceof InputError ? changes : undefined);
    if (changes instanceof InputError) return;
    setTyped({});
    onDone(changes);
  }

  return (
    <Form onSubmit={submit}>
      <div className={styles.starts}>
        {starts.map(({ name, text, isMissing }, at) => (
          <TextField
            key={name}
            size="small"
            label={name ? t`Start of ${name}` : starts.length > 1 ? t`Start of all boats` : t`Start time`}
            className={styles.narrow}
            autoFocus={takesFocus && at === 0}
            placeholder={isMissing ? t`missing` : ""}
            value={typed[name] ?? text}
            problem={problemAt(failure, name)}
            onChange={(value) => setTyped({ ...typed, [name]: value })}
          />
        ))}
      </div>
      <Row>
        <Button type="submit" size="small">{t`Set the start`}</Button>
      </Row>
      {problem && <Failure message={problem} />}
    </Form>
  );
}

interface LateEntryProps {
  night: Night;
  /** What was typed for her in the box. */
  query: string;
  onAdd(changes: RowChange[], label: string): void;
  onCancel(): void;
}

async function boatTypes(isWanted: boolean): Promise<BoatType[]> {
  const tables = isWanted ? await findTables(isTypesTable) : [];
  return (await Promise.all(tables.map((table) => readTableCells(table)))).flatMap(readTypes);
}

export function LateEntryForm({ night: { regatta }, query, onAdd, onCancel }: LateEntryProps): ReactElement {
  const classList = useId();
  const classes = inNaturalOrder(
    new Set(regatta.entries.map((entry) => entry.class).filter(Boolean)),
    String,
  );
  const isNumber = /\d/.test(query);
  const [typed, setTyped] = useState<Record<string, string>>({
    sail: isNumber ? query.toUpperCase() : "",
    boat: isNumber ? "" : query,
    class: classes.length === 1 ? classes[0] : "",
  });
  const [failure, setFailure] = useState<InputError>();
  const problem = problemOfForm(failure);
  const isLookedUp = regatta.copy ? regatta.copy.hasListings : (regatta.input.ratings?.length ?? 0) > 1;
  const types = useAnswer(boatTypes, takesTypes(regatta));

  function submit(): void {
    const entry = attempt(() => lateEntry(regatta, typed, types));
    if (entry instanceof InputError) setFailure(entry);
    else onAdd(entry.changes, entry.label);
  }

  const field = (key: string, label: string, hint?: string): ReactElement => (
    <TextField
      key={key}
      label={label}
      hint={hint}
      size="small"
      autoFocus={key === "sail"}
      list={key === "class" ? classList : undefined}
      value={typed[key] ?? ""}
      problem={problemAt(failure, key)}
      onChange={(value) => setTyped({ ...typed, [key]: value })}
    />
  );
  return (
    <div onKeyDown={({ key }) => key === "Escape" && onCancel()}>
      <Section title={t`Late entry`}>
        <Form onSubmit={submit}>
          {field("sail", t`Sail number`)}
          {field("boat", t`Boat's name`)}
          {field("class", localName("Class"), classes.join(", "))}
          <datalist id={classList}>
            {classes.map((name) => (
              <option key={name} value={name} />
            ))}
          </datalist>
          {takesTypes(regatta) && field("type", localName("Type"), t`Only if she has no certificate.`)}
          {ratingColumns(regatta).map(({ key, header, scorings, rating }) => {
            const uses = scorings.length > 0 && t`For ${scorings.join(", ")}.`;
            const blank = rating
              ? isLookedUp && key === "rating" && t`Leave it blank to look hers up.`
              : t`Any mark enters her.`;
            return field(key, header, [uses, blank].filter(Boolean).join(" "));
          })}
          {problem && <Failure message={problem} />}
          <Row>
            <Button type="submit" appearance="primary">{t`Add her`}</Button>
            <Button onClick={onCancel}>{t`Cancel`}</Button>
          </Row>
        </Form>
      </Section>
    </div>
  );
}
