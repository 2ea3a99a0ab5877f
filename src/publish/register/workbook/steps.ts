// The whole rule as formulas, in the order of src/omr/steps.ts. A test holds the two to the same answers.
import { OMR } from "../../../omr/rule";
import { SAIL_NAMES } from "../../../omr/sail-fields";
import { isAbbreviation, stepOf } from "../../../register/rule";
import { messages as tableMessages } from "../../../tables/messages";
import { localName, t, translate } from "../../../text/language";
import { quoted } from "../../../text/quoted";
import { atLeast, firstOf, firstReason, type FormulaStep, givenOr } from "./formula";
import { sailCheck, sailSteps } from "./sail-steps";

/** A step that the add-in shows too, under its header. */
function ruleStep(name: string, formula: string): FormulaStep {
  const { label, clause, format } = stepOf(OMR, name);
  const words = translate(label);
  return {
    name,
    label: isAbbreviation(name) ? `${words}, ${name}` : words,
    clause,
    format,
    formula,
  };
}

function weightSteps(): FormulaStep[] {
  const isOld = "IF(AND([weighed]>0,Rating_date>0),Rating_date>=EDATE([weighed],12*Years_valid)+1,FALSE)";
  const along = "MAX(0,MIN(1,({RL}-Short_boat)/(Long_boat-Short_boat)))";
  return [
    ruleStep("WP", `IF(${isOld},Weight_penalty*[wm],0)`),
    ruleStep("TCW", "[wcd]+[nc]*Crew_gear"),
    ruleStep("CWA", `[wm]*(Short_boat_share+(Long_boat_share-Short_boat_share)*${along})`),
    ruleStep(
      "Crew counted",
      `IF(Crew_weight=${quoted(localName("as printed"))},MAX({TCW},{CWA}),MIN({TCW},{CWA}))`,
    ),
    ruleStep("RW", givenOr("rw", "[wm]+{WP}+[we]+{Crew counted}")),
  ];
}

const OFFWIND = ["spinnaker", "screacher", "smallScreacher"];

function offwindSteps(): FormulaStep[] {
  const ofEach = (formula: (sail: string) => string): string => OFFWIND.map(formula).join();
  const counts = (sail: string, least: string): string =>
    `IF(AND({${sail}}>0,${atLeast(`{${sail}}`, least)}),1,0)`;
  const [spinnaker, screacher] = ["({MSASp}-{RSAG})", "({MSASc}-{RSAG})"];
  return [
    ruleStep("MSASp", `MAX(${ofEach((sail) => `{${sail}.asSpinnaker}`)})`),
    ruleStep("MSASc", `MAX(${ofEach((sail) => `{${sail}.asScreacher}`)})`),
    {
      name: "least",
      label: t`Least area at which an offwind sail counts`,
      clause: "§7.5",
      format: 2,
      formula: "MAX({RSAG},Offwind_share*{RSAM})",
    },
    {
      name: "spinnakerCounts",
      label: t`The spinnaker counts (1 is yes)`,
      clause: "§7.5",
      format: 0,
      formula: counts("MSASp", "MAX({least},{MSASc})"),
    },
    {
      name: "screacherCounts",
      label: t`The screacher counts (1 is yes)`,
      clause: "§7.6",
      format: 0,
      formula: counts("MSASc", "{least}"),
    },
    ruleStep(
      "RSA offwind",
      firstOf(
        [
          [
            "{spinnakerCounts}+{screacherCounts}=2",
            `Spinnaker_with_screacher*${spinnaker}+Screacher_with_spinnaker*${screacher}`,
          ],
          ["{spinnakerCounts}=1", `Spinnaker_alone*${spinnaker}`],
          ["{screacherCounts}=1", `Screacher_alone*${screacher}`],
        ],
        "Offwind_share*{RSAM}",
      ),
    ),
    {
      ...ruleStep(
        "Small screacher MSASc",
        `MIN(${ofEach((sail) => `IF({${sail}.asScreacher}>0,{${sail}.asScreacher},{MSASc})`)})`,
      ),
      name: "smallest",
    },
    {
      name: "smallestGirth",
      label: translate(stepOf(OMR, "Small screacher girth").label),
      clause: "§7.7",
      format: 3,
      formula: firstOf(
        [
          ["{smallest}=0", "0"],
          ...[...OFFWIND]
            .reverse()
            .map((sail) => [`{${sail}.asScreacher}={smallest}`, `{${sail}.girth}`] as const),
        ],
        "0",
      ),
    },
    ruleStep(
      "Utility",
      `IF(AND({smallestGirth}>0,${atLeast("{smallest}", "{least}")}),MAX(0,MIN(Most_utility,Utility_per_percent*100*(Upwind_girth-{smallestGirth}))),0)`,
    ),
    ruleStep("RSAUSc", "Upwind_share*{Utility}/100*({smallest}-{RSAG})"),
  ];
}

