import { Link } from "@fluentui/react-components";
import { type ReactElement, useEffect, useState } from "react";
import { t } from "../../src/text/language";
import { Message } from "../components/message";
import { checkFor1904, isStill1904 } from "../excel/date-system";

/** Whether the workbook counts its dates from 1904. It looks again whenever the user opens another `page`. */
export function useIs1904(page: unknown): boolean {
  const [is1904, setIs1904] = useState(false);
  useEffect(() => {
    // Excel refuses while a cell is being edited, and the last answer then stands.
    const look = (ask: () => Promise<boolean>): void => void ask().then(setIs1904, () => undefined);
    // Excel has no event for a change of the option, so we also look when the user comes back.
    const lookAgain = (): void => look(isStill1904);
    look(checkFor1904);
    window.addEventListener("focus", lookAgain);
    return () => window.removeEventListener("focus", lookAgain);
  }, [page]);
  return is1904;
}

/** The remedy is folded away, as the warning stands above every view. */
export function DateSystemWarning(): ReactElement {
  const [open, setOpen] = useState(false);
  const remedy = [
    t`Turn off "Use 1904 date system". In Excel for Windows it is under File, Options, Advanced, and on a Mac under Excel, Preferences, Calculation. From the web, open the workbook in one of those.`,
    t`Every date already typed in the workbook then shows four years and a day earlier. Check each one, and type it again. Write certificates and published sheets again too.`,
  ];
  return (
    <Message intent="warning">
      {t`This workbook uses the 1904 date system. Scratchsheet reads its dates four years early, and writes them four years late.`}{" "}
      <Link inline aria-expanded={open} onClick={() => setOpen(!open)}>{t`What to do`}</Link>
      {open && remedy.map((step) => `\n\n${step}`)}
    </Message>
  );
}
