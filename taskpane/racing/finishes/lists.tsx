import { Button, makeStyles, Text, tokens } from "@fluentui/react-components";
import { Dismiss16Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { byClass } from "../../../src/scoring/classes";
import { t } from "../../../src/text/language";
import { Remark, Row, Section } from "../../components/layout";
import { NoteLine } from "../../components/note-list";
import type { NightBoat, Stamp } from "./night";
import type { RaceOutcome } from "./outcome";
import { nameOf, resultText, timeText } from "./proposal";

const useStyles = makeStyles({
  list: { margin: 0, padding: 0, listStyle: "none" },
  item: { borderTop: `1px solid ${tokens.colorNeutralStroke2}`, paddingBlock: "4px" },
  line: { display: "flex", flexWrap: "wrap", justifyContent: "space-between", columnGap: "8px" },
  out: {
    display: "grid",
    gridTemplateColumns: "1fr 1fr",
    columnGap: "8px",
    fontSize: tokens.fontSizeBase200,
  },
  name: { overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
});

/** A boat's result, with her elapsed time, her places and her notes. */
export function BoatResult({ boat, outcome }: { boat: NightBoat; outcome?: RaceOutcome }): ReactElement {
  const styles = useStyles();
  const { text, notes = [] } = outcome?.of(boat.entry.key) ?? {};
  return (
    <>
      <div className={styles.line}>
        <Text weight="semibold">{nameOf(boat)}</Text> <Text>{boat.rows.map(resultText).join("; ")}</Text>
      </div>
      <div>{text}</div>
      {notes.map((note, at) => (
        <NoteLine key={at} severity={note.severity}>
          {note.text()}
        </NoteLine>
      ))}
    </>
  );
}

export function Stamps({
  stamps,
  onDrop,
}: {
  stamps: readonly Stamp[];
  onDrop(stamp: Stamp): void;
}): ReactElement | null {
  if (stamps.length === 0) return null;
  return (
    <Section title={t`Stamped times (${stamps.length})`}>
      <Remark>{t`Type each boat in the order in which they crossed, and press Enter.`}</Remark>
      <Row>
        {stamps.map((stamp, at) => (
          <Button
            key={at}
            size="small"
            icon={<Dismiss16Regular />}
            iconPosition="after"
            aria-label={t`Remove the stamp ${timeText(stamp.seconds)}`}
            onClick={() => onDrop(stamp)}
          >
            {timeText(stamp.seconds)}
          </Button>
        ))}
      </Row>
    </Section>
  );
}

export function StillOut({ boats }: { boats: readonly NightBoat[] }): ReactElement {
  const styles = useStyles();
  const out = boats.filter(({ isOut }) => isOut);
  return (
    <Section title={t`Still out (${out.length})`}>
      {byClass(out).map((members) => (
        <div key={members[0].entry.classKey}>
          {members[0].entry.class && <Remark>{members[0].entry.class}</Remark>}
          <ul className={`${styles.list} ${styles.out}`}>
            {members.map(({ entry }) => (
              <li key={entry.key} className={styles.name} title={`${entry.sail} ${entry.boat}`}>
                {`${entry.sail} ${entry.boat}`}
              </li>
            ))}
          </ul>
        </div>
      ))}
      <Remark>
        {out.length > 0 ? t`A boat that gets no result is scored DNC.` : t`Every boat has a result.`}
      </Remark>
    </Section>
  );
}

/** The boats that have a result, the last over the line first. */
export function Entered({
  boats,
  outcome,
}: {
  boats: readonly NightBoat[];
  outcome?: RaceOutcome;
}): ReactElement | null {
  const styles = useStyles();
  const turn = ({ finish, elapsed, place }: NightBoat): number => finish ?? elapsed ?? place ?? 0;
  const entered = boats.filter(({ isOut }) => !isOut).sort((a, b) => turn(b) - turn(a));
  if (entered.length === 0) return null;
  return (
    <Section title={t`Entered (${entered.length})`}>
      <ul className={styles.list}>
        {entered.map((boat) => (
          <li key={boat.entry.key} className={styles.item}>
            <BoatResult boat={boat} outcome={outcome} />
          </li>
        ))}
      </ul>
    </Section>
  );
}
