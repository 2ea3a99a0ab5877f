import { type Cell, isBlankOrZero } from "../tables/cells";
import type { Field } from "../tables/fields";
import { matchHeader, nearestName } from "../tables/headers";
import { InputError } from "../tables/input-error";
import { messages as tableMessages } from "../tables/messages";
import { localName, translate } from "../text/language";
import { messages } from "./messages";
import type { Size, Subject } from "./profile";
import type { BoatRecord } from "./record";

/** A number of hers that can be varied. */
export interface Measurement {
  key: string;
  field: Field;
  /** In words, such as "Spinnaker: Mid-girth". Its header is `field.header`. */
  name: string;
  /** Whether an owner can change it: a sail as a sail, or her weights. */
  isOwners: boolean;
  /** 0 where she has none. */
  value: number;
  unit?: string;
  /** The least change that a measurer records, and its decimals. */
  step: number;
  decimals: number;
  min: number;
  max: number;
}

export function valueIn({ profile }: Subject, record: BoatRecord, key: string): unknown {
  if (key in profile.sizes) return profile.sizes[key].valueIn(record);
  return profile.inOneUnit?.[key]?.valueIn(record) ?? record[key];
}

/** `record` is that of a trial, where she has been changed. */
export function measurementOf(subject: Subject, key: string, record = subject.record): Measurement {
  const field = subject.profile.fields[key];
  const { unit, min = 0, max = 0 } = subject.profile.inOneUnit?.[key] ?? field;
  const { group = "", label = field.header, decimals = 2 } = field;
  const name = `${translate(group)}: ${translate(label)}`;
  const value = (valueIn(subject, record, key) ?? 0) as number;
  const isOwners = key in subject.profile.sizes || subject.profile.owners.includes(key);
  return { key, field, name, isOwners, value, unit, step: 1 / 10 ** decimals, decimals, min, max };
}

function isMeasured({ profile }: Subject, key: string): boolean {
  return profile.fields[key].kind === "number" && !profile.unmeasured.includes(key);
}

/** The measurements that she has and that her rating can depend on, in the register's order. */
export function measurementsOf(subject: Subject, record = subject.record): Measurement[] {
  const { profile } = subject;
  return Object.keys(profile.rule.fields)
    .filter((key) => record[key] && isMeasured(subject, key) && !profile.overriddenBy(record, key))
    .map((key) => measurementOf(subject, key, record));
}

/** What an owner can change, and then her other measurements. */
export function choicesOf(subject: Subject): Measurement[] {
  const sizes = Object.keys(subject.profile.sizes).map((key) => measurementOf(subject, key));
  return [...sizes.filter(({ value }) => value), ...measurementsOf(subject)].sort(
    (a, b) => Number(b.isOwners) - Number(a.isOwners),
  );
}

/** In words. A single measurement has its abbreviation too, which tells it from the size of the same name. */
export function titleOf({ name, field, isOwners }: Measurement): string {
  return isOwners ? name : `${name} (${localName(field.header)})`;
}

export function unknownMeasurement({ profile }: Subject, name: Cell): InputError {
  const headers = Object.values(profile.fields).map(({ header }) => header);
  return new InputError(messages.unknownMeasurement(name, nearestName(name, headers)));
}

/** The measurement that a header names, whether or not she has it. */
export function findMeasurement(subject: Subject, header: Cell): Measurement {
  if (isBlankOrZero(header)) throw new InputError(tableMessages.missing("Measurement"));
  const { profile, record } = subject;
  const { fields } = profile;
  const match = matchHeader(fields, header);
  if (!match) throw unknownMeasurement(subject, header);
  const own = fields[match.key].header;
  if (!isMeasured(subject, match.key)) throw new InputError(messages.notMeasurable(own));
  const size: Size | undefined = profile.sizes[match.key];
  if (size && !size.valueIn(record)) throw new InputError(messages.noSuchSize(own));
  const given = !size && profile.overriddenBy(record, match.key);
  if (given) throw new InputError(messages.overridden(fields[given].header, own));
  const measurement = measurementOf(subject, match.key);
  // The answers are in the rule's unit, which "LP (m)" would hide.
  if (match.unit && match.unit !== measurement.unit)
    throw new InputError(messages.ownUnit(own, measurement.unit ?? ""));
  return measurement;
}
