import { Caption1, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { type ReactElement, useEffect, useId, useRef } from "react";
import { translate } from "../../src/text/language";
import type { Job } from "../components/view";

const useStyles = makeStyles({
  card: {
    position: "relative",
    display: "grid",
    gridTemplateColumns: "auto minmax(0, 1fr)",
    alignItems: "center",
    columnGap: "12px",
    padding: "10px 12px",
    border: `1px solid ${tokens.colorNeutralStroke1}`,
    borderRadius: tokens.borderRadiusMedium,
    ":hover": { backgroundColor: tokens.colorNeutralBackground1Hover },
  },
  icon: { gridRow: "span 2", display: "flex", color: tokens.colorBrandForeground1 },
  // The button holds only the title, which is its name for speech, but reaches over the whole card.
  button: {
    ...typographyStyles.body1Strong,
    padding: 0,
    border: "none",
    background: "none",
    color: "inherit",
    textAlign: "start",
    outlineStyle: "none",
    cursor: "pointer",
    "::after": { content: '""', position: "absolute", inset: 0, borderRadius: tokens.borderRadiusMedium },
    ":focus-visible::after": { outline: `2px solid ${tokens.colorStrokeFocus2}` },
    "&[aria-disabled=true]": { color: tokens.colorNeutralForegroundDisabled, cursor: "not-allowed" },
  },
  description: { color: tokens.colorNeutralForeground3 },
});

interface JobCardProps {
  job: Job;
  takesFocus: boolean;
  locked: boolean;
  onOpen(): void;
}

export function JobCard({ job, takesFocus, locked, onOpen }: JobCardProps): ReactElement {
  const styles = useStyles();
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  // The top of the page says what needs action. Only a keyboard's user needs to see where the focus is.
  useEffect(() => {
    if (!takesFocus) return;
    window.scrollTo(0, 0);
    button.current!.focus({ preventScroll: true });
    if (button.current!.matches(":focus-visible")) button.current!.scrollIntoView({ block: "nearest" });
  }, [takesFocus]);
  const titles = job.views.map(({ title }) => translate(title));
  return (
    <div className={styles.card}>
      <span className={styles.icon}>
        <job.Icon />
      </span>
      <button
        type="button"
        data-views={JSON.stringify(titles)}
        className={styles.button}
        ref={button}
        aria-disabled={locked}
        aria-describedby={id}
        onClick={() => locked || onOpen()}
      >
        {titles[0]}
      </button>
      <Caption1 id={id} className={styles.description}>
        {translate(job.description)} {job.onlyFor && <b>{translate(job.onlyFor)}</b>}
      </Caption1>
    </div>
  );
}
