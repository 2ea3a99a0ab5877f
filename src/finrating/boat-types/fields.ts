import { type Field, numberField, type RecordOf, textField } from "../../tables/fields";
import { phrase } from "../../text/language";

const aliasList = "boat types";

function rating(header: string, help: string, aliases: string[]): Field<number> {
  return numberField({ header, aliases, aliasList, help, min: 0.4, max: 2.5, decimals: 4 });
}

function weight(header: string, min: number, max: number, help: string, aliases?: string[]): Field<number> {
  return numberField({ header, aliases, aliasList, help, unit: "kg", min, max, decimals: 0 });
}

function length(header: string, max: number, help: string, ...aliases: string[]): Field<number> {
  return numberField({ header, aliases, aliasList, help, unit: "m", min: 0.01, max, decimals: 2 });
}

/** §2.2: a type's entry in the FinRating table. Abbreviations are chapter 8's; those from before 2017 are aliases. */
export const TYPE_FIELDS = {
  type: textField({
    header: "Type",
    aliases: ["Boat type"],
    aliasList,
    help: phrase("The boat type, as the FinRating table names it."),
  }),
  base: rating("FinRating", phrase("The type's base FinRating."), ["FinRating base", "FR base", "FR"]),
  light: rating("FinRating light", phrase("The FinRating for winds of up to 8 kt."), ["FR light"]),
  heavy: rating("FinRating heavy", phrase("The FinRating for winds of 16 kt and more."), ["FR heavy"]),
  crewWeight: weight("Crew weight", 50, 3000, phrase("The most that the crew may weigh.")),

  loa: length("LOA", 40, phrase("Length overall.")),
  lwl: length("LWL", 40, phrase("Waterline length, which is only a guide.")),
  b: length("B", 10, phrase("Maximum beam, which is only a guide."), "Beam"),
  d: length("D", 7, phrase("Draft."), "Draft", "Draught"),
  displ: weight("DISPL", 200, 100_000, phrase("The least displacement in sailing trim."), ["Displacement"]),
  propeller: textField({ header: "Propeller", help: phrase("The type's propeller.") }),

  p: length("P", 50, phrase("The mainsail's longest luff.")),
  e: length("E", 20, phrase("The mainsail's longest foot.")),
  i: length("I", 50, phrase("The forestay's height above the sheer."), "IM"),
  isp: length("ISP", 50, phrase("The spinnaker halyard's height above the sheer.")),
  j: length("J", 20, phrase("From the mast to the forestay.")),
  spl: length("SPL", 20, phrase("The spinnaker pole's length.")),
  tps: length("TPS", 25, phrase("From the mast to the asymmetric's tack.")),

  mqw: length("MQW", 20, phrase("The mainsail's quarter width."), "MGL"),
  mhw: length("MHW", 20, phrase("The mainsail's half width."), "MGM"),
  mtw: length("MTW", 15, phrase("The mainsail's three-quarter width."), "MGU"),
  muw: length("MUW", 10, phrase("The mainsail's seven-eighths width."), "MGT"),
  mhb: length("MHB", 5, phrase("The mainsail's top width."), "HB"),

  hlp: length("HLP", 25, phrase("From the headsail's clew to its luff."), "LP", "LPG"),
  hlu: length("HLU", 50, phrase("The headsail's luff."), "JL"),
  hqw: length("HQW", 20, phrase("The headsail's quarter width."), "JGL"),
  hhw: length("HHW", 15, phrase("The headsail's half width."), "JGM"),
  htw: length("HTW", 10, phrase("The headsail's three-quarter width."), "JGU"),
  huw: length("HUW", 5, phrase("The headsail's seven-eighths width."), "JGT"),
  hhb: length("HHB", 3, phrase("The headsail's top width."), "JH"),

  sl: length("SL", 50, phrase("The mean of the spinnaker's luff and leech."), "SL spi"),
  shw: length("SHW", 35, phrase("The spinnaker's half width."), "SHW spi", "SMG"),
  sfl: length("SFL", 35, phrase("The spinnaker's foot."), "SFL spi", "SF"),
  asymSl: length(
    "Asym SL",
    50,
    phrase("The mean of the asymmetric's luff and leech."),
    "SL gen",
    "SL asym",
    "ASL",
  ),
  asymShw: length("Asym SHW", 35, phrase("The asymmetric's half width."), "SHW gen", "SHW asym", "AMG"),
  asymSfl: length("Asym SFL", 35, phrase("The asymmetric's foot."), "SFL gen", "SFL asym", "ASF"),

  remarks: textField({
    header: "Remarks",
    aliasList,
    help: phrase("What else the table says of the type, such as that it races under class rules."),
  }),
};
export type TypeFields = typeof TYPE_FIELDS;
export type TypeKey = keyof TypeFields;
export type TypeRecord = RecordOf<TypeFields>;

export const TYPE_KEYS = Object.keys(TYPE_FIELDS) as TypeKey[];
