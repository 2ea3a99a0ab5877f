import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  makeStyles,
  Text,
  tokens,
} from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useContext, useState } from "react";
import { flushSync } from "react-dom";
import { t, translate } from "../../src/text/language";
import { Page } from "../components/layout";
import { type Job, OpenView, SECTIONS } from "../components/view";
import { Holdings, useHoldings } from "./holdings";
import { JobCard } from "./job-card";
import { JOBS } from "./jobs";
import { lastSection, rememberSection } from "./last-section";
import { hasSampled, Samples } from "./samples";

const useStyles = makeStyles({
  sections: { borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
  section: { borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  header: { paddingInline: "4px", fontWeight: tokens.fontWeightSemibold },
  cards: { display: "grid", rowGap: "8px", paddingBottom: "12px", "&[hidden]": { display: "none" } },
});

interface HomeProps {
  /** The job that was just closed, whose card takes the focus. */
  cameFrom?: Job;
  locked: boolean;
  notice: ReactNode;
}

/** What the workbook holds, or else the samples; and then a section of jobs for each role, of which one is open. */
export function Home({ cameFrom, locked, notice }: HomeProps): ReactElement {
  const styles = useStyles();
  const openView = useContext(OpenView);
  const [holdings, lookAgain] = useHoldings();
  const [isSampling, setSampling] = useState(false);
  const [wasSampling] = useState(hasSampled);
  // A sample that was just added stays where it was, with what to try next.
  const samplesLead = isSampling || holdings.length === 0;
  const samples = <Samples onStart={() => setSampling(samplesLead)} onAdded={lookAgain} />;
  const [open, setOpen] = useState(() => cameFrom?.section ?? lastSection());

  function toggle(id: string, header: Element): void {
    const next = id === open ? "" : id;
    rememberSection(next);
    flushSync(() => setOpen(next));
    header.closest("[data-section]")?.scrollIntoView({ block: "nearest" });
  }

  return (
    <Page title={t`Sailing handicaps`} notice={notice}>
      {samplesLead && <Text>{t`Rate boats under OMR, PHRF and FinRating, and score their races.`}</Text>}
      {samplesLead && samples}
      <Holdings holdings={holdings} />
      {!samplesLead && wasSampling && samples}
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
              {JOBS.filter(({ section }) => section === id).map((job) => (
                <JobCard
                  key={job.views[0].id}
                  job={job}
                  takesFocus={job === cameFrom}
                  locked={locked}
                  onOpen={() => openView(job.views[0].id)}
                />
              ))}
            </div>
          </AccordionItem>
        ))}
      </Accordion>
      {!samplesLead && !wasSampling && samples}
    </Page>
  );
}
