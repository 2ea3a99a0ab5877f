import { Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useEffect, useRef } from "react";
import { t } from "../../../src/text/language";
import { outcomeOf } from "../../../src/whatif/form/outcome";
import type { Subject } from "../../../src/whatif/profile";
import type { Trial } from "../../../src/whatif/subject";
import { PINNED } from "../../components/pinned";
import { NoteList } from "../../components/note-list";

const useStyles = makeStyles({
  // Pinned to the bottom, it grows upwards and never moves the slider that is being dragged.
  pinned: {
    ...PINNED,
    marginInline: "-16px",
    fontVariantNumeric: "tabular-nums",
  },
  top: { display: "flex", alignItems: "start", justifyContent: "space-between", columnGap: "8px" },
  figure: typographyStyles.subtitle1,
  cost: { fontWeight: tokens.fontWeightSemibold },
  details: {
    ...typographyStyles.caption1,
    maxHeight: "20vh",
    overflowY: "auto",
    ":empty": { display: "none" },
  },
  steps: {
    width: "100%",
    borderCollapse: "collapse",
    "& tr": { borderTop: `1px solid ${tokens.colorNeutralStroke2}`, verticalAlign: "top" },
    "& th": { padding: "2px 8px 2px 0", textAlign: "start", fontWeight: tokens.fontWeightRegular },
    "& td": { padding: "2px 0", textAlign: "end" },
  },
  unbroken: { whiteSpace: "nowrap" },
});

/** Keeps whatever gets the focus from scrolling in behind the panel. */
function keepClearOf(panel: HTMLElement): () => void {
  const { style } = document.documentElement;
  const observer = new ResizeObserver(() => (style.scrollPaddingBottom = `${panel.offsetHeight + 32}px`));
  observer.observe(panel);
  return () => {
    observer.disconnect();
    style.scrollPaddingBottom = "";
  };
}

interface Props {
  subject: Subject;
  tried: Trial;
  /** Undefined while there is nothing to reset. */
  onReset?(): void;
  /** Shown above the rating. */
  children: ReactNode;
}

/** Always in view: the rating before and after, the cost, the fresh notes and the steps that moved. */
export function Outcome({ subject, tried, onReset, children }: Props): ReactElement {
  const styles = useStyles();
  const panel = useRef<HTMLDivElement>(null);
  useEffect(() => keepClearOf(panel.current!), []);
  const {
    ratings: [rating, ...otherRatings],
    cost,
    notes,
    steps,
  } = outcomeOf(subject, tried);
  return (
    <div ref={panel} className={styles.pinned}>
      {children}
      <div className={styles.top}>
        <div role="group" aria-label={t`Rating before and after`} aria-live="polite" aria-atomic>
          <div>
            {rating.name} <span className={styles.figure}>{rating.movement}</span>
          </div>
          {otherRatings.map((other) => (
            <div key={other.name}>{`${other.name} ${other.movement}`}</div>
          ))}
          <div className={styles.cost}>{cost}</div>
        </div>
        <Button size="small" disabledFocusable={!onReset} onClick={onReset}>{t`Reset`}</Button>
      </div>
      <div className={styles.details} role="group" aria-label={t`Notes and steps`} tabIndex={0}>
        <NoteList notes={notes} />
        {steps.length > 0 && (
          <table className={styles.steps} aria-label={t`Steps that moved`}>
            <tbody>
              {steps.map((step) => (
                <tr key={step.header}>
                  <th scope="row" title={`${step.header}, ${step.clause}`}>
                    {step.label}
                  </th>
                  <td className={step.decimals === undefined ? undefined : styles.unbroken}>
                    {step.movement} {step.after[0] !== undefined && step.unit}
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        )}
      </div>
    </div>
  );
}
