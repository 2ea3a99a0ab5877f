// A sail changes as a sail: give its luff, its foot or its area, and its other measurements follow.
import { round } from "../maths/rounding";
import { type Fields, readField } from "../tables/fields";
import { InputError } from "../tables/input-error";
import type { Note } from "../text/notes";
import { messages } from "./messages";
import type { Profile, Size } from "./profile";
import type { BoatRecord, Changes } from "./record";

export function withSizes(fields: Fields, sizes: Profile["sizes"]): Fields {
  return { ...fields, ...Object.fromEntries(Object.entries(sizes).map(([key, { field }]) => [key, field])) };
}

/** The keys of a sail's sizes. */
export function sizesOf({ sizes }: Profile, sail: string): string[] {
  return Object.keys(sizes).filter((key) => sizes[key].field.group === sail);
}

/** Whether both sizes would decide the same measurements, as an area and a foot do. */
export function clash({ sizes }: Profile, a: string, b: string): boolean {
  const [first, second]: (Size | undefined)[] = [sizes[a], sizes[b]];
  return !!first && first.field.group === second?.field.group && first.isArea !== second?.isArea;
}

/** The same changes in the register's own fields. A single measurement wins over one that follows a size. */
export function withoutSizes(profile: Profile, record: BoatRecord, changes: Changes): Changes {
  const keys = Object.keys(changes).filter((key) => key in profile.sizes);
  if (keys.length === 0) return changes;
  const factors = keys.map((key) => {
    const { field, valueIn } = profile.sizes[key];
    const [now, wanted] = [valueIn(record), readField(field, changes[key])];
    if (!now) throw new InputError(messages.noSuchSize(field.header));
    if (!wanted) throw new InputError(messages.emptySize(field.header));
    const other = keys.find((each) => clash(profile, key, each));
    if (other) throw new InputError(messages.twoSizes(field.header, profile.fields[other].header));
    return [key, wanted / now];
  });
  const singles = Object.entries(changes).filter(([key]) => !keys.includes(key));
  return { ...profile.recut(record, Object.fromEntries(factors)), ...Object.fromEntries(singles) };
}

/** Of each measurement that was changed alone, although a real sail's others would move with it. */
export function aloneNotes(profile: Profile, record: BoatRecord, changes: Changes): Note[] {
  const groupOf = (key: string): string | undefined => profile.fields[key].group;
  const keys = Object.keys(changes);
  return Object.values(profile.sizes).flatMap(({ field, leads: key, valueIn }) => {
    const isAlone =
      key && key in changes && keys.every((other) => other === key || groupOf(other) !== groupOf(key));
    return isAlone && valueIn(record) ? messages.changedAlone(profile.fields[key].header, field.header) : [];
  });
}

/** Of each size that is under half or over twice her own, as a difference or a slip would be. */
export function farNotes({ sizes }: Profile, record: BoatRecord, changes: Changes): Note[] {
  return Object.entries(sizes).flatMap(([key, { field, valueIn }]) => {
    const [now, wanted] = key in changes ? [valueIn(record), readField(field, changes[key])] : [];
    const isFar = now && wanted && (wanted < now / 2 || wanted > now * 2);
    return isFar ? messages.farSize(field.header, round(now, 2), wanted) : [];
  });
}
