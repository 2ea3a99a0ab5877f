// A scenario as the part of a link that follows the #, which a browser sends to no server.
import { hasSail } from "../changes";
import type { Subject } from "../profile";
import type { BoatRecord } from "../record";
import { type Draft, UNCHANGED } from "./draft";

/** The fields by which a link finds its boat. They outlast the next publication, as her place does not. */
const NAMES = ["boat", "sail"];
const [PLACE, ADD, REMOVE] = ["place", "add", "remove"];

function namesakes(boats: readonly BoatRecord[], nameOf: (key: string) => unknown, keys = NAMES): number[] {
  return boats.flatMap((boat, at) =>
    keys.every((key) => (boat[key] ?? "") === (nameOf(key) ?? "")) ? at : [],
  );
}

export function linkTo(
  boats: readonly BoatRecord[],
  at: number,
  subject?: Subject,
  { sails, texts }: Draft = UNCHANGED,
): string {
  const boat = boats[at];
  const named = NAMES.flatMap((key) => (boat[key] ? [[key, String(boat[key])]] : []));
  const isUnique = named.length > 0 && namesakes(boats, (key) => boat[key]).length === 1;
  const rigging = (subject?.profile.sails ?? []).filter(({ name }) => sails.includes(name));
  const parts = [
    ...named,
    ...(isUnique ? [] : [[PLACE, String(at + 1)]]),
    ...rigging.map((sail) => [hasSail(boat, sail) ? REMOVE : ADD, sail.name]),
    ...Object.entries(texts).filter(([, text]) => text.trim()),
  ] as [string, string][];
  return `#${new URLSearchParams(parts)}`;
}

function partsOf(link: string): URLSearchParams {
  return new URLSearchParams(link.replace(/^#/, ""));
}

export function namesBoat(link: string): boolean {
  return [...NAMES, PLACE].some((key) => partsOf(link).has(key));
}

/** Her place among the boats. A link that gives only a name or only a sail number does, if one boat has it. */
export function boatIn(link: string, boats: readonly BoatRecord[]): number | undefined {
  const parts = partsOf(link);
  const found = namesakes(
    boats,
    (key) => parts.get(key),
    NAMES.filter((key) => parts.has(key)),
  );
  if (parts.has(PLACE) && found.length > 1) return found.find((at) => at + 1 === Number(parts.get(PLACE)));
  return found.length === 1
    ? found[0]
    : found.find((at) => NAMES.every((key) => (boats[at][key] ?? "") === (parts.get(key) ?? "")));
}

/** The link's changes, and those of its parts that mean nothing here. */
export function draftIn(link: string, { profile, record }: Subject): { draft: Draft; unknown: string[] } {
  const [sails, texts, unknown]: [Set<string>, Record<string, string>, string[]] = [new Set(), {}, []];
  for (const [key, text] of partsOf(link)) {
    if (key === PLACE || NAMES.includes(key)) continue;
    const sail = (key === ADD || key === REMOVE) && profile.sails.find(({ name }) => name === text);
    if (sail && sail.removal) {
      // She may have bought or sold the sail since.
      if (hasSail(record, sail) === (key === REMOVE)) sails.add(sail.name);
    } else if (Object.hasOwn(profile.fields, key) && profile.fields[key].kind !== "text") texts[key] = text;
    else unknown.push(`${key}=${text}`);
  }
  return { draft: { sails: [...sails], texts }, unknown };
}
