import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { round } from "../../../src/maths/rounding";
import { type AllowanceRow, WIND_ANGLES } from "../../../src/orc/allowances";
import { t } from "../../../src/text/language";
import type { Comparison, Condition } from "../../../src/whatif/compare/compare";
import { windSpeedsOf } from "../../../src/whatif/compare/summary";
import { OWN_COLOURS } from "../../components/own-colours";

const useStyles = makeStyles({
  frame: { overflowX: "auto" },
  table: {
    width: "100%",
    minWidth: "270px",
    tableLayout: "fixed",
    "& tr > :first-child": { width: "3.3em" },
    borderSpacing: "1px",
    fontSize: tokens.fontSizeBase100,
    textAlign: "center",
    whiteSpace: "nowrap",
    ...OWN_COLOURS,
    "& th, & td": { padding: "1px 0" },
    "& th": { fontWeight: tokens.fontWeightSemibold },
  },
  key: {
    fontSize: tokens.fontSizeBase200,
    paddingBlock: "4px",
    whiteSpace: "normal",
    "& span": { padding: "2px 6px" },
  },
  boat: { backgroundColor: tokens.colorPaletteBlueBackground2 },
  other: { backgroundColor: tokens.colorPalettePeachBackground2 },
});

interface DifferenceGridProps {
  label: string;
  comparison: Comparison;
  decimals: number;
  /** Positive where the other is the better. */
  value(condition: Condition): number | undefined;
}

/** Wind speeds across and angles down, each cell in the colour of the better boat. */
export function DifferenceGrid({ label, comparison, decimals, value }: DifferenceGridProps): ReactElement {
  const styles = useStyles();
  const winds = windSpeedsOf(comparison);
  const rows: [AllowanceRow, string][] = [
    ["Beat", t`Beat`],
    ...WIND_ANGLES.map((angle): [AllowanceRow, string] => [`R${angle}`, `${angle}°`]),
    ["Run", t`Run`],
  ];
  const cell = (row: AllowanceRow, wind: number): ReactElement => {
    const condition = comparison.conditions.find((each) => each.row === row && each.windSpeed === wind);
    const exact = condition && value(condition);
    if (exact === undefined) return <td key={wind} />;
    const shown = round(exact, decimals);
    return (
      <td key={wind} className={shown === 0 ? undefined : styles[shown > 0 ? "other" : "boat"]}>
        {shown.toFixed(decimals)}
      </td>
    );
  };
  return (
    <div className={styles.frame} tabIndex={0} role="group" aria-label={label}>
      <table className={styles.table} aria-label={label}>
        <caption className={styles.key}>
          {label} <span className={styles.boat}>{comparison.boat.name}</span>{" "}
          <span className={styles.other}>{comparison.other.name}</span>
        </caption>
        <thead>
          <tr>
            <th scope="col">{t`Wind`}</th>
            {winds.map((wind) => (
              <th key={wind} scope="col">{t`${wind} kt`}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([row, name]) => (
            <tr key={row}>
              <th scope="row">{name}</th>
              {winds.map((wind) => cell(row, wind))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
