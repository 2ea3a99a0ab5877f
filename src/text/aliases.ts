import { lookUp } from "./glossary";

/**
 * The Finnish spellings that are read but never written, by the English that they stand for. Whatever takes the
 * English takes these too, and ranks them next after it.
 */
const ALIASES = {
  headers: {
    "Race number": ["Lähtö"],
    Family: ["Todistuslaji"],
    Battens: ["Latat"],
  },

  /** Headers of the FinRating table. In a register or among certificates, such a column is the user's own. */
  "boat types": {
    "Boat type": ["Venetyyppi"],
    "FinRating base": ["FinRating perus", "FinRating perusluku", "FinRating-luku", "FR,perus"],
    "FR base": ["Perusluku"],
    "FinRating light": ["FinRating, kevyt tuuli", "FR,kevyt"],
    "FR light": ["Kevyt tuuli", "Kevyt"],
    "FinRating heavy": ["FinRating, kova tuuli", "FR,kova"],
    "FR heavy": ["Kova tuuli", "Kova"],
    "Crew weight": ["M.paino", "Miehistön paino"],
    LOA: ["Pituus", "Kokonaispituus"],
    LWL: ["Vesilinja"],
    Beam: ["Leveys"],
    Draught: ["Syväys"],
    Displacement: ["Uppouma"],
    Remarks: ["Huom", "Huomautus", "Huomautukset"],
  },

  words: {
    // Choices
    y: ["k"],
    n: ["e"],
    true: ["tosi"],
    false: ["epätosi"],
    base: ["perusluku"],
    light: ["kevyt tuuli"],
    heavy: ["kova tuuli"],
    entries: ["ilmoittautuneet"],
    starters: ["lähteneet"],
    finishers: ["maaliintulleet"],
    place: ["sija"],
    fixed: ["kiinteä"],
    like: ["kuten"],
    typed: ["syötetty", "käsin"],
    "average of counted": ["laskettavien keskiarvo"],
    "average of earlier": ["aiempien keskiarvo"],
    "average of starts": ["lähtöjen keskiarvo"],
    discardable: ["poisheitettävä"],
    "not discardable": ["ei poisheitettävä"],
    starter: ["lähtenyt"],
    "not a starter": ["ei lähtenyt"],
    "keeps place": ["säilyttää sijan"],
    "loses place": ["menettää sijan"],
    "whole points": ["kokonaiset pisteet"],
    "of entries": ["ilmoittautuneista"],
    "of starters": ["lähteneistä"],
    "of finishers": ["maaliintulleista"],
    "ignores ties": ["ohittaa tasatulokset"],
    "no limit": ["ei ylärajaa"],
    retired: ["keskeytti", "keskeyttänyt", "luopui"],
    disqualified: ["hylätty", "hylättiin"],
    abandoned: ["mitätöity", "mitätöitiin"],
    "false start": ["varaslähtö"],
    published: ["julkaistu"],
    computed: ["laskettu"],

    // Labels of rows and of blocks
    Beat: ["Kryssi"],
    "Beat VMG": ["Kryssi VMG"],
    Run: ["Lenssi"],
    "Run VMG": ["Lenssi VMG"],
    race: ["lähtö", "purjehdus"],
    setting: ["asetus"],
    settings: ["asetukset"],
    name: ["nimi"],
    value: ["arvo"],
    measurement: ["mitta"],
    total: ["yhteensä", "yht."],
    sum: ["summa"],
    average: ["keskiarvo"],

    division: ["divisioona", "sarja"],
    class: ["luokka"],
    group: ["ryhmä"],
    multihulls: ["monirunkoveneet"],
    keelboats: ["köliveneet"],
    boats: ["veneet"],
    note: ["huom"],

    // Words in headers
    my: ["oma"],
    imported: ["tuotu"],
    old: ["vanha"],
    previous: ["edellinen"],
    number: ["numero", "nro"],
    measured: ["mitattu"],
    weighed: ["punnittu"],
    declared: ["ilmoitettu"],
    empty: ["tyhjänä"],
    unit: ["yksikkö"],

    // Units
    metres: ["metri", "metriä", "metreinä"],
    m2: ["neliömetriä", "neliömetreinä", "neliötä"],
    feet: ["jalkaa", "jalkoina"],
    kilos: ["kiloa", "kiloina"],
    pounds: ["paunaa", "paunoina"],
    seconds: ["sekuntia", "sekunteina"],
    nmi: ["mpk"],
    knots: ["solmua"],
    "sec/nm": ["s/mpk"],
    pcs: ["kpl"],

    // How the months' names begin
    jan: ["tam"],
    feb: ["hel"],
    mar: ["maa"],
    apr: ["huh"],
    may: ["tou"],
    jun: ["kes"],
    jul: ["hei"],
    aug: ["elo"],
    sep: ["syy"],
    oct: ["lok"],
    nov: ["marras"],
    dec: ["jou"],

    // Excel's errors
    "#N/A": ["#PUUTTUU!"],
    "#VALUE!": ["#ARVO!"],
    "#REF!": ["#VIITTAUS!"],
    "#DIV/0!": ["#JAKO/0!"],
    "#NUM!": ["#LUKU!"],
    "#NULL!": ["#TYHJÄ!"],
    "#SPILL!": ["#LEVITTYMINEN!"],
    "#NAME?": ["#NIMI?"],
  },
};

export type AliasList = keyof typeof ALIASES;

/** Each English word, followed by its Finnish aliases. */
export function withAliases(english: readonly string[], list: AliasList = "words"): string[] {
  return english.flatMap((word) => [word, ...(lookUp<string[]>(ALIASES[list], word) ?? [])]);
}
