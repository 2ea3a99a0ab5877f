import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { display } from "../../src/tables/display";
import type { Format, ResultTable } from "../../src/tables/results";
import { localTable } from "../../src/tables/headings";
import { useFirst } from "./use-first";

const useStyles = makeStyles({
  frame: { overflowX: "auto" },
  table: {
    ...typographyStyles.caption1,
    width: "100%",
    borderCollapse: "collapse",
    "& th, & td": { padding: "4px", borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
    "& th": { fontWeight: tokens.fontWeightSemibold, verticalAlign: "bottom" },
    "& td": { verticalAlign: "top" },
  },
  text: { textAlign: "start" },
  number: { textAlign: "end", fontVariantNumeric: "tabular-nums", "&:is(td)": { whiteSpace: "nowrap" } },
});

/** A few columns of a result, with the formats that its cells would have. */
export function ResultView({ label, table: english }: { label: string; table: ResultTable }): ReactElement {
  const styles = useStyles();
  const table = localTable(english);
  const [rows, more] = useFirst(table.rows, 20);
  const look = (format?: Format): string =>
    format === undefined || format === "text" ? styles.text : styles.number;
  return (
    <>
      <div className={styles.frame} tabIndex={0} role="group" aria-label={label}>
        <table className={styles.table} aria-label={label}>
          <thead>
            <tr>
              {table.columns.map(({ header, format }, column) => (
                <th key={column} scope="col" className={look(format)}>
                  {header}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((values, row) => (
              <tr key={row}>
                {table.columns.map(({ format }, column) => (
                  <td key={column} className={look(format)}>
                    {display(values[column], format)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {more}
    </>
  );
}
