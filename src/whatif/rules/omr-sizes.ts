import { round } from "../../maths/rounding";
import { cutOf, enlarged, RECUT_DECIMALS, stretched } from "../../omr/recut";
import { SAIL_FIELDS, SAIL_NAMES, sailFieldKey, type SailName, SAILS } from "../../omr/sail-fields";
import { measurementsOf } from "../../omr/sail-plan";
import { attempt, InputError } from "../../tables/input-error";
import type { Size } from "../profile";
import { type BoatRecord, type Changes, sizeField } from "../record";

function areaIn(record: BoatRecord, sail: SailName): number | undefined {
  const given = record[sailFieldKey(sail, "area")] as number | undefined;
  const area = given ?? attempt(() => cutOf(sail).area(measurementsOf(record, sail) ?? {}));
  return area instanceof InputError || record.rsa ? undefined : round(area, RECUT_DECIMALS);
}

function sizesOf(sail: SailName): [string, Size][] {
  const { group } = SAILS[sail];
  const areaKey = sailFieldKey(sail, "area");
  const edges = (["luff", "foot"] as const).map((edge): [string, Size] => {
    const key = sailFieldKey(sail, cutOf(sail)[edge]);
    const valueIn = (record: BoatRecord): number | undefined =>
      record.rsa || record[areaKey] !== undefined ? undefined : (record[key] as number | undefined);
    return [
      `${sail}.${edge}`,
      { field: sizeField(SAIL_FIELDS[key], `${group} ${edge}`), valueIn, leads: key },
    ];
  });
  // "Mainsail area" is the register's own column, which replaces the measurements.
  const field = sizeField(SAIL_FIELDS[areaKey], `${group} size`);
  return [...edges, [`${sail}.size`, { field, valueIn: (record) => areaIn(record, sail), isArea: true }]];
}

export const OMR_SIZES = Object.fromEntries(SAIL_NAMES.flatMap(sizesOf));

export function omrRecut(record: BoatRecord, factors: Readonly<Record<string, number>>): Changes {
  const changes = SAIL_NAMES.flatMap((sail) => {
    const [up = 1, across = 1, larger = 1] = ["luff", "foot", "size"].map(
      (size) => factors[`${sail}.${size}`],
    );
    if (up === 1 && across === 1 && larger === 1) return [];
    const measured = measurementsOf(record, sail) ?? {};
    const recut =
      record[sailFieldKey(sail, "area")] !== undefined
        ? { area: round(larger * areaIn(record, sail)!, RECUT_DECIMALS) }
        : larger === 1
          ? stretched(sail, measured, up, across)
          : enlarged(measured, larger);
    return Object.entries(recut).map(([name, value]) => [sailFieldKey(sail, name), value]);
  });
  return Object.fromEntries(changes);
}
