import { lookUp, finnishName } from "../text/glossary";
import { currentLanguage } from "../text/language";
import type { ResultTable } from "./results";

/** The Finnish for the headers and words of results. They are only shown: functions spill them in English. */
export const HEADINGS: Readonly<Record<string, string>> = {
  // Results
  Rank: "Sija",
  Overall: "Kokonaissija",
  Corrected: "Tasoitettu aika",
  Behind: "Ero",
  Row: "Rivi",
  Total: "Yhteensä",
  Nett: "Netto",
  "Implied wind": "Laskennallinen tuuli",
  "To gain a place": "Seuraavaan sijaan",
  "Sailed to": "Purjehdittu luku",
  "Next rating": "Seuraava luku",
  Working: "Laskenta",
  Locked: "Lukittu",
  Delay: "Viive",
  "Calculated time": "Laskettu aika",
  "Earliest finish": "Aikaisin maaliintulo",
  "Latest finish": "Myöhäisin maaliintulo",
  Allowance: "Hyvitys",
  "Seconds per mile": "Sekuntia maililla",
  "Seconds per hour": "Sekuntia tunnissa",
  "This race": "Tämä purjehdus",

  // FinRating
  Eligible: "Kelpoinen",
  Above: "Yli",
  "Up to": "Enintään",
  Boats: "Veneitä",
  Sails: "Purjenumerot",
  Check: "Tarkistus",
  Measured: "Mitattu",
  Limit: "Raja",
  "Limit is": "Raja on",
  most: "enintään",
  least: "vähintään",
  Margin: "Vara",
  Verdict: "Tulos",
  Clause: "Kohta",
  certificate: "mittakirja",
  "certificate, computed": "mittakirja, laskettu",
  table: "taulukko",
  published: "julkaistu",
  computed: "laskettu",
  mixed: "molempia",
  check: "tarkista",

  // OMR and PHRF
  Step: "Vaihe",
  Unit: "Yksikkö",
  Description: "Kuvaus",
  Difference: "Ero",
  "Implied LF": "Päätelty LF",
  "Lowest LF": "Pienin LF",
  "Highest LF": "Suurin LF",
  Reproduced: "Täsmää",
  "Not reproduced": "Ei täsmää",
  "Register OMR": "Rekisterin OMR",
  "Register NC": "Rekisterin NC",
  "Register WCD": "Rekisterin WCD",
  "Register WE": "Rekisterin WE",
  Change: "Muutos",
  "Crew check": "Miehistön tarkistus",
  "Days left": "Päiviä jäljellä",
  "With penalty": "Rangaistuksella",
  "Crew counted": "Laskettu miehistö",
  "OMR by other reading": "OMR toisella tulkinnalla",
  "Rating by other reading": "Luku toisella tulkinnalla",
  "Non-spin by other reading": "Non-spin toisella tulkinnalla",
  "Given outright": "Annettu suoraan",
  Unrounded: "Pyöristämätön",
  Configuration: "Purjeyhdistelmä",
  "main and genoa": "isopurje ja genoa",
  "spinnaker and screacher": "spinaakkeri ja screacher",
  "Headsail adj": "Keulapurjekorjaus",
  "Spinnaker adj": "Spinaakkerikorjaus",
  "Rig adj": "Takilakorjaus",
  "Prop adj": "Potkurikorjaus",
  "Non-spin adj": "Non-spin-korjaus",
  "Handicapper adj": "Tasoittajan korjaus",

  // What if
  Angle: "Kulma",
  "Beat VMG": "Kryssi VMG",
  "Run VMG": "Lenssi VMG",
  Speed: "Nopeus",
  "Other speed": "Toisen nopeus",
  "Other gains": "Toinen voittaa",
  Favoured: "Hyötyjä",
  Other: "Toinen",
  Figure: "Luku",
  Before: "Ennen",
  After: "Jälkeen",
  Now: "Nyt",
  Room: "Varaa",
  "Gain at": "Etu arvolla",
  "Rating then": "Luku silloin",
  Inventory: "Purjevarustus",
  "Sail area": "Purjepinta-ala",
  Carries: "Mukana",
  Largest: "Suurin",
  "Rating to gain a place": "Luku seuraavaan sijaan",
  "Rating to win": "Luku voittoon",
  Name: "Nimi",
  "Seconds per hour down": "Sekuntia tunnissa alas",
  "Seconds per hour up": "Sekuntia tunnissa ylös",
  "Value down": "Arvo alas",
  "Value up": "Arvo ylös",
  "Rating down": "Luku alas",
  "Rating up": "Luku ylös",
  Mark: "Merkki",
  Target: "Tavoite",
  From: "Alkaen",
  To: "Asti",
};

/** The columns whose cells are our own words, and never the user's. */
const WORD_COLUMNS = ["Eligible", "Provisional", "Source", "Family", "Measurement", "Angle", "Rating"];

/** A result's header, or one of its words, as the pane and published results show it. */
export function localHeading(english: string): string {
  if (currentLanguage() === "en") return english;
  const [, words = english, unit = ""] = /^(.+)( \(.+\))$/.exec(english) ?? [];
  const heading = lookUp(HEADINGS, words);
  return heading ? heading + unit : finnishName(english);
}

/** A result as the pane and published sheets show it. */
export function localTable({ columns, rows }: ResultTable): ResultTable {
  if (currentLanguage() === "en") return { columns, rows };
  const isWords = columns.map(({ header }) => WORD_COLUMNS.includes(header));
  return {
    columns: columns.map((column) => ({ ...column, header: localHeading(column.header) })),
    rows: rows.map((row) =>
      row.map((value, at) => (isWords[at] && typeof value === "string" ? localHeading(value) : value)),
    ),
  };
}
