import { Link, makeStyles } from "@fluentui/react-components";
import { type ReactElement, useContext } from "react";
import type { Lead } from "../components/holding";
import { OpenView } from "../components/view";

const useStyles = makeStyles({
  list: { display: "grid", rowGap: "6px", margin: 0, paddingInlineStart: "18px" },
});

/** Links to views. `subject` is the id of the table that they are to start with. */
export function Leads({
  label,
  leads,
  subject,
}: {
  label: string;
  leads: readonly Lead[];
  subject?: string;
}): ReactElement {
  const open = useContext(OpenView);
  return (
    <ul className={useStyles().list} aria-label={label}>
      {leads.map(({ text, view }) => (
        <li key={text}>
          <Link as="span" inline onClick={() => open(view, subject)}>
            {text}
          </Link>
        </li>
      ))}
    </ul>
  );
}
