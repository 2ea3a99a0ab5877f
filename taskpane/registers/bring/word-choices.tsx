import { Field, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { LEAVE_BLANK } from "../../../src/register/matching/memory";
import type { Word } from "../../../src/register/matching/words";
import type { Fields } from "../../../src/tables/fields";
import { localName, t, translate } from "../../../src/text/language";
import { Remark, Section } from "../../components/layout";
import { useFirst } from "../../components/use-first";
import { FULL_WIDTH } from "./match-row";

/** No field has this choice. */
const AS_IT_IS = "(as it is)";

interface WordChoicesProps {
  words: readonly Word[];
  fields: Fields;
  onChange(word: Word): void;
}

function warningFor({ choice, by }: Word): string | undefined {
  if (choice === undefined) return t`Until this has a meaning, these boats get no rating.`;
  return by === "suggestion" ? t`This is a guess. Please check it.` : undefined;
}

/** A drop-down for each of the user's own words, which holds for its whole column. */
export function WordChoices({ words, fields, onChange }: WordChoicesProps): ReactElement | null {
  const [shown, more] = useFirst(words, 20);
  if (words.length === 0) return null;
  return (
    <Section title={t`Your own words`}>
      <Remark>{t`Say once what each word means. It holds for the whole column, and is remembered.`}</Remark>
      {shown.map((word) => {
        const { key, text, count, choice, by } = word;
        const warning = warningFor(word);
        return (
          <Field
            key={`${key} ${text}`}
            size="small"
            label={`${localName(fields[key].header)}: ${text.slice(0, 60)}`}
            hint={by === "memory" ? t`Boats: ${count}. Remembered from last time.` : t`Boats: ${count}.`}
            validationState={warning ? "warning" : "none"}
            validationMessage={warning && { children: warning, role: undefined }}
          >
            <Select
              select={FULL_WIDTH}
              value={choice ?? AS_IT_IS}
              onChange={(_, { value }) =>
                onChange({ ...word, choice: value === AS_IT_IS ? undefined : value })
              }
            >
              <option value={AS_IT_IS}>{t`Carry over as it is`}</option>
              {fields[key].choices?.map((each) => (
                <option key={each} value={each}>
                  {localName(each)}
                </option>
              ))}
              <option value="">{translate(LEAVE_BLANK)}</option>
            </Select>
          </Field>
        );
      })}
      {more}
    </Section>
  );
}
