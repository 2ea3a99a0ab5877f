import { OMR } from "../../src/omr/rule";
import { SETTING_FIELDS } from "../../src/omr/settings";
import type { Day } from "../../src/tables/dates";
import { fieldHeader } from "../../src/tables/field-text";
import { t } from "../../src/text/language";
import { finnishName } from "../../src/text/glossary";
import { quoted } from "../../src/text/quoted";
import { tablePart } from "../../src/xlsx/table-references";
import type { NamedTable } from "../excel/narrowing";
import { headerOf } from "../registers/formulas";
import type { SheetWarning } from "../registers/kind";
import { type OpenRegister, writeSetting } from "../registers/open-register";

/** The Rating date, as part of a formula. */
export function ratingDateIn(settings: string): string {
  const { header } = SETTING_FIELDS.ratingDate;
  const [english, finnish] = [header, finnishName(header)].map(
    (name) => `VLOOKUP(${quoted(name)},${settings},2,FALSE)`,
  );
  return `IFERROR(${english},${finnish})`;
}

/** What `staleRatingDate` decides, as an ordinary formula: our functions never read today's date. */
export function staleDateWarning(register: NamedTable, settings: string): SheetWarning {
  const date = ratingDateIn(settings);
  const column = headerOf(OMR, register, "weighed");
  const weighed = column && tablePart(register.name, "Data", [column]);
  const since = weighed
    ? [
        `COUNTIFS(${weighed},">"&${date},${weighed},"<="&TODAY())>0`,
        `COUNTIFS(${weighed},">="&EDATE(${date},-120),${weighed},"<"&EDATE(TODAY(),-120))>0`,
      ]
    : [];
  return {
    // The caveats tell of a date that is not set at all.
    condition: `AND(${date}<>"",OR(${[`TODAY()>EDATE(${date},12)`, ...since].join(",")}))`,
    text: t`The Rating date is out of date. Open OMR register in the pane.`,
  };
}

export function setRatingDate(register: OpenRegister, day: Day): Promise<void> {
  return writeSetting(register, fieldHeader(SETTING_FIELDS.ratingDate), day);
}
