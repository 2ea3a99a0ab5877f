import { overrideOr } from "../register/given";
import { InputError } from "../tables/input-error";
import type { Note } from "../text/notes";
import type { OmrRecord } from "./fields";
import { geometryNotes } from "./geometry";
import { messages } from "./messages";
import type { OffwindSail, SailPlan } from "./sail-area";
import {
  SAIL_FIELDS,
  SAIL_NAMES,
  sailFieldKey,
  type SailFieldKey,
  type SailName,
  SAILS,
} from "./sail-fields";
import { flyingSailArea, headsailArea, mainArea, mastArea, type Measured } from "./sails";

/** A register row's sails, with the two parts of the mainsail. */
export interface MeasuredSails extends SailPlan {
  msam: number;
  mam?: number;
}

export const GIRTH_RATIOS = { least: 0.2, most: 2 };

const KEYS = Object.fromEntries(
  SAIL_NAMES.map((sail) => [
    sail,
    {
      area: sailFieldKey(sail, "area"),
      mam: sailFieldKey(sail, "mam"),
      girth: sailFieldKey(sail, "smg"),
      foot: sailFieldKey(sail, "sf"),
      parts: Object.keys(SAILS[sail].shape).map((name) => [name, sailFieldKey(sail, name)]),
    },
  ]),
) as Record<
  SailName,
  Record<"area" | "mam" | "girth" | "foot", SailFieldKey> & { parts: [string, SailFieldKey][] }
>;

/** The measurements that are given for a sail, or undefined if there are none. */
export function measurementsOf(record: OmrRecord, sail: SailName): Measured<string> | undefined {
  let measured: Measured<string> | undefined;
  for (const [name, key] of KEYS[sail].parts) {
    const value = record[key];
    if (value !== undefined) (measured ??= {})[name] = value;
  }
  return measured;
}

type Formula = (sail: Measured<string>, prefix: string) => number;

/** A sail's area by a formula, refusing one that no sail has. */
export function measuredArea(sail: SailName, measured: Measured<string>, formula: Formula): number {
  const field = SAIL_FIELDS[KEYS[sail].area];
  const area = formula(measured, SAILS[sail].prefix);
  if (area < field.min! || area > field.max!)
    throw new InputError(messages.impossibleSail(field.header, area));
  return area;
}

function areaOf(record: OmrRecord, sail: SailName, formula: Formula, notes: Note[]): number | undefined {
  const key = KEYS[sail].area;
  const measured = measurementsOf(record, sail);
  if (!measured) return record[key];
  notes.push(...geometryNotes(measured, SAILS[sail].prefix));
  return overrideOr(SAIL_FIELDS[key], record[key], notes, () => measuredArea(sail, measured, formula));
}

function mastOf(record: OmrRecord, sail: SailName, notes: Note[]): number | undefined {
  const key = KEYS[sail].mam;
  const measured = measurementsOf(record, sail);
  if (!measured?.MC) return record[key];
  return overrideOr(SAIL_FIELDS[key], record[key], notes, () => mastArea(measured, SAILS[sail].prefix));
}

function withMast(record: OmrRecord, sail: SailName, notes: Note[]): number | undefined {
  const [area, mast] = [areaOf(record, sail, mainArea, notes), mastOf(record, sail, notes)];
  if (!mast) return area;
  if (!area) throw new InputError(messages.needs(SAIL_FIELDS[KEYS[sail].mam].header, SAILS[sail].area));
  return area + mast;
}

const OFFWIND = [
  ["spinnaker", "spinnaker"],
  ["screacher", "screacher"],
  ["smallScreacher", "small screacher"],
] as const;

function offwindSails(record: OmrRecord, notes: Note[]): OffwindSail[] {
  return OFFWIND.flatMap(([sail, enteredAs]) => {
    const area = areaOf(record, sail, flyingSailArea, notes);
    if (!area) return [];
    const [girth, foot] = [record[KEYS[sail].girth], record[KEYS[sail].foot]];
    const girthRatio = girth && foot && girth / foot;
    if (girthRatio && (girthRatio < GIRTH_RATIOS.least || girthRatio > GIRTH_RATIOS.most)) {
      throw new InputError(messages.impossibleGirth(SAILS[sail].prefix, girthRatio));
    }
    return [{ enteredAs, area, girthRatio }];
  });
}

/** The area of each sail in a register's row, from its measurements or as given. */
export function measureSails(record: OmrRecord, notes: Note[]): MeasuredSails {
  const msam = areaOf(record, "main", mainArea, notes);
  if (msam === undefined) throw new InputError(messages.noMain());
  const genoa = areaOf(record, "genoa", headsailArea, notes);
  if (genoa === undefined) throw new InputError(messages.noGenoa());
  const mam = mastOf(record, "main", notes);
  return {
    msam,
    mam,
    main: msam + (mam ?? 0),
    genoa,
    offwind: offwindSails(record, notes),
    staysail: areaOf(record, "staysail", headsailArea, notes),
    drifter: areaOf(record, "drifter", headsailArea, notes),
    mizzen: withMast(record, "mizzen", notes),
    secondMain: withMast(record, "secondMain", notes),
  };
}
