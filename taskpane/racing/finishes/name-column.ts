// The column of the finishes that shows each boat's name. It is a formula, so it follows every change to either table.
import { ALL_FINISH_FIELDS } from "../../../src/scoring/regatta/fields";
import { localName, t } from "../../../src/text/language";
import { tablePart } from "../../../src/xlsx/table-references";
import type { TableColumn } from "../../sheets/plan";

/** A table, and its headers for the sail number and the name. */
export interface Names {
  table: string;
  sail: string;
  boat: string;
}

function plain(cells: string): string {
  return `SUBSTITUTE(SUBSTITUTE(${cells}&"","-","")," ","")`;
}

/** 1 for each of `sails` that is just this one; or if none is, for each that has it after her country's letters. */
function fitting(sails: string, sail: string): string {
  const isNumber = `(RIGHT(${sails},LEN(${sail}))=${sail})*ISERROR(VALUE(LEFT(RIGHT("x"&${sails},LEN(${sail})+1))))`;
  return `IF(SUM(1*(${sails}=${sail}))>0,1*(${sails}=${sail}),${isNumber})`;
}

/** Her name in the entries, or else the latest in the ratings. It is blank unless just one entry has her number. */
export function nameColumn(finishes: Omit<Names, "boat">, entries: Names, ratings?: Names): TableColumn {
  const column = ({ table }: Names, header: string): string => tablePart(table, "Data", [header]);
  const listed = ratings
    ? `LET(rated,${plain(column(ratings, ratings.sail))},hers,INDEX(sails,found),` +
      `XLOOKUP(1,${fitting("rated", "hers")},${column(ratings, ratings.boat)},"",0,-1)&"")`
    : '""';
  const steps = [
    `typed,${plain(tablePart(finishes.table, "This Row", [finishes.sail]))}`,
    `sails,${plain(column(entries, entries.sail))}`,
    `fits,${fitting("sails", "typed")}`,
    "found,MATCH(1,fits,0)",
    `named,INDEX(${column(entries, entries.boat)},found)&""`,
    `IFERROR(IF(OR(typed="",SUM(fits)<>1),"",IF(named="",${listed},named)),"")`,
  ];
  const message = t`Her name follows from her sail number. Type nothing here.`;
  return {
    header: localName(ALL_FINISH_FIELDS.enteredAs.header),
    width: 24,
    style: "result",
    formula: `=LET(${steps.join(",")})`,
    validation: { hint: { title: t`Filled in for you`, message } },
  };
}
