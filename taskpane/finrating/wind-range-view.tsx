import { Field, Radio, RadioGroup } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { WIND_RANGE_FIELDS, type WindRange, windRange } from "../../src/finrating/wind-range";
import { readField } from "../../src/tables/fields";
import { attempt, InputError } from "../../src/tables/input-error";
import type { Unit } from "../../src/tables/units";
import { phrase, t, translate } from "../../src/text/language";
import { atField, problemAt } from "../components/field-error";
import { Remark, Stack } from "../components/layout";
import { Message } from "../components/message";
import { TextField } from "../components/text-field";

const VERDICTS = {
  base: phrase("The base FinRating applies."),
  light: phrase("The light-wind FinRating applies."),
  heavy: phrase("The heavy-wind FinRating applies."),
};

/** Nothing until both winds are typed. */
function rangeOf(lowestText: string, highestText: string, unit: Unit): WindRange | undefined {
  const lowest = atField("lowest", () => readField(WIND_RANGE_FIELDS.lowest, lowestText, { unit }));
  const highest = atField("highest", () => readField(WIND_RANGE_FIELDS.highest, highestText, { unit }));
  return lowest === undefined || highest === undefined
    ? undefined
    : atField("highest", () => windRange(lowest, highest));
}

export default function WindRangeView(): ReactElement {
  const [unit, setUnit] = useState<Unit>("kt");
  const [lowest, setLowest] = useState("");
  const [highest, setHighest] = useState("");
  const range = attempt(() => rangeOf(lowest, highest, unit));
  return (
    <Stack>
      <Field label={t`Unit`}>
        <RadioGroup layout="horizontal" value={unit} onChange={(_, { value }) => setUnit(value as Unit)}>
          <Radio value="kt" label={t`Knots`} />
          <Radio value="m/s" label="m/s" />
        </RadioGroup>
      </Field>
      <TextField
        label={t`Lowest wind`}
        inputMode="decimal"
        contentAfter={unit}
        value={lowest}
        problem={problemAt(range, "lowest")}
        onChange={setLowest}
      />
      <TextField
        label={t`Highest wind`}
        inputMode="decimal"
        contentAfter={unit}
        value={highest}
        problem={problemAt(range, "highest")}
        onChange={setHighest}
      />
      <div role="status">
        {range && !(range instanceof InputError) && (
          <Message intent="success">
            <strong>{translate(VERDICTS[range.wind])}</strong> {range.reason}
          </Message>
        )}
      </div>
      <Remark>{t`The light and heavy numbers may be used only if the sailing instructions say so. Announce the range before each start.`}</Remark>
    </Stack>
  );
}
