import { phrase } from "../../../src/text/language";
import type { Drawing, Point } from "../../registers/form/drawing";
import { along, dimension, line } from "../../registers/form/geometry";

const WATERLINE = 84;
/** 2.5 % of LOA above the water, drawn twice as high so that it can be seen. */
const HCE = 71;
const LOA_LINE = 18;
const OVERHANG_LINE = 104;

const stemHead: Point = [274, 30];
const forefoot: Point = [226, WATERLINE];
const transomTop: Point = [16, 38];
const transomFoot: Point = [16, 54];
const counter: Point = [78, WATERLINE];

/** Where an end of the hull passes through the height at which overhangs are measured (§5). */
function atHce(above: Point, atWater: Point): Point {
  return along(above, atWater, (HCE - above[1]) / (atWater[1] - above[1]));
}

function plumb(point: Point, y: number): string {
  return line(point, [point[0], y]);
}

function span([from]: Point, [to]: Point, y: number): string {
  return dimension([from, y], [to, y]);
}

const [bowMark, sternMark] = [atHce(stemHead, forefoot), atHce(transomFoot, counter)];
const SIDE = `${line(counter, transomFoot, transomTop, stemHead, forefoot)}C212,100 112,100 ${counter}Z`;

/** From above: a trimaran whose amas are longer than her main hull. */
const BEAMS = "M48,132h4v40h-4zM96,132h4v40h-4z";
const PLAN = [
  "M16,129Q90,124 138,132Q90,140 16,135Z",
  "M26,146Q90,138 126,152Q90,166 26,158Z",
  "M16,169Q90,164 138,172Q90,180 16,175Z",
];
/** From ahead. */
const SECTION = "M176,138H274V162Q274,174 264,174T254,162V148H196V162Q196,174 186,174T176,162Z";

export const HULL: Drawing = {
  title: phrase("Where the hulls are measured"),
  height: 204,
  shapes: [SIDE, BEAMS, ...PLAN, SECTION],
  water: [line([2, WATERLINE], [288, WATERLINE]), line([164, 162], [286, 162])],
  guides: [
    line([2, HCE], [288, HCE]),
    ...[stemHead, transomTop].flatMap((end) => [plumb(end, LOA_LINE), plumb(end, OVERHANG_LINE)]),
    ...[bowMark, sternMark].map((mark) => plumb(mark, OVERHANG_LINE)),
    ...[176, 274].map((x) => plumb([x, 162], 185)),
    ...[16, 138].map((x) => plumb([x, 172], 185)),
  ],
  captions: [{ text: phrase("HCE: 2.5 % of LOA above the water"), at: [140, 62] }],
  measures: [
    { name: "LOA", path: span(transomTop, stemHead, LOA_LINE), label: [145, 9] },
    { name: "FOC", path: span(bowMark, stemHead, OVERHANG_LINE), label: [256, 115] },
    { name: "AOC", path: span(transomFoot, sternMark, OVERHANG_LINE), label: [34, 115] },
    { name: "LOAA", path: dimension([16, 185], [138, 185]), label: [77, 195] },
    { name: "BOA", path: dimension([176, 185], [274, 185]), label: [225, 195] },
  ],
};
