import { WEIGHING_FIELDS } from "./load-cells";

const PARTS: Readonly<Record<string, readonly string[]>> = {
  rl: ["loa", "loaa", "foc", "aoc"],
  rw: ["wm", "weighed", "we", "wcd", "nc", "items", ...Object.keys(WEIGHING_FIELDS)],
  wm: Object.keys(WEIGHING_FIELDS),
  we: ["items"],
  drag: ["boards", "propellers"],
};

/** A flying sail's foot and girth class it even where its area is given. */
const NOT_ONLY_AREA = ["area", "mam", "sf", "smg"];

/** For a measurement's key, those of the figures that take its place when they are given outright. */
export function replacedBy(key: string): string[] {
  const [sail, part] = key.split(".");
  if (!part) return Object.keys(PARTS).filter((figure) => PARTS[figure].includes(key));
  if (NOT_ONLY_AREA.includes(part)) return ["rsa"];
  return ["rsa", `${sail}.${part === "mc" || part === "vlm" ? "mam" : "area"}`];
}
