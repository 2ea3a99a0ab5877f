// Sailwave's scoring systems: a root, and a child for each fleet that differs from it.
import type { Rows, Values } from "./rows";

export interface BlwCode {
  name: string;
  /** With `Score like` followed to its end. */
  method: string;
  value: string;
  discardable: boolean;
  cameToStart: boolean;
  /** Whether she keeps any place that she has, so that no other boat moves up (A6.2). */
  keepsPlace: boolean;
  description: string;
}

/** What we don't score as Sailwave does. */
export type Feature = "points" | "ties" | "flights" | "medalRace";

/** How one fleet is scored, with all that it inherits. */
export interface BlwSystem {
  ratingSystem: string;
  discards: string;
  /** By name, in capitals. */
  codes: Map<string, BlwCode>;
  /** Whether a per cent penalty is rounded to a tenth, as it is since the rules of 2025, and whether an average is. */
  tenths: { penalty: boolean; average: boolean };
  otherFeatures: Feature[];
}

/** Each option that changes results: the group that it is inherited with, and the value that agrees with Appendix A. */
const OPTIONS: readonly [feature: Feature, group: string, key: string, usual: string][] = [
  ["points", "pointssystem", "pointssystem", "Low point"],
  ["points", "overallpoints", "pointsaccumulation", "Sum"],
  ["ties", "raceties", "raceties", "Averaged"],
  ["ties", "seriesties", "tie1", "Yes"],
  ["ties", "seriesties", "tie2", "Yes"],
  ["ties", "seriesties", "includediscards", "No"],
  ["flights", "flights", "flights", "No"],
  ["flights", "flights", "finals", "No"],
  ["medalRace", "medal", "medal", "No"],
];

function codesOf(lines: readonly string[], system: string): Map<string, BlwCode> {
  const own = lines.map((line) => line.split("|")).filter((parts) => (parts[14] ?? system) === system);
  const byName = new Map(own.map((parts) => [parts[0].trim().toUpperCase(), parts]));
  return new Map(
    [...byName].map(([key, parts]) => {
      const chain = new Set([parts]);
      for (const [, method, like = ""] of chain)
        if (method === "Score like") chain.add(byName.get(like.toUpperCase()) ?? parts);
      const [, method = "", value = ""] = [...chain].at(-1)!;
      const code: BlwCode = {
        name: parts[0].trim(),
        method,
        value,
        discardable: parts[3] !== "No",
        cameToStart: parts[4] !== "No",
        keepsPlace: parts[13] !== "No",
        description: parts[16] ?? "",
      };
      return [key, code];
    }),
  );
}

export interface Systems {
  /** The competitors' key that puts them into fleets, such as compfleet. */
  fleetKey?: string;
  systemOf(fleet: string): BlwSystem;
}

export function readSystems({ series, systems, codes }: Rows): Systems {
  const all = [...systems];
  const [rootId, root] =
    all.find(([id]) => id === series.get("serscoringhandle")) ??
    all.find(([, values]) => (values.get("scrparent") ?? "0") === "0") ??
    (["", new Map()] as [string, Values]);
  const field = root.get("scrfield")?.toLowerCase().replace(/ /g, "");

  function systemOf(fleet: string): BlwSystem {
    const isHers = ([, values]: [string, Values]): boolean =>
      values.get("scrparent") === rootId && values.get("scrvalue")?.toLowerCase() === fleet.toLowerCase();
    const [id, own] = all.find(isHers) ?? [rootId, root];
    const hasOwn = (group: string): boolean => own.get(`scrfollow${group}`) === "0";
    const valueOf = (group: string, key: string): string | undefined =>
      (hasOwn(group) ? own : root).get(`scr${key}`) || undefined;
    const unusual = OPTIONS.filter(([, group, key, usual]) => (valueOf(group, key) ?? usual) !== usual);
    return {
      ratingSystem: valueOf("ratingsystem", "ratingsystem") ?? "None",
      discards: valueOf("discards", "discardlist") ?? "",
      codes: codesOf(codes, hasOwn("codes") ? id : rootId),
      tenths: {
        penalty: valueOf("codes", "rrs2025") === "Yes",
        average: valueOf("pointsplaces", "pointsplaces") !== "0",
      },
      otherFeatures: [...new Set(unusual.map(([feature]) => feature))],
    };
  }
  return { fleetKey: field && field !== "none" ? `comp${field}` : undefined, systemOf };
}
