import { type ReactElement, useEffect, useRef, useSyncExternalStore } from "react";
import { t } from "../../../src/text/language";
import { Message } from "../../components/message";
import { onDeskChange, unwrittenCount } from "./workbook";

/** Tells a page that is opened just after Enter finishes that it doesn't have them all, and calls `onWritten` once it can. */
export function Unwritten({ onWritten }: { onWritten(): void }): ReactElement | null {
  const count = useSyncExternalStore(onDeskChange, unwrittenCount);
  const wasWaiting = useRef(count > 0);
  useEffect(() => {
    if (wasWaiting.current && count === 0) onWritten();
    wasWaiting.current = count > 0;
  }, [count, onWritten]);
  if (count === 0) return null;
  return (
    <Message intent="warning">{t`Finishes that are not yet in the workbook: ${count}. Wait for them.`}</Message>
  );
}
