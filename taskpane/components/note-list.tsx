import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { ErrorCircle16Filled, Info16Regular, Warning16Filled } from "@fluentui/react-icons";
import type { ReactElement, ReactNode } from "react";
import { t } from "../../src/text/language";
import { distinct, needsAction, type Note, type Severity, worstFirst } from "../../src/text/notes";
import { useFirst } from "./use-first";

const boxed = { padding: "4px 8px", borderRadius: tokens.borderRadiusMedium } as const;

const useStyles = makeStyles({
  list: { display: "flex", flexDirection: "column", rowGap: "4px", margin: 0, padding: 0, listStyle: "none" },
  line: { ...typographyStyles.caption1, display: "flex", columnGap: "6px", "& svg": { flexShrink: 0 } },
  text: { minWidth: 0, overflowWrap: "anywhere" },
  fault: {
    ...boxed,
    backgroundColor: tokens.colorStatusDangerBackground1,
    "& svg": { color: tokens.colorStatusDangerForeground1 },
  },
  warning: {
    ...boxed,
    backgroundColor: tokens.colorStatusWarningBackground1,
    "& svg": { color: tokens.colorStatusWarningForeground3 },
  },
  information: { color: tokens.colorNeutralForeground3 },
});

const ICONS = { fault: ErrorCircle16Filled, warning: Warning16Filled, information: Info16Regular };
/** This many notes are shown before "Show more", and beyond them every one that needs action, up to the most. */
const SHOWN = { least: 5, most: 50 };

/** One note's words, with the sign and the colour of its severity. */
export function NoteLine({ severity, children }: { severity: Severity; children: ReactNode }): ReactElement {
  const styles = useStyles();
  const Icon = ICONS[severity];
  const label = { fault: t`Fault`, warning: t`Warning`, information: t`Information` }[severity];
  return (
    <div className={mergeClasses(styles.line, styles[severity])}>
      <Icon role="img" aria-label={label} aria-hidden={false} />
      <span className={styles.text}>{children}</span>
    </div>
  );
}

/** Each note once, the worst first. Without notes it shows nothing. */
export function NoteList({ notes, label }: { notes: readonly Note[]; label?: string }): ReactElement | null {
  const styles = useStyles();
  const all = worstFirst(distinct(notes));
  const urgent = all.filter(needsAction).length;
  const [shown, more] = useFirst(all, Math.min(SHOWN.most, Math.max(SHOWN.least, urgent)));
  if (all.length === 0) return null;
  return (
    <>
      <ul className={styles.list} aria-label={label ?? t`Notes`}>
        {shown.map((note, at) => (
          <li key={at}>
            <NoteLine severity={note.severity}>{note.text()}</NoteLine>
          </li>
        ))}
      </ul>
      {more}
    </>
  );
}
