// The area of each sail, from its measurements or as given: src/omr/sails.ts and sail-plan.ts as formulas.
import { messages } from "../../../omr/messages";
import {
  FLYING_SAIL,
  HEADSAIL,
  MAINSAIL,
  SAIL_FIELDS,
  sailFieldKey,
  type SailName,
  SAILS,
} from "../../../omr/sail-fields";
import { localName, t, translate } from "../../../text/language";
import { quoted } from "../../../text/quoted";
import { APPENDIX } from "./constants";
import { atLeast, firstReason, type FormulaStep, givenOr, type Refusal } from "./formula";

/** `[P]` is that measurement of the sail in hand. */
interface Shape {
  area: string;
  /** Each measurement that the area needs, and when. */
  needs: Record<string, string | true>;
}

const SHAPES = new Map<unknown, Shape>([
  [
    MAINSAIL,
    {
      area: "(Triangle_share*[ML1]*([LPM]+[HB])+Round_share*([P]*[Pr]+[ML2]*[RDM]+[E]*[Er]))*{battens}",
      needs: {
        ML1: true,
        LPM: true,
        P: "[Pr]<>0",
        ML2: "[RDM]<>0",
        E: "OR([Er]<>0,[B]>0)",
        Tb: `AND([B]>0,${atLeast("[E]", "[B]")})`,
      },
    },
  ],
  [
    HEADSAIL,
    {
      area: "Triangle_share*([LL]*[LPG]+[LG1]*[HG])+Round_share*([LL]*[LLrg]+[LG2]*[Lrg]+[FG]*[Frg])",
      needs: { LL: true, LPG: true, LG1: "[HG]>0", LG2: "[Lrg]<>0", FG: "[Frg]<>0" },
    },
  ],
  [
    FLYING_SAIL,
    {
      area: "[SF]*([SL1]+[SL2])/4+([SMG]-[SF]/2)*([SL1]+[SL2])/3",
      needs: { SL1: true, SL2: true, SF: true, SMG: true },
    },
  ],
]);

/** The same formula, with this sail's own fields and steps. */
function ofSail(sail: SailName, formula: string): string {
  return formula
    .replace(/\[(\w+)\]/g, (_, part: string) => `[${sailFieldKey(sail, part)}]`)
    .replace(/\{(\w+)\}/g, `{${sail}.$1}`);
}

function step(
  sail: SailName,
  name: string,
  label: string,
  rest: Omit<FormulaStep, "name" | "label">,
): FormulaStep {
  const formula = ofSail(sail, rest.formula);
  return { ...rest, name: `${sail}.${name}`, label: `${translate(SAILS[sail].group)}: ${label}`, formula };
}

/** In the register too, a 0 in MSAG means no headsail only if LL and LPG are blank. */
function noHeadsail(): string {
  return `OR([area]=${quoted(localName("none"))},AND(ISNUMBER([area]),[LL]+[LPG]=0))`;
}

export function sailSteps(sail: SailName): FormulaStep[] {
  const { shape } = SAILS[sail];
  const measured = SHAPES.get(shape)!.area;
  const formula = givenOr("area", sail === "genoa" ? `IF(${noHeadsail()},0,${measured})` : measured);
  const area = step(sail, "area", t`area`, { clause: APPENDIX, format: 2, formula });
  if (shape === HEADSAIL) return [area];
  if (shape === MAINSAIL) {
    const areShort = `AND([B]>0,${atLeast("[E]", "[B]")},${atLeast("Top_batten_share*[E]", "[Tb]")})`;
    return [
      step(sail, "battens", t`factor for battens`, {
        clause: "§7.1",
        format: 2,
        formula: `IF(${areShort},Short_battens,1)`,
      }),
      area,
      step(sail, "mast", t`rotating mast`, {
        clause: APPENDIX,
        format: 2,
        formula: givenOr("mam", "[MC]/2*IF([VLM]>0,[VLM],[P])"),
      }),
    ];
  }
  const isSpinnaker = `IF({girth}=0,${sail === "spinnaker" ? "TRUE" : "FALSE"},${atLeast("{girth}", "Spinnaker_girth")})`;
  return [
    area,
    step(sail, "girth", t`mid-girth over foot`, {
      clause: "§7.5",
      format: 3,
      formula: "IF({area}*[SF]>0,[SMG]/[SF],0)",
    }),
    step(sail, "asSpinnaker", t`area as a spinnaker`, {
      clause: "§7.5",
      format: 2,
      formula: `IF(${isSpinnaker},{area},0)`,
    }),
    step(sail, "asScreacher", t`area as a screacher`, {
      clause: "§7.6",
      format: 2,
      formula: "{area}-{asSpinnaker}",
    }),
  ];
}

/** Why the sail can't be rated, if it can't. */
export function sailCheck(sail: SailName): FormulaStep {
  const { shape, prefix, area } = SAILS[sail];
  const parts = Object.keys(shape);
  const { min, max } = SAIL_FIELDS[sailFieldKey(sail, "area")];
  const isGiven = sail === "genoa" ? `OR(N([area])>0,${noHeadsail()})` : "[area]>0";
  const isBlank = `SUMSQ([${parts[0]}]:[${parts.at(-1)}])=0`;
  const lacks = (part: string, when: string | true): Refusal => [
    when === true ? `[${part}]=0` : `AND([${part}]=0,${when})`,
    messages.halfASail(prefix + part).text(),
  ];
  const absence =
    sail === "main" ? messages.noMain().text() : sail === "genoa" ? messages.noGenoa().text() : "";
  const ofArea = firstReason([
    [isGiven, ""],
    [isBlank, absence],
    ...Object.entries(SHAPES.get(shape)!.needs).map(([part, when]) => lacks(part, when)),
    [`OR({area}<${min},{area}>${max})`, t`The measurements give an area that no sail has. Check them.`],
  ]);
  const others: Refusal[] = [];
  if (shape === MAINSAIL)
    others.push(lacks("P", "[MC]>0,[VLM]+[mam]=0"), [
      "AND([mam]>0,{area}=0)",
      messages.needs(`${prefix}MAM`, area).text(),
    ]);
  if (shape === FLYING_SAIL)
    others.push([
      "AND({girth}>0,OR({girth}<Least_girth,{girth}>Most_girth))",
      t`No sail has such a mid-girth for its foot. Check both.`,
    ]);
  return step(sail, "check", t`what is wrong`, { formula: firstReason(others, ofArea) });
}
