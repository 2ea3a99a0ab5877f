import { Link, makeStyles, Text } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { boatName } from "../../../src/register/find-boat";
import { t } from "../../../src/text/language";
import { Remark, Section } from "../../components/layout";
import { useFirst } from "../../components/use-first";
import type { CertificateStatus } from "./changes";

const useStyles = makeStyles({
  list: { display: "grid", rowGap: "6px", margin: 0, padding: 0, listStyleType: "none" },
  item: { display: "grid", justifyItems: "start" },
});

interface Props {
  statuses: readonly CertificateStatus[];
  onChoose(index: number): void;
}

function StatusList({ title, statuses, onChoose }: Props & { title: string }): ReactElement | null {
  const styles = useStyles();
  const [shown, more] = useFirst(statuses, 8);
  if (statuses.length === 0) return null;
  return (
    <Section title={`${title} (${statuses.length})`}>
      <ul className={styles.list}>
        {shown.map(({ boat, changes }) => (
          <li key={boat.index} className={styles.item}>
            <Link onClick={() => onChoose(boat.index)}>{boatName(boat.record)}</Link>
            {changes.length > 0 && <Remark>{changes.join("; ")}</Remark>}
            {!boat.result && <Remark>{t`She has no rating.`}</Remark>}
          </li>
        ))}
      </ul>
      {more}
    </Section>
  );
}

/** The boats that need a certificate. A click on one chooses her. */
export function StatusLists({ statuses, onChoose }: Props): ReactElement {
  if (statuses.length > 0 && statuses.every(({ state }) => state === "current")) {
    return <Text>{t`Every boat's certificate is up to date.`}</Text>;
  }
  const lists: [CertificateStatus["state"], string][] = [
    ["rating changed", t`Rating changed since her certificate`],
    ["details changed", t`Same rating, other details changed`],
    ["none", t`No certificate yet`],
  ];
  return (
    <>
      {lists.map(([wanted, title]) => (
        <StatusList
          key={wanted}
          title={title}
          statuses={statuses.filter(({ state }) => state === wanted)}
          onChoose={onChoose}
        />
      ))}
    </>
  );
}
