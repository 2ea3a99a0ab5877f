import { Caption1, Checkbox, makeStyles, tokens } from "@fluentui/react-components";
import { type KeyboardEvent, type ReactElement, useState } from "react";
import type { Certificate } from "../../src/orc/certificate";
import { t } from "../../src/text/language";
import { useFirst } from "../components/use-first";

const useStyles = makeStyles({
  list: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    alignContent: "start",
    maxHeight: "max(140px, 100vh - 320px)",
    overflowY: "auto",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  label: { minWidth: 0, overflowWrap: "anywhere" },
  details: { display: "block", color: tokens.colorNeutralForeground3 },
});

interface CertificateListProps {
  certificates: readonly Certificate[];
  chosen: ReadonlySet<Certificate>;
  onChoose(certificates: readonly Certificate[], wanted: boolean): void;
}

/** A tick box for each certificate. Arrow keys move between them, and Tab leaves the list. */
export function CertificateList({ certificates, chosen, onChoose }: CertificateListProps): ReactElement {
  const styles = useStyles();
  const [current, setCurrent] = useState(0);
  const [shown, more] = useFirst(certificates, 50);

  function move(event: KeyboardEvent): void {
    const to = { ArrowUp: current - 1, ArrowDown: current + 1, Home: 0, End: shown.length - 1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    event.currentTarget.querySelectorAll("input")[to]?.focus();
  }

  return (
    <div className={styles.list} role="group" aria-label={t`Certificates`} onKeyDown={move}>
      {shown.map((certificate, index) => {
        const { boat, sail, type, family, ref, numbers, listedWith } = certificate;
        const crew = numbers.crewWeight && t`crew ${numbers.crewWeight} kg`;
        const details = [sail, type, family, ...(listedWith ? [ref, crew] : [])];
        const label = (
          <>
            {boat || sail || ref}{" "}
            <Caption1 className={styles.details}>{details.filter(Boolean).join(" · ")}</Caption1>
          </>
        );
        return (
          <Checkbox
            key={index}
            tabIndex={index === current ? 0 : -1}
            onFocus={() => setCurrent(index)}
            label={{ children: label, className: styles.label }}
            checked={chosen.has(certificate)}
            onChange={(_, { checked }) => onChoose([certificate], checked === true)}
          />
        );
      })}
      {more}
    </div>
  );
}
