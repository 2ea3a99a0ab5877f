import { Button, Field, Select, Spinner, Text } from "@fluentui/react-components";
import { Fragment, type ReactElement, type ReactNode } from "react";
import { t } from "../../src/text/language";
import { Row } from "../components/layout";
import { type Reader, type Reading, ReadingStatus, type Reload, useReading } from "../components/use-reading";
import { Unwritten } from "./finishes/unwritten";
import { findRegattas, type FoundRegatta, type OpenRegatta } from "./open-regatta";
import { keptRegatta } from "./ratings/keep";
import { WaitingUpdate } from "./ratings/waiting-update";

export type { Reload };

type Found = Reading<FoundRegatta, OpenRegatta>;

export const REGATTAS: Reader<FoundRegatta, OpenRegatta> = {
  findAll: findRegattas,
  open: keptRegatta,
  keyOf: ({ id }) => id,
};

function RegattaChoice({ found: { all, chosen }, reload }: { found: Found; reload: Reload }): ReactElement {
  const label = ({ id, name, call }: FoundRegatta): string =>
    all.some((other) => other.name === name && other.id !== id) ? `${name}: ${call.sheet}` : name;
  return (
    <Row>
      {all.length > 1 ? (
        <Field label={t`Regatta`} orientation="horizontal" size="small">
          <Select value={chosen?.id} onChange={(_, { value }) => void reload(value)}>
            {all.map((each) => (
              <option key={each.id} value={each.id}>
                {label(each)}
              </option>
            ))}
          </Select>
        </Field>
      ) : (
        chosen && <Text weight="semibold">{chosen.name}</Text>
      )}
      <Button size="small" onClick={() => void reload()}>{t`Refresh`}</Button>
    </Row>
  );
}

interface WithRegattaProps<Opened> {
  /** Reads the regatta again whenever the user comes back to the pane. */
  follows?: boolean;
  /** Whether it shows the finishes that are waiting to be written, and so need not wait for them. */
  showsUnwritten?: boolean;
  children(regatta: Opened, reload: Reload): ReactNode;
}

/** Gives a view what `reader` makes of the workbook's regatta, with a choice where there are several. */
export function WithReading<Opened extends OpenRegatta>({
  reader,
  follows = false,
  showsUnwritten = false,
  children,
}: WithRegattaProps<Opened> & { reader: Reader<FoundRegatta, Opened> }): ReactElement {
  const [found, reload] = useReading(reader, follows);
  const { opened: regatta, failure } = found ?? {};
  return (
    <>
      {!showsUnwritten && <Unwritten onWritten={reload} />}
      {!found && <Spinner size="small" label={t`Reading the regatta…`} />}
      {found && !regatta && !failure && (
        <Text>{t`This workbook has no regatta yet. Go back and choose New regatta.`}</Text>
      )}
      {found && <RegattaChoice found={found} reload={reload} />}
      {found && <ReadingStatus {...found} />}
      {regatta && <Fragment key={regatta.tables.finishes.id}>{children(regatta, reload)}</Fragment>}
    </>
  );
}

/** Gives a view the workbook's regatta, under a notice of any new ratings that are waiting. */
export function WithRegatta({ children, ...options }: WithRegattaProps<OpenRegatta>): ReactElement {
  return (
    <WithReading reader={REGATTAS} {...options}>
      {(regatta, reload) => (
        <>
          <WaitingUpdate regatta={regatta} />
          {children(regatta, reload)}
        </>
      )}
    </WithReading>
  );
}
