// What a change means under PHRF, whose base rating already stands for the boat as she was built.
import { round } from "../../maths/rounding";
import { FIELDS, type PhrfRecord } from "../../phrf/fields";
import type { Note } from "../../text/notes";
import { messages } from "../messages";
import type { Size } from "../profile";
import { type BoatRecord, type Changes, sizeField } from "../record";

/** The first of each gives the size, and the second keeps its proportion to it. */
const EDGES = { "asymmetric.luff": ["alu", "ale"], "asymmetric.foot": ["asf", "amg"] } as const;

export const PHRF_SIZES = Object.fromEntries(
  Object.entries(EDGES).map(([size, [key]]): [string, Size] => {
    const field = sizeField(FIELDS[key], `${FIELDS[key].group} ${size.split(".")[1]}`);
    return [size, { field, valueIn: (record: PhrfRecord) => record[key], leads: key }];
  }),
);

export function phrfRecut(record: PhrfRecord, factors: Readonly<Record<string, number>>): Changes {
  const changes = Object.entries(EDGES).flatMap(([size, keys]) =>
    keys.flatMap((key) =>
      size in factors && record[key] ? [[key, round(factors[size] * record[key], 2)]] : [],
    ),
  );
  return Object.fromEntries(changes);
}

/** A blank standard means the same as her own figure today. It must not move when she does. */
export function keptStandards(today: PhrfRecord, changed: PhrfRecord): BoatRecord {
  return {
    ...(changed.i !== today.i && !changed.standardI && { standardI: today.classI ?? today.i }),
    ...(changed.j !== today.j && !changed.js && { js: today.classJs ?? today.j }),
  };
}

/** These only scale other adjustments. The regulation has none for changing them. */
const UNRATED = ["p", "e", "py", "ey", "isp", "displ", "draft", "keel"] as const;

export function unratedNotes(today: PhrfRecord, changed: PhrfRecord): Note[] {
  const keys = [
    ...UNRATED,
    ...(changed.rig === "fractional" || changed.rig === "cat" ? (["i"] as const) : []),
    "rig" as const,
  ];
  const moved = keys.filter((key) => changed[key] !== today[key] && (key !== "rig" || today.rig));
  return moved.length > 0 ? [messages.notRated(moved.map((key) => FIELDS[key].header))] : [];
}
