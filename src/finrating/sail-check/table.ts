import { type Column, NOTES, type ResultTable, tabulate } from "../../tables/results";
import { localName, phrase, t, translate } from "../../text/language";
import { flyingSailArea, headsailArea, mainsailArea } from "./areas";
import type { Check } from "./checks";
import type { Boat } from "./fields";
import { messages } from "./messages";
import type { CheckedBoat } from "./verdict";

export const VERDICTS = {
  pass: phrase("pass"),
  fail: phrase("fail"),
  open: phrase("not checked"),
  tableBoat: phrase("may race as a table boat"),
  certificate: phrase("needs a certificate"),
};

type Line = Check & { boat: string; verdict?: string };

export const CHECK_COLUMNS: Column<Line>[] = [
  { header: "Boat", format: "text", value: ({ boat }) => boat },
  { header: "Check", format: "text", value: ({ name }) => localName(name) },
  { header: "Measured", format: 3, value: ({ measured }) => measured },
  { header: "Limit", format: 3, value: ({ limit }) => limit },
  { header: "Margin", format: 3, value: ({ margin }) => margin },
  { header: "Verdict", format: "text", value: ({ verdict }) => verdict },
  { header: "Clause", format: "text", value: ({ clause }) => clause },
  NOTES,
];

export function overallVerdict({ passed }: CheckedBoat): string {
  if (passed === undefined) return translate(VERDICTS.open);
  return translate(passed ? VERDICTS.tableBoat : VERDICTS.certificate);
}

function areasOf(boat: Boat): [string, number | undefined][] {
  return [
    [t`Mainsail area`, mainsailArea(boat)],
    [t`Headsail area`, headsailArea(boat)],
    [t`Spinnaker area`, flyingSailArea(boat.sl, boat.shw)],
    [t`Asymmetric area`, flyingSailArea(boat.asymSl, boat.asymShw)],
  ];
}

function linesOf(checked: CheckedBoat): Line[] {
  const { name: boat, checks, reasons, notes } = checked;
  // A dimension that only an entry could limit has no row: the overall notes name it.
  const shown = checks.filter(({ clause }) => clause);
  const broken = checks
    .filter(({ passed }) => passed === false)
    .flatMap(({ clause = "" }) => clause.split(", "));
  return [
    ...shown.map((check) => {
      const word = check.passed === undefined ? "open" : check.passed ? "pass" : "fail";
      return { ...check, boat, verdict: translate(VERDICTS[word]) };
    }),
    ...areasOf(checked.boat)
      .filter(([, area]) => area)
      .map(([name, measured]) => ({ boat, name, measured, clause: "§8", notes: [messages.squareMetres()] })),
    {
      boat,
      name: t`Overall`,
      verdict: overallVerdict(checked),
      clause: [...new Set(broken)].join(", "),
      notes: [...reasons, ...notes],
    },
  ];
}

/** For each boat: her checks, her sail areas, and last her verdict. */
export function sailCheckTable(boats: readonly CheckedBoat[]): ResultTable {
  return tabulate(CHECK_COLUMNS, boats.flatMap(linesOf));
}
