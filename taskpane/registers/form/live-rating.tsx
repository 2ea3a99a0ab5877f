import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { type ReactElement, type ReactNode } from "react";
import { rateCells } from "../../../src/register/rate";
import type { AnyRule } from "../../../src/register/rule";
import { notesAlone } from "../../../src/register/tables";
import type { Grid } from "../../../src/tables/cells";
import { display } from "../../../src/tables/display";
import { attempt, InputError } from "../../../src/tables/input-error";
import { localHeading } from "../../../src/tables/headings";
import { type Texts } from "../../../src/tables/field-text";
import { t } from "../../../src/text/language";
import { distinct, type Note, worstFirst } from "../../../src/text/notes";
import { NoteLine } from "../../components/note-list";

const useStyles = makeStyles({
  row: {
    display: "flex",
    flexWrap: "wrap",
    alignItems: "center",
    justifyContent: "space-between",
    gap: "8px",
  },
  ratings: { display: "flex", flexWrap: "wrap", columnGap: "12px" },
  figure: { ...typographyStyles.subtitle1, fontVariantNumeric: "tabular-nums" },
  // Its height is fixed, so that the form stays still while notes come and go.
  notes: {
    ...typographyStyles.caption1,
    height: "56px",
    margin: 0,
    padding: 0,
    listStyleType: "none",
    overflowY: "auto",
    color: tokens.colorNeutralForeground2,
  },
});

interface Rated {
  result?: unknown;
  notes: readonly Note[];
}

export function rateTyped(rule: AnyRule, texts: Texts, settingsGrid: Grid): Rated | undefined {
  if (!Object.values(texts).some(Boolean)) return undefined;
  const outcome = attempt(() => {
    const settings = rule.readSettings(settingsGrid);
    const boat = rateCells(rule, texts, settings);
    return { result: boat.result, notes: worstFirst(distinct(notesAlone(rule, settings, boat))) };
  });
  return outcome instanceof InputError ? { notes: [outcome.note] } : outcome;
}

interface LiveRatingProps {
  rule: AnyRule;
  /** Undefined while nothing is typed. */
  rated?: Rated;
  /** Shown beside the rating. */
  children: ReactNode;
}

/** The rating and notes of the boat as she is typed. */
export function LiveRating({ rule, rated, children }: LiveRatingProps): ReactElement {
  const styles = useStyles();
  const { result, notes } = rated ?? {};
  const steps = rule.steps.filter(({ header }) => rule.ratings.includes(header));
  return (
    <>
      <div className={styles.row}>
        <div className={styles.ratings} role="group" aria-label={t`Rating`} aria-live="polite" aria-atomic>
          {steps.map(({ header, format, value }) => (
            <span key={header}>
              {localHeading(header)}{" "}
              <span className={styles.figure}>
                {display((result ? value(result) : undefined) ?? "–", format)}
              </span>
            </span>
          ))}
        </div>
        {children}
      </div>
      <ul className={styles.notes} aria-label={t`Notes`} tabIndex={0}>
        {notes?.map((note, at) => (
          <li key={at}>
            <NoteLine severity={note.severity}>{note.text()}</NoteLine>
          </li>
        )) ?? <li>{t`The rating appears here as you type.`}</li>}
      </ul>
    </>
  );
}
