import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { Fragment, type ReactElement } from "react";
import { display } from "../../src/tables/display";
import { localTable } from "../../src/tables/headings";
import type { Format, ResultTable } from "../../src/tables/results";
import { t } from "../../src/text/language";
import { NoteLine } from "./note-list";
import { notedRows } from "./noted-rows";
import { useFirst } from "./use-first";

const ROWS_AT_FIRST = 20;
const MOST_ROWS_AT_FIRST = 100;

const useStyles = makeStyles({
  frame: { overflowX: "auto", containerType: "inline-size" },
  table: {
    ...typographyStyles.caption1,
    width: "100%",
    borderCollapse: "collapse",
    "& th, & td": { padding: "4px", borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
    "& th": { fontWeight: tokens.fontWeightSemibold, verticalAlign: "bottom" },
    "& td": { verticalAlign: "top" },
  },
  noted: { "&:is(tr) td": { borderBottomStyle: "none" } },
  // However wide the table is, a note wraps within the pane and stays in view.
  notes: { display: "grid", rowGap: "4px", position: "sticky", left: "4px", maxWidth: "calc(100cqw - 8px)" },
  text: { textAlign: "start" },
  number: { textAlign: "end", fontVariantNumeric: "tabular-nums", "&:is(td)": { whiteSpace: "nowrap" } },
});

interface ResultViewProps {
  label: string;
  table: ResultTable;
  /** For rows whose order is their meaning. Those that need action then only stand out. */
  keepOrder?: boolean;
}

/** A few columns of a result, with the formats that its cells would have. A row's notes stand under it. */
export function ResultView({ label, table: english, keepOrder = false }: ResultViewProps): ReactElement {
  const styles = useStyles();
  const { columns, rows: all, urgent } = notedRows(english, localTable(english), keepOrder);
  const needed = all.map(({ action }) => action !== "").lastIndexOf(true) + 1;
  const [rows, more] = useFirst(all, Math.max(ROWS_AT_FIRST, Math.min(MOST_ROWS_AT_FIRST, needed)));
  const look = (format?: Format): string =>
    format === undefined || format === "text" ? styles.text : styles.number;
  const isCounted = urgent > 3 || (keepOrder && urgent > 0);
  return (
    <>
      {isCounted && <NoteLine severity="warning">{t`Rows that need action: ${urgent}`}</NoteLine>}
      <div className={styles.frame} tabIndex={0} role="group" aria-label={label}>
        <table className={styles.table} aria-label={label}>
          <thead>
            <tr>
              {columns.map(({ header, format }, column) => (
                <th key={column} scope="col" className={look(format)}>
                  {header}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ values, action, information }, row) => (
              <Fragment key={row}>
                <tr className={action || information ? styles.noted : undefined}>
                  {columns.map(({ format }, column) => (
                    <td key={column} className={look(format)}>
                      {display(values[column], format)}
                    </td>
                  ))}
                </tr>
                {(action || information) && (
                  <tr>
                    <td colSpan={columns.length}>
                      <div className={styles.notes}>
                        {action && <NoteLine severity="warning">{action}</NoteLine>}
                        {information && <NoteLine severity="information">{information}</NoteLine>}
                      </div>
                    </td>
                  </tr>
                )}
              </Fragment>
            ))}
          </tbody>
        </table>
      </div>
      {more}
    </>
  );
}
