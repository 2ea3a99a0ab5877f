import type { ReactElement } from "react";
import type { Found } from "../../src/orc/certificate";
import { t } from "../../src/text/language";
import { Section } from "../components/layout";
import { Message } from "../components/message";
import { ResultView } from "../components/result-view";

export function Warnings({ warnings }: Pick<Found, "warnings">): ReactElement | null {
  if (warnings.length === 0) return null;
  return <Message intent="warning">{warnings.map((note) => note.text()).join("\n")}</Message>;
}

export function Skipped({ skipped }: Pick<Found, "skipped">): ReactElement | null {
  if (skipped.length === 0) return null;
  const columns = [{ header: t`Boat` }, { header: t`Reason` }];
  return (
    <Section title={t`Skipped (${skipped.length})`}>
      <ResultView
        label={t`Skipped`}
        table={{ columns, rows: skipped.map(({ name, reason }) => [name, reason.text()]) }}
      />
    </Section>
  );
}
