import { Button, Link, makeStyles, Text } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import type { Texts } from "../../../src/tables/field-text";
import { localName, t } from "../../../src/text/language";
import { Remark, Row, Stack } from "../../components/layout";
import { Message } from "../../components/message";
import { PINNED } from "../../components/pinned";
import { TaskStatus } from "../../components/task-status";
import { BoatPicker } from "../boat-picker";
import type { RegisterKind } from "../kind";
import type { OpenRegister } from "../open-register";
import type { Drawings } from "./drawing";
import { FieldGroups } from "./field-groups";
import { LiveRating, rateTyped } from "./live-rating";
import { type Question, useBoatForm } from "./use-boat-form";

const useStyles = makeStyles({
  release: { fontSize: "inherit" },
  pinned: {
    ...PINNED,
    margin: "0 -16px -16px",
    "& > div": { background: "none" },
  },
});

interface BoatFormProps {
  kind: RegisterKind;
  register: OpenRegister;
  reload(): Promise<void>;
  drawings?: Drawings;
  /** What the looked-up fields will hold for a boat so typed. */
  lookUp?(texts: Texts): Texts;
  /** What her other figures make of a field. */
  asideFor?(key: string, texts: Texts): string | undefined;
}

function Ask({ question, onDismiss }: { question: Question; onDismiss(): void }): ReactElement {
  return (
    <div role="alert">
      <Stack>
        <Message intent="warning">{question.text}</Message>
        <Row>
          <Button appearance="primary" autoFocus onClick={onDismiss}>{t`Keep editing`}</Button>
          <Button onClick={question.proceed}>{question.yes}</Button>
        </Row>
      </Stack>
    </div>
  );
}

/** Enters or edits one boat of any rule's register. */
export function BoatForm({
  kind,
  drawings,
  lookUp,
  asideFor,
  register,
  reload,
}: BoatFormProps): ReactElement {
  const styles = useStyles();
  const { rule } = kind;
  const form = useBoatForm(kind, register, reload);
  const { task, question } = form;
  const texts = useMemo(() => ({ ...form.texts, ...lookUp?.(form.texts) }), [form.texts, lookUp]);
  const rated = useMemo(() => rateTyped(rule, texts, register.settings), [rule, texts, register.settings]);

  /** The warnings that name a field which has just been edited. */
  function warningsAt(key: string): ReactElement | undefined {
    const { header } = rule.fields[key];
    const named = (form.isEdited(key) ? (rated?.notes ?? []) : []).filter(
      ({ severity, values, about }) =>
        severity === "warning" && [about?.column, ...values.flat()].includes(header),
    );
    return named.length > 0 ? <>{named.map((note) => note.text()).join(" ")}</> : undefined;
  }

  const swallowing = (key: string): string | false | undefined =>
    form.isEdited(key) && rule.replacedBy(key).find((figure) => texts[figure]?.trim());

  /** Under the first of a group's edits that a figure given outright would swallow. */
  function cautionFor(key: string): ReactElement | undefined {
    const given = swallowing(key);
    const isAlike = (each: string): boolean =>
      rule.fields[each].group === rule.fields[key].group && swallowing(each) === given;
    if (!given || Object.keys(rule.fields).find(isAlike) !== key) return undefined;
    const header = localName(rule.fields[given].header);
    return (
      <>
        {t`${header} is given outright as ${texts[given]}, and is used in place of this.`}{" "}
        <Link
          as="button"
          inline
          className={styles.release}
          onClick={() => form.type(given, "")}
        >{t`Release ${header}`}</Link>
      </>
    );
  }

  return (
    <>
      <BoatPicker
        register={register}
        kind={kind}
        value={form.index}
        onChange={form.open}
        label={t`Boat to edit`}
        none={t`New boat`}
      />
      <FieldGroups
        fields={rule.fields}
        drawings={drawings}
        texts={texts}
        readOnly={task.busy}
        onChange={form.type}
        cautionFor={(key) => cautionFor(key) ?? warningsAt(key)}
        asideFor={(key) => asideFor?.(key, texts)}
      />
      <div className={styles.pinned}>
        <TaskStatus task={task} />
        {question && <Ask question={question} onDismiss={form.dismiss} />}
        <Text weight="semibold" size={200} truncate wrap={false} block>
          {texts.boat || texts.sail || t`New boat`}
        </Text>
        <LiveRating rule={rule} rated={rated}>
          <Row>
            {form.changed && <Remark>{t`Not saved`}</Remark>}
            <Button
              appearance={question ? "secondary" : "primary"}
              disabledFocusable={task.busy}
              onClick={form.save}
            >{t`Save`}</Button>
          </Row>
        </LiveRating>
      </div>
    </>
  );
}