function areaSteps(): FormulaStep[] {
  const mains = "{main.area}+{main.mast},{mizzen.area}+{mizzen.mast}";
  return [
    ...SAIL_NAMES.flatMap(sailSteps),
    ruleStep("RSAM", `MAX(${mains})`),
    ruleStep("RSAG", "{genoa.area}"),
    ...offwindSteps(),
    ruleStep("RSAS", "{staysail.area}"),
    ruleStep("RSAD", "Drifter_share*MAX(0,{drifter.area}-{RSAG})"),
    ruleStep("RSAMz", `Mizzen_share*MIN(${mains})`),
    ruleStep("RSA second main", "Second_main_share*({secondMain.area}+{secondMain.mast})"),
    ruleStep(
      "RSA",
      givenOr("rsa", "{RSAM}+{RSAG}+{RSA offwind}+{RSAUSc}+{RSAS}+{RSAD}+{RSAMz}+{RSA second main}"),
    ),
  ];
}

/** A blank is the first of the rule's cases. 0 stands for a cell that is neither a case nor a factor. */
function dragFactor(key: "boards" | "propellers", table: string): string {
  const { min, max } = OMR.fields[key];
  const place = `MATCH(TRIM([${key}]),${table}_cases,0)`;
  return firstOf(
    [
      [`OR([${key}]=0,[${key}]="")`, `INDEX(${table}_factors,1)`],
      [`ISNUMBER([${key}])`, `IF(AND([${key}]>=${min},[${key}]<=${max}),[${key}],0)`],
      [`ISNUMBER(${place})`, `INDEX(${table}_factors,${place})`],
    ],
    "0",
  );
}

function ratingSteps(): FormulaStep[] {
  const at = (list: string): string => `INDEX(Curve_${list},{point})`;
  const onCurve = `${at("factors")}+${at("slopes")}*MAX(0,{RL}-${at("lengths")})`;
  return [
    ruleStep("Board factor", dragFactor("boards", "Board")),
    ruleStep("Propeller factor", dragFactor("propellers", "Propeller")),
    ruleStep("Drag", givenOr("drag", "{Board factor}*{Propeller factor}")),
    {
      name: "point",
      label: t`Her row of the length factor's curve`,
      clause: "§10",
      format: 0,
      formula: "IF(COUNT(Curve_lengths)=0,0,MATCH(MAX({RL},MIN(Curve_lengths)),Curve_lengths,1))",
    },
    ruleStep(
      "LF",
      givenOr(
        "lf",
        firstOf(
          [
            ["Length_factor>0", "Length_factor"],
            ["{point}>0", onCurve],
          ],
          "Provisional_length_factor",
        ),
      ),
    ),
  ];
}

function boatCheck(): FormulaStep {
  const formula = firstReason([
    ["[rl]+[loa]=0", tableMessages.missing("LOA").text()],
    ["AND([rl]=0,[foc]+[aoc]>Most_overhang*[loa])", t`FOC and AOC are too long for her LOA.`],
    ["[rw]+[wm]=0", tableMessages.missing("WM").text()],
    ["[nc]<>INT([nc])", t`NC must be a whole number.`],
    [
      "{Board factor}*{Propeller factor}=0",
      t`Boards or Propellers is neither a case on the sheet Constants nor a factor.`,
    ],
  ]);
  return { name: "check", label: t`Hull and weight: what is wrong`, formula };
}

/** The steps that are worked out once every cell of hers can be read. */
export function workingSteps(): FormulaStep[] {
  return [
    ruleStep("RL", givenOr("rl", `IF(${atLeast("[loaa]", "[loa]")},[loaa],[loa]-([foc]+[aoc]))`)),
    ...weightSteps(),
    ...areaSteps(),
    ...ratingSteps(),
  ];
}

export function checkSteps(): FormulaStep[] {
  return [boatCheck(), ...SAIL_NAMES.map(sailCheck)];
}

export function unroundedStep(): FormulaStep {
  return ruleStep("Unrounded", "{Drag}*Rating_scale*{RL}^{LF}*{RSA}^Sail_area_power/{RW}^Weight_power");
}

/** Why she has no rating. `{unread}` says so if a cell or a setting can't be read. */
export const REFUSAL = firstOf(
  [
    ['{unread}<>""', "{unread}"],
    ['{check}<>""', "{check}"],
    ["[rsa]>0", '""'],
    ...SAIL_NAMES.map((sail) => [`{${sail}.check}<>""`, `{${sail}.check}`] as const),
  ],
  '""',
);

export const RATING = "ROUND({Unrounded},Rating_decimals)";

export function provisionalFormula(): string {
  return `IF([lf]+Length_factor+{point}=0,${quoted(localName("yes"))},"")`;
}
