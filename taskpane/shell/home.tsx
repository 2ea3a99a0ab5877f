import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  makeStyles,
  Text,
  tokens,
} from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useState } from "react";
import { flushSync } from "react-dom";
import { t, translate } from "../../src/text/language";
import { SampleFleet } from "../certificates/sample-fleet";
import { Page } from "../components/layout";
import { SECTIONS, type View } from "../components/view";
import { VIEWS } from "./views";
import { lastSection, rememberSection } from "./last-section";
import { TaskCard } from "./task-card";

const useStyles = makeStyles({
  sections: { borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
  section: { borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  header: { paddingInline: "4px", fontWeight: tokens.fontWeightSemibold },
  cards: { display: "grid", rowGap: "8px", paddingBottom: "12px", "&[hidden]": { display: "none" } },
});

interface HomeProps {
  /** The view that was just closed, whose card takes the focus. */
  cameFrom?: View;
  locked: boolean;
  notice: ReactNode;
  onOpen(view: View): void;
}

/** A section for each role, of which one is open. */
export function Home({ cameFrom, locked, notice, onOpen }: HomeProps): ReactElement {
  const styles = useStyles();
  const [open, setOpen] = useState(() => cameFrom?.section ?? lastSection());

  function toggle(id: string, header: Element): void {
    const next = id === open ? "" : id;
    rememberSection(next);
    flushSync(() => setOpen(next));
    header.closest("[data-section]")?.scrollIntoView({ block: "nearest" });
  }

  return (
    <Page title={t`Sailing handicaps`} notice={notice}>
      <Text>{t`Rate boats under OMR, PHRF and FinRating, and score their races.`}</Text>
      <Accordion<string>
        className={styles.sections}
        collapsible
        openItems={open ? [open] : []}
        onToggle={(event, { value }) => toggle(value, event.currentTarget)}
      >
        {Object.entries(SECTIONS).map(([id, title]) => (
          <AccordionItem key={id} value={id} className={styles.section} data-section={id}>
            <AccordionHeader as="h2" expandIconPosition="end" button={{ className: styles.header }}>
              {translate(title)}
            </AccordionHeader>
            <div className={styles.cards} hidden={id !== open}>
              {VIEWS.filter(({ section }) => section === id).map((view) => (
                <TaskCard
                  key={view.id}
                  view={view}
                  takesFocus={view === cameFrom}
                  locked={locked}
                  onOpen={onOpen}
                />
              ))}
            </div>
          </AccordionItem>
        ))}
      </Accordion>
      <SampleFleet />
    </Page>
  );
}
