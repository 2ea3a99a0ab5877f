import { flyingSailArea, headsailArea, mainsailArea } from "../finrating/sail-check/areas";
import { unlistedSails } from "../finrating/sail-check/checks";
import { type Boat, BOAT_FIELDS } from "../finrating/sail-check/fields";
import {
  type Dimension,
  GENOA_FROM,
  headsailKind,
  LEAST_HALF_WIDTH,
  type Limit,
  sailLimits,
} from "../finrating/sail-check/limits";
import { messages as checkMessages } from "../finrating/sail-check/messages";
import { checkBoats, type CheckedBoat, type TypeTable, typeTable } from "../finrating/sail-check/verdict";
import type { TypeRecord } from "../finrating/boat-types/fields";
import { round } from "../maths/rounding";
import type { Grid } from "../tables/cells";
import { type Column, NOTES, type ResultTable, tabulate } from "../tables/results";
import { phrase, t, translate } from "../text/language";
import type { Note } from "../text/notes";
import { messages } from "./messages";

/** One measurement of one sail, its area, or only a remark. */
export interface Largest {
  boat: string;
  sail?: string;
  measurement?: string;
  largest?: number;
  measured?: number;
  clause?: string;
  notes: Note[];
}

/** A measurement comes after those that its limit depends on. */
const SAILS: { name: string; keys: Dimension[]; area(boat: Boat): number | undefined }[] = [
  { name: phrase("Mainsail"), keys: ["p", "e", "mqw", "mhw", "mtw", "muw", "mhb"], area: mainsailArea },
  { name: phrase("Headsail"), keys: ["hlp", "hlu", "hqw", "hhw", "htw", "huw", "hhb"], area: headsailArea },
  {
    name: phrase("Spinnaker"),
    keys: ["sl", "shw", "sfl", "spl"],
    area: ({ sl, shw }) => flyingSailArea(sl, shw),
  },
  {
    name: phrase("Asymmetric"),
    keys: ["asymSl", "asymShw", "asymSfl", "tps"],
    area: ({ asymSl, asymShw }) => flyingSailArea(asymSl, asymShw),
  },
];

/** The last whole centimetre that keeps a limit. */
function lastLegal({ relation, value }: Limit): number {
  const centimetres = round(value * 100, 6);
  return (relation === "<" ? Math.ceil(centimetres) - 1 : Math.floor(centimetres)) / 100;
}

/** The tightest of her limit and those that follow from the 75 % half width and from a genoa's having no battens. */
function tightest(key: Dimension, boat: Boat, entry?: TypeRecord): Limit | undefined {
  const limits = [sailLimits(boat, entry)[key]];
  const width = key === "sfl" ? boat.shw : key === "asymSfl" && boat.asymShw;
  if (width) {
    const [name, clause] = key === "sfl" ? ["SHW", "§4.1"] : ["Asym SHW", "§4.6.2"];
    const formula = `${name} / ${LEAST_HALF_WIDTH}`;
    limits.push({ relation: "≤", value: width / LEAST_HALF_WIDTH, clause, formula });
  }
  const j = entry?.j ?? boat.j;
  if (key === "hlp" && boat.battens && j) {
    const formula = t`${GENOA_FROM} × J, as it has battens`;
    limits.push({ relation: "<", value: GENOA_FROM * j, clause: "§4.5", formula });
  }
  return limits.filter((limit) => limit !== undefined).sort((a, b) => lastLegal(a) - lastLegal(b))[0];
}

function linesOf({ name, boat, reasons, doubts }: CheckedBoat, types?: TypeTable): Largest[] {
  if (Object.keys(boat).length === 0) return [{ boat: name, notes: [...reasons, ...doubts] }];
  const { entry, absent } = types?.find(boat.type) ?? {};
  if (absent) return [{ boat: name, notes: [absent, ...doubts] }];
  const grown = { ...boat };
  const lines = SAILS.flatMap(({ name: sailName, keys, area }): Largest[] => {
    const line = { boat: name, sail: translate(sailName) };
    const [barred] = entry ? unlistedSails({ [keys[0]]: 1 }, entry, types!.records) : [];
    if (barred) return [{ ...line, clause: barred.clause, notes: barred.notes }];
    const sizes = keys.flatMap((key): Largest[] => {
      const limit = tightest(key, grown, entry);
      if (!limit) return [];
      const largest = (grown[key] = lastLegal(limit));
      const notes = [messages.largestBy(limit.relation, limit.formula)];
      if (key === "hlp" && headsailKind(grown, entry) === "genoa") notes.push(messages.genoaBattens());
      if (key === "hlp" && limit.relation === "<") notes.push(messages.largerUnbattened());
      const own = key !== "hlp" && tightest(key, boat, entry);
      if (own && lastLegal(own) < largest) notes.push(messages.onPresentSail(lastLegal(own)));
      const measurement = BOAT_FIELDS[key].header;
      return [{ ...line, measurement, largest, measured: boat[key], clause: limit.clause, notes }];
    });
    const [largest, measured] = [area(grown), area(boat)].map((value) => value && round(value, 2));
    if (sizes.length === 0 || !largest) return sizes;
    return [
      ...sizes,
      {
        ...line,
        measurement: t`Area`,
        largest,
        measured,
        clause: "§8",
        notes: [checkMessages.squareMetres()],
      },
    ];
  });
  const notes = [
    ...doubts,
    ...(entry ? [] : [checkMessages.defaultsOnly()]),
    ...(lines.length > 0 ? [] : [checkMessages.needs("E, J, HLP, SL, SHW")]),
    ...(entry?.remarks ? [checkMessages.typeRemarks(entry.remarks)] : []),
  ];
  return notes.length > 0 ? [...lines, { boat: name, notes }] : lines;
}

/** For each boat, the largest sails that pass the sail check, with all their measurements at the limit together. */
export function largestSails(boats: Grid, limits?: Grid): Largest[][] {
  const types = limits && typeTable(limits);
  return checkBoats(boats, limits).map((boat) => linesOf(boat, types));
}

const COLUMNS: Column<Largest>[] = [
  { header: "Boat", format: "text", value: ({ boat }) => boat },
  { header: "Kind", format: "text", value: ({ sail }) => sail },
  { header: "Measurement", format: "text", value: ({ measurement }) => measurement },
  { header: "Largest", format: 2, value: ({ largest }) => largest },
  { header: "Measured", format: 2, value: ({ measured }) => measured },
  { header: "Room", format: 2, value: ({ largest = NaN, measured = NaN }) => round(largest - measured, 3) },
  { header: "Clause", format: "text", value: ({ clause }) => clause },
  NOTES,
];

export function largestSailsTable(lines: readonly Largest[]): ResultTable {
  return tabulate(COLUMNS, lines);
}
