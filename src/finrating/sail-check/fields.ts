import { type Field, flagField, numberField, type RecordOf, textField } from "../../tables/fields";
import { phrase } from "../../text/language";
import { TYPE_FIELDS as TYPE } from "../boat-types/fields";

function edge(header: string, help: string, ...aliases: string[]): Field<number> {
  return numberField({ header, aliases, help, unit: "m", min: 1, max: 50, decimals: 2 });
}

function count(header: string, ...aliases: string[]): Field<number> {
  const help = phrase("How many are aboard while racing.");
  return numberField({ header, aliases, help, min: 1, max: 20, whole: true });
}

/** Yes or no, where a count such as 3 battens is a yes. */
function has(header: string, help: string, ...aliases: string[]): Field<boolean> {
  const flag = flagField({ header, aliases, help });
  return { ...flag, parse: (cell, context) => Number(cell) >= 1 || flag.parse(cell, context) };
}

/** One boat as measured. What her type's entry also has is declared there. */
export const BOAT_FIELDS = {
  boat: textField({ header: "Boat", aliases: ["Name"], help: phrase("The boat's name.") }),
  sail: textField({
    header: "Sail",
    aliases: ["Sail number"],
    help: phrase("The sail number."),
  }),
  type: TYPE.type,
  p: TYPE.p,
  e: TYPE.e,
  mqw: TYPE.mqw,
  mhw: TYPE.mhw,
  mtw: TYPE.mtw,
  muw: TYPE.muw,
  mhb: TYPE.mhb,
  j: TYPE.j,
  hlp: TYPE.hlp,
  hlu: TYPE.hlu,
  hqw: TYPE.hqw,
  hhw: TYPE.hhw,
  htw: TYPE.htw,
  huw: TYPE.huw,
  hhb: TYPE.hhb,
  battens: has("Headsail battens", phrase("Whether this headsail has battens."), "Battens"),
  sl: TYPE.sl,
  slu: edge("SLU", phrase("The spinnaker's luff. Give SLU and SLE, or SL.")),
  sle: edge("SLE", phrase("The spinnaker's leech.")),
  shw: TYPE.shw,
  sfl: TYPE.sfl,
  spl: TYPE.spl,
  asymSl: TYPE.asymSl,
  asymSlu: edge("Asym SLU", phrase("The asymmetric's luff. Give Asym SLU and Asym SLE, or Asym SL."), "ALU"),
  asymSle: edge("Asym SLE", phrase("The asymmetric's leech."), "ALE"),
  asymShw: { ...TYPE.asymShw, aliases: [...TYPE.asymShw.aliases!, "Asym SMG", "Asym AMG"] },
  asymSfl: { ...TYPE.asymSfl, aliases: [...TYPE.asymSfl.aliases!, "Asym SF", "Asym ASF"] },
  tps: TYPE.tps,
  loa: TYPE.loa,
  d: TYPE.d,
  displ: TYPE.displ,
  i: TYPE.i,
  isp: TYPE.isp,
  crewWeight: { ...TYPE.crewWeight, help: phrase("What the crew weighs.") },

  mainsails: count("Mainsails"),
  trysails: count("Storm trysails", "Trysails", "Storm mainsails"),
  headsails: count("Headsails", "Jibs", "Genoas and jibs"),
  stormJibs: count("Storm jibs"),
  spinnakers: count("Spinnakers"),
  asymmetrics: count("Asymmetrics", "Gennakers"),

  spinnakerBattens: has(
    "Spinnaker battens",
    phrase("Whether a spinnaker or asymmetric has battens."),
    "Asym battens",
  ),
  notNylon: has(
    "Non-nylon spinnaker",
    phrase("Whether a spinnaker or asymmetric is of other cloth than nylon."),
  ),
  whiskerPole: has("Whisker pole", phrase("Whether she uses a whisker pole as in ORC rule 111.4.")),
  flyingHeadsail: has(
    "Other flying headsail",
    phrase("Whether she has a flying sail that is no spinnaker or asymmetric."),
    "Flying headsail",
  ),
  staysail: has("Spinnaker staysail", phrase("Whether she has a spinnaker staysail."), "Staysail"),
  modified: has(
    "Modified",
    phrase("Whether hull, keel, rudder, interior or spar material differ from the type's."),
  ),
  ballast: has("Extra ballast", phrase("Whether she has added or movable ballast that her type has not.")),
  powered: has("Powered trim", phrase("Whether rig or sails are trimmed by other than manual power."), "NMP"),
};
export type BoatKey = keyof typeof BOAT_FIELDS;
export type Boat = RecordOf<typeof BOAT_FIELDS>;
