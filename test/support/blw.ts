// Made-up Sailwave files.

type Keys = Record<string, string | number>;

interface MadeUp {
  series?: object;
  systems?: { codes?: string[] }[];
  races?: object[];
  boats: { results?: unknown[] }[];
}

const USUAL_CODES = [
  "DNC|Boats in series +|1|Yes|No",
  "DNF|Boats in race +|1|Yes|Yes",
  "DSQ|Score like|DNF|Yes|Yes",
];

/** A result is a place, a finish time, a code, or its own keys without their r. */
function resultKeys(result): Keys {
  if (typeof result === "number") return { restyp: 1, recpos: result };
  if (typeof result !== "string") return result ?? { restyp: 0 };
  return /^\d/.test(result) ? { restyp: 4, ft: result } : { restyp: 3, cod: result };
}

/**
 * The text of a .blw. Keys are given without their prefix. The first system is the root, with the id 1, and the others
 * are its children. Competitors have the ids 1, 2 and so on. A code is its first fields, then "/" for A6.2.
 */
export function blwText({ series = {}, systems = [{}], races = [{}], boats }: MadeUp): string {
  const rows: unknown[][] = [];
  const add = (prefix, keys, owner = "", race = "") => {
    for (const [key, values] of Object.entries(keys))
      for (const value of [values].flat()) rows.push([prefix + key, value, owner, race]);
  };
  add("ser", { version: "2.38.02", event: "Made-up series", datespec: "d-m-y", scoringhandle: 1, ...series });
  systems.forEach(({ codes, ...keys }, at) => {
    add("scr", { parent: at && 1, ...keys }, `${at + 1}`);
    for (const code of [...(at ? [] : USUAL_CODES), ...(codes ?? [])]) {
      const keeps = code.endsWith("/") ? "Yes" : "No";
      add("scr", {
        code: `${code.replace(/\/$/, "")}|||spare|spare|spare|spare|Yes|${keeps}|${keeps}|${at + 1}||`,
      });
    }
  });
  boats.forEach(({ results: _, ...keys }, at) => add("comp", { exclude: 0, alias: 0, ...keys }, `${at + 1}`));
  races.forEach((keys, at) => {
    const start = "|18.00.00|Finish time|Start 1";
    add("race", { rank: at + 1, sailed: 1, start, ...keys }, "", `${100 + at}`);
  });
  boats.forEach(({ results = [] }, boat) =>
    races.forEach((_, at) => add("r", resultKeys(results[at]), `${boat + 1}`, `${100 + at}`)),
  );
  return rows
    .map((row) => `${row.map((cell) => `"${String(cell).replace(/"/g, '""')}"`).join(",")}\r\n`)
    .join("");
}

/**
 * Four cruisers under a progressive handicap, of which two also race under IRC as aliases, and two dinghies by places.
 * The club's handicaps all start at 1.000.
 */
export function clubSeries() {
  const times = [["19.00.00"], ["19.02.00"], ["19.04.00"], ["DNF"]];
  const cruiser = (at: number, boat: string) => ({ sailno: `IRL ${at + 1}`, boat, results: times[at] });
  return {
    series: { venue: "Made-up Harbour" },
    systems: [
      { field: "Fleet", ratingsystem: "NHC1", discardlist: "0,0,1" },
      { value: "Cruisers IRC", followratingsystem: 0, ratingsystem: "TCF" },
      { value: "Lasers", followratingsystem: 0, ratingsystem: "None" },
    ],
    races: [{ date: "06-05-26" }, { sailed: 0 }],
    boats: [
      ...["Ara", "Bora", "Cora", "Dora"].map((boat, at) => ({
        ...cruiser(at, boat),
        fleet: "Cruisers HPH",
        rating: "1.000",
        helmname: `Helm ${at + 1}`,
        ...{ nett: at < 3 ? at + 1 : 5, rank: at + 1 },
      })),
      // 3600 s × 1.050 = 3780, and 3720 s × 1.000.
      { ...cruiser(0, "Ara"), fleet: "Cruisers IRC", alias: 1, rating: "1.050", nett: 2, rank: 2 },
      { ...cruiser(1, "Bora"), fleet: "Cruisers IRC", alias: 2, rating: "1.000", nett: 1, rank: 1 },
      { sailno: "11", fleet: "Lasers", results: [7], nett: 2, rank: 2 },
      { sailno: "12", fleet: "Lasers", results: [3], nett: 1, rank: 1 },
    ] as Record<string, unknown>[],
  };
}
