import { Field, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { BoatRows, LoneKind } from "../../../src/register/matching/boat-rows";
import { rowName, type Source } from "../../../src/register/matching/source";
import { t } from "../../../src/text/language";
import { Section } from "../../components/layout";
import { useFirst } from "../../components/use-first";
import { FULL_WIDTH } from "./match-row";

interface LoneRowsProps extends Pick<BoatRows, "doubtful"> {
  source: Source;
  onChange(row: number, kind: LoneKind): void;
}

/** A name alone may be a heading or a boat, and only the user knows for sure. */
export function LoneRows({ source, doubtful, onChange }: LoneRowsProps): ReactElement | null {
  const [shown, more] = useFirst(doubtful, 10);
  if (doubtful.length === 0) return null;
  return (
    <Section title={t`A boat or a heading?`}>
      {shown.map(({ row, text, kind }) => (
        <Field key={row} size="small" label={`${rowName(source, row)}: ${text.slice(0, 60)}`}>
          <Select
            select={FULL_WIDTH}
            value={kind}
            onChange={(_, { value }) => onChange(row, value as LoneKind)}
          >
            <option value="heading">{t`A heading: it becomes the Division`}</option>
            <option value="boat">{t`A boat without measurements`}</option>
            <option value="remark">{t`A remark or a footnote`}</option>
          </Select>
        </Field>
      ))}
      {more}
    </Section>
  );
}
