import { Link, makeStyles } from "@fluentui/react-components";
import { type ReactElement, useContext } from "react";
import type { Lead } from "../components/holding";
import { OpenView } from "../components/view";

const useStyles = makeStyles({
  list: { display: "grid", rowGap: "6px", margin: 0, paddingInlineStart: "18px" },
});

/** Gives a way to follow a lead. `subject` is the id of the table that a view is to start with. */
export function useFollow(): (lead: Lead, subject?: string) => void {
  const open = useContext(OpenView);
  return ({ to }, subject) => {
    if (typeof to === "string") open(to, subject);
    else void import("../excel/tables").then(({ showWritten }) => showWritten(to));
  };
}

export function Leads({
  label,
  leads,
  subject,
}: {
  label: string;
  leads: readonly Lead[];
  subject?: string;
}): ReactElement {
  const follow = useFollow();
  return (
    <ul className={useStyles().list} aria-label={label}>
      {leads.map((lead) => (
        <li key={lead.text}>
          <Link as="span" inline onClick={() => follow(lead, subject)}>
            {lead.text}
          </Link>
        </li>
      ))}
    </ul>
  );
}
