import { Button, Field, Select, Spinner, Text } from "@fluentui/react-components";
import { Fragment, type ReactElement, type ReactNode, useMemo } from "react";
import { t } from "../../src/text/language";
import { Remark, Row } from "../components/layout";
import { TaskStatus } from "../components/task-status";
import { type Reading, ReadingStatus, type Reload, useReading } from "../components/use-reading";
import { useTask } from "../components/use-task";
import type { TableRef } from "../excel/tables";
import { DamageNotice } from "./damage-notice";
import type { RegisterKind } from "./kind";
import { NewRegister } from "./new-register";
import { findRegisters, type OpenRegister, openRegister } from "./open-register";

export { BoatPicker } from "./boat-picker";

export type { Reload };

interface Found extends Pick<Reading<TableRef, OpenRegister>, "failure" | "isEditing"> {
  tables: TableRef[];
  ref?: TableRef;
  register?: OpenRegister;
}

/** The workbook's registers and the one in use. Given a table's name, `reload` turns to that register. */
function useRegister(kind: RegisterKind): [Found | undefined, Reload] {
  const reader = useMemo(
    () => ({
      findAll: () => findRegisters(kind),
      open: (ref: TableRef) => openRegister(kind, ref),
      keyOf: ({ name }: TableRef) => name,
    }),
    [kind],
  );
  const [reading, reload] = useReading(reader);
  return [
    reading && { ...reading, tables: reading.all, ref: reading.chosen, register: reading.opened },
    reload,
  ];
}

function RegisterChoice({ found: { tables, ref }, reload }: { found: Found; reload: Reload }): ReactElement {
  return (
    <Row>
      {tables.length > 1 ? (
        <Field label={t`Register`} orientation="horizontal" size="small">
          <Select value={ref?.name} onChange={(_, { value }) => void reload(value)}>
            {tables.map(({ id, name, sheet }) => (
              <option key={id} value={name}>
                {sheet}
              </option>
            ))}
          </Select>
        </Field>
      ) : (
        ref && <Remark>{t`From the sheet "${ref.sheet}".`}</Remark>
      )}
      <Button size="small" onClick={() => void reload()}>{t`Refresh`}</Button>
    </Row>
  );
}

interface WithRegisterProps {
  kind: RegisterKind;
  children(register: OpenRegister, reload: Reload): ReactNode;
}

/** Gives a view the workbook's register, and offers to create one where there is none. */
export function WithRegister({ kind, children }: WithRegisterProps): ReactElement {
  const [found, reload] = useRegister(kind);
  const task = useTask();
  if (!found) return <Spinner size="small" label={t`Reading the register…`} />;
  const { register, failure } = found;
  return (
    <>
      {!register && !failure && (
        <>
          <Text>{t`This workbook has no ${kind.rule.name} register yet.`}</Text>
          <NewRegister kind={kind} task={task} onCreated={reload} />
          <TaskStatus task={task} />
        </>
      )}
      <RegisterChoice found={found} reload={reload} />
      <ReadingStatus {...found} opened={register} />
      {register && <DamageNotice kind={kind} register={register} reload={reload} />}
      {register && <Fragment key={register.ref.id}>{children(register, reload)}</Fragment>}
    </>
  );
}
