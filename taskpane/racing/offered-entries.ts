import { STANDARD_FAMILY } from "../../src/orc/certificate";
import { PARTICULARS } from "../../src/register/fields";
import { type Grid, matchKey } from "../../src/tables/cells";
import { textField } from "../../src/tables/fields";
import { indexBy } from "../../src/tables/groups";
import { once } from "../../src/tables/once";
import { inNaturalOrder } from "../../src/tables/order";
import { readTable } from "../../src/tables/read-table";
import { sailField } from "../../src/tables/sail-numbers";
import { certificateDetails } from "../../src/certificates/find";
import { isCertificatesTable, readCertificatesTable } from "../../src/certificates/table";

const OFFERED_FIELDS = {
  sail: sailField({ header: "Sail", help: "" }),
  boat: textField({ header: "Boat", help: "" }),
  type: textField({ header: "Type", help: "" }),
  ref: textField({ header: "Ref", help: "" }),
  division: PARTICULARS.division,
  family: textField({ header: "Family", help: "" }),
};

/** An entry's cells, by header. */
export type EntryCells = Record<string, string>;

/**
 * The entry that each rated boat would make, by a label for her. Ref is given only where her sail number is not
 * enough, as a renewed certificate has a new one.
 */
export function offeredEntries(ratings: Grid): Map<string, EntryCells> {
  if (ratings.length === 0) return new Map();
  const { headerRow, rows } = readTable(ratings, OFFERED_FIELDS);
  const certificates = once(() =>
    isCertificatesTable(ratings[headerRow]) ? readCertificatesTable(ratings) : [],
  );
  const named = rows
    .map(({ record: { sail = "", boat = "", type = "", ref = "", family = "", division = "" } }, at) => {
      const special = [STANDARD_FAMILY, "standard"].includes(family) ? "" : family;
      return {
        at,
        sail,
        boat,
        type,
        ref,
        special,
        division,
        label: [boat, sail, special].filter(Boolean).join(", "),
      };
    })
    .filter(({ sail, boat }) => sail || boat);
  const boats = inNaturalOrder(named, ({ label }) => label);
  const alike = indexBy(boats, ({ label }) => label);
  // A division is spelt as its first boat has it.
  const inDivision = indexBy(named, ({ division }) => matchKey(division));
  return new Map(
    boats.map(({ at, sail, boat, type, ref, special, division, label }) => {
      const twin = ref !== "" && alike(label).length > 1;
      const row = twin ? certificates()[at] : undefined;
      return [
        twin ? `${label}, ${row ? certificateDetails(row) : ref}` : label,
        {
          Sail: sail,
          Boat: boat,
          Type: type,
          Ref: special || twin ? ref : "",
          ...(division && { Class: inDivision(matchKey(division))[0].division }),
        },
      ];
    }),
  );
}

/** A boat races once. Where her standard certificate is among those ticked, her others are left out. */
export function enteredOnce(ticked: readonly EntryCells[]): EntryCells[] {
  const nameOf = ({ Sail, Boat }: EntryCells): string => `${Sail}\n${Boat}`;
  const standard = new Set(ticked.filter(({ Ref }) => !Ref).map(nameOf));
  return ticked.filter((entry) => !entry.Ref || !standard.has(nameOf(entry)));
}
