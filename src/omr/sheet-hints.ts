import type { Computed, Hints } from "../register/matching/vocabulary";
import type { OmrRecord } from "./fields";
import { MAINSAIL, SAIL_FIELDS, SAIL_NAMES, type SailName, SAILS, HEADSAIL } from "./sail-fields";
import { measuredArea, measurementsOf } from "./sail-plan";
import { flyingSailArea, headsailArea, mainArea, mastArea, type Measured } from "./sails";

const SCREACHER = ["screacher", "screecher", "scr", "sc", "code zero", "code 0"];
const AREA = ["MSA", "Measured area"];

const MAST = ["MC", "VLM"];

/** Each sail is worked out alone, as the rule's steps class sails by their girth, and leave some out. */
function areasOf(sail: SailName): [string, Computed][] {
  const { shape, prefix, area } = SAILS[sail];
  const formula = shape === MAINSAIL ? mainArea : shape === HEADSAIL ? headsailArea : flyingSailArea;
  const measured = (record: OmrRecord): Measured<string> => measurementsOf(record, sail) ?? {};
  const cloth: Computed = {
    from: Object.keys(shape).flatMap((name) => (MAST.includes(name) ? [] : prefix + name)),
    measure: (record) => measuredArea(sail, measured(record), formula),
  };
  const mast: Computed = {
    from: MAST.map((name) => prefix + name),
    measure: (record) => mastArea(measured(record), prefix),
  };
  return shape === MAINSAIL
    ? [
        [area, cloth],
        [`${prefix}MAM`, mast],
      ]
    : [[area, cloth]];
}

/** How rating officers' own sheets may name things. */
export const OMR_HINTS: Hints = {
  groups: {
    Hull: ["hulls"],
    Weight: ["weights"],
    Mainsail: ["main", "main sail"],
    Genoa: ["jib", "headsail", "gen"],
    Spinnaker: ["spin", "spi", "sp", "kite", "asymmetric"],
    Screacher: SCREACHER,
    "Small screacher": SCREACHER.flatMap((word) => [
      ...["small", "smallest", "upwind", "second", "2nd"].map((size) => `${size} ${word}`),
      `${word} 2`,
    ]),
    Staysail: ["stay", "stay sail"],
    Drifter: ["drift"],
    Mizzen: ["miz", "mizz"],
    "Second main": ["second mainsail", "2nd main", "2nd mainsail", "main 2", "mainsail 2"],
  },
  headers: {
    Boat: ["Vessel name"],
    Sail: ["Sail ID", "Rego"],
    Division: ["Div", "Fleet", "Group", "Category"],
    "Published OMR": [
      "OMR",
      "Rating",
      "TCF",
      "OMR rating",
      "OMR TCF",
      "Current OMR",
      "Official OMR",
      "Issued OMR",
      "Handicap",
    ],
    LOA: ["Length", "Hull length", "Boat length"],
    LOAA: ["Float length", "Length overall, ama"],
    FOC: ["Forward overhang component", "Bow overhang"],
    AOC: ["Aft overhang component", "Stern overhang"],
    BOA: ["Beam", "Beam overall"],
    WM: ["Weight", "Boat weight", "Weighed weight", "Dry weight", "Displacement"],
    WE: ["Extra weight", "Equipment weight", "Equipment", "Extra equipment weight", "Extras"],
    WCD: ["Crew weight", "Declared crew"],
    NC: ["Crew", "Crew size"],
    Weighed: ["Weighed on", "Weight date"],
    Boards: [
      "Centreboard",
      "Centerboards",
      "Board type",
      "Boards or keel",
      "Boards/keels",
      "Keel",
      "Keels",
      "Foils",
    ],
    Propellers: ["Propeller type"],
    MC: ["Mast girth"],
    Drag: ["Drag factor"],
    MSAM: AREA,
    MSAG: AREA,
    MSASp: AREA,
    MSASc: AREA,
    MSAS: AREA,
    MSAD: AREA,
    "Small screacher MSASc": AREA,
    "Mizzen MSAM": AREA,
    "Second main MSAM": AREA,
  },
  words: {
    Boards: {
      effective: ["db", "cb", "dagger", "centre", "center", "board", "foil", "lifting", "swing", "yes"],
      none: ["no", "nil", "no board", "without"],
      "fixed keel": ["keel", "fk", "lar", "skeg", "fin", "fixed"],
      "open case": ["open", "open board", "open centre", "open cb", "open db"],
    },
    Propellers: {
      none: ["no", "nil", "ob", "outboard", "retract", "lifting", "raised", "tilt", "no prop", "without"],
      "1 folding": ["1 feathering", "1 fld"],
      "1 fixed": ["1 solid", "1 fxd"],
      "2 folding": ["2 feathering", "2 fld"],
      "2 fixed": ["2 solid", "2 fxd"],
    },
  },
  computed: {
    RL: { from: ["LOA", "LOAA", "FOC", "AOC"] },
    ...Object.fromEntries(SAIL_NAMES.flatMap(areasOf)),
    RSA: { from: Object.values(SAIL_FIELDS).map(({ header }) => header) },
    RW: { from: ["WM", "Weighed", "WE", "WCD", "NC"] },
    Drag: { from: ["Boards", "Propellers"] },
  },
};
