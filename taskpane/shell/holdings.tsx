import { Button } from "@fluentui/react-components";
import { type ReactElement, useEffect, useState } from "react";
import { t } from "../../src/text/language";
import type { Holding } from "../components/holding";
import { Remark, Row, Section } from "../components/layout";
import { onReturn } from "../components/use-reading";
import { Leads, useFollow } from "./leads";

/** Whoever is only passing through the home page on the way to another view is gone by then. */
const DELAY_MS = 400;
/** What the last look found. It is shown until the next, so that the page doesn't jump. */
let known: Holding[] | undefined;

/** What the workbook holds, and a way to look again, as each return to the pane does. While Excel refuses, the last answer stands. */
export function useHoldings(): [Holding[], () => void] {
  const [holdings, setHoldings] = useState(known ?? []);
  const [looks, setLooks] = useState(0);
  useEffect(() => {
    async function look(): Promise<void> {
      const { findHoldings } = await import("./find-holdings");
      setHoldings((known = await findHoldings()));
    }
    let timer: ReturnType<typeof setTimeout>;
    function lookAfter(delay: number): void {
      clearTimeout(timer);
      timer = setTimeout(() => void look().catch(() => undefined), delay);
    }
    lookAfter(known && looks === 0 ? DELAY_MS : 0);
    const stop = onReturn(() => lookAfter(DELAY_MS));
    return () => {
      clearTimeout(timer);
      stop();
    };
  }, [looks]);
  return [holdings, () => setLooks((count) => count + 1)];
}

export function Holdings({ holdings }: { holdings: readonly Holding[] }): ReactElement {
  const follow = useFollow();
  return (
    <>
      {holdings.map(({ id, title, summary, toDo, usual }) => (
        <Section key={id} title={title}>
          <Remark>{toDo.length > 0 ? summary : `${summary} ${t`Nothing needs action.`}`}</Remark>
          {toDo.length > 0 && <Leads label={t`What needs action`} leads={toDo} subject={id} />}
          <Row>
            {usual.map((lead) => (
              <Button key={lead.text} size="small" onClick={() => follow(lead, id)}>
                {lead.text}
              </Button>
            ))}
          </Row>
        </Section>
      ))}
    </>
  );
}
