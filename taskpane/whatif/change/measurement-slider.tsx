import { Input, Label, makeStyles, Slider, tokens, typographyStyles } from "@fluentui/react-components";
import { type ReactElement, useId, useState } from "react";
import { round } from "../../../src/maths/rounding";
import { t, translate } from "../../../src/text/language";
import { type FormInput, numberText } from "../../../src/whatif/form/form";
import type { Measurement } from "../../../src/whatif/measurements";

/** A slider reaches this share of the measurement to either side, and at least this many steps. */
const REACH = 0.3;
const LEAST_STEPS = 20;

const useStyles = makeStyles({
  frame: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) 96px",
    alignItems: "center",
    columnGap: "8px",
  },
  input: { "& input": { textAlign: "end" } },
  was: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground3, textAlign: "end" },
  // A tick for each of hundreds of steps would hide the rail.
  rail: { "::before": { display: "none" } },
  problem: { ...typographyStyles.caption1, gridColumn: "1 / -1", color: tokens.colorPaletteRedForeground1 },
});

type Props = FormInput & FormInput["number"] & { onChange(text: string | undefined): void };

function reachOf({ value, step, decimals, min, max, field }: Measurement): number[] {
  const reach = Math.max(REACH * Math.abs(value), (field.whole ? 4 : LEAST_STEPS) * step);
  const lowest = Math.ceil(round(min / step, 6)) * step;
  return [Math.max(lowest, value - reach), Math.min(max, value + reach)].map((end) => round(end, decimals));
}

/** A number to type and, if she has the measurement, to slide. */
export function MeasurementSlider({
  measurement,
  value,
  label,
  own,
  typed,
  text,
  problem,
  onChange,
}: Props): ReactElement {
  const styles = useStyles();
  const id = useId();
  const { field, unit, step, decimals } = measurement;
  const written = (number: number): string => numberText(number, decimals);
  const hasOwnUnit = /[^\d\s.,+-]/.test(text);

  // A typed value stretches the slider. It never shrinks, or its thumb would run from the pointer.
  const [[min, max], setEnds] = useState(() => reachOf(measurement));
  const onStep = round(value, decimals);
  if (value && (onStep < min || onStep > max)) setEnds([Math.min(min, onStep), Math.max(max, onStep)]);

  return (
    <div className={styles.frame}>
      <Label htmlFor={id} size="small" title={translate(field.help)}>
        {label}
      </Label>
      <Input
        id={id}
        className={styles.input}
        size="small"
        autoComplete="off"
        value={text}
        placeholder={own}
        contentAfter={unit && !hasOwnUnit ? <span className={styles.was}>{unit}</span> : undefined}
        aria-invalid={!!problem}
        aria-describedby={problem && `${id}-problem`}
        onChange={(_, data) => onChange(data.value)}
        onBlur={() => (typed?.trim() === "" || typed === own) && onChange(undefined)}
      />
      {own && (
        <Slider
          rail={{ className: styles.rail }}
          size="small"
          aria-label={label}
          {...{ min, max, step, value }}
          onChange={(_, slid) => onChange(written(slid.value) === own ? undefined : written(slid.value))}
        />
      )}
      {own && <span className={styles.was}>{text !== own && t`was ${own}`}</span>}
      {problem && (
        <span id={`${id}-problem`} className={styles.problem}>
          {problem}
        </span>
      )}
    </div>
  );
}
