import type { Hints } from "../register/matching/vocabulary";

const RIG = ["I", "J", "P", "E"];

/** How handicappers' own sheets may name things. A plain "Rating" is none of these: it may be adjusted already. */
export const PHRF_HINTS: Hints = {
  groups: {
    Headsail: ["jib", "genoa"],
    Spinnaker: ["spin", "symmetric", "symmetrical", "sym"],
    Asymmetric: ["asymmetrical", "asym", "asymmetric spinnaker", "asym spin", "gennaker"],
  },
  headers: {
    Boat: ["Vessel name"],
    Division: ["Div", "Fleet", "Group"],
    LOA: ["Length", "Hull length"],
    P: ["Main luff", "Main hoist"],
    E: ["Main foot"],
    Adjustment: ["Adj", "Committee adj"],
    "Base rating": ["Base", "Base PHRF", "PHRF base", "Base handicap"],
    DISPL: ["Displacement", "Weight", "Boat weight"],
    DRAFT: ["Draught"],
    Keel: ["Keel type"],
    Rig: ["Rig type"],
    "Standard I": ["Std I", "I std"],
    JS: ["Standard J", "Std J", "J std"],
    LP: [
      "LP %",
      "Largest headsail",
      "Largest jib",
      "Largest genoa",
      "Jib size",
      "Genoa size",
      "Jib",
      "Genoa",
    ],
    WPL: ["Whisker pole", "Whisker pole length"],
    G: ["SMW", "Max girth", "Maximum girth"],
    MSL: ["SL", "SLU"],
    SPL: ["Pole", "Pole length", "Spin pole"],
    RSL: ["Sprit", "Sprit length", "Bowsprit"],
    Engine: ["Engine type", "Motor", "Aux", "Auxiliary"],
    Propeller: ["Prop", "Prop type", "Propeller type"],
  },
  words: {
    Keel: { fin: ["deep", "standard"], wing: ["wk"], bulb: ["torpedo"] },
    Rig: { masthead: ["m", "mast head", "mhd"], fractional: ["f", "fr", "3/4", "7/8", "9/10", "15/16"] },
    "Asym tack": { bow: ["stem", "pulpit", "pennant"], sprit: ["prod", "bowsprit"] },
    Engine: {
      inboard: ["i", "ib", "diesel", "saildrive", "sail drive", "sd"],
      outboard: ["o", "ob"],
      none: ["no", "nil", "without"],
    },
    Propeller: {
      "no engine": ["none", "nil"],
      folding: [
        "feathering",
        "fld",
        "2 blade folding",
        "3 blade folding",
        "2 blade feathering",
        "3 blade feathering",
      ],
      ...Object.fromEntries(
        [2, 3].flatMap((blades) => [
          [`solid ${blades} blade in aperture`, [`${blades} blade aperture`]],
          [`solid ${blades} blade exposed shaft`, [`${blades} blade exposed`, `${blades} blade shaft`]],
        ]),
      ),
      retracted: ["raised", "lifted", "up", "tilted"],
    },
  },
  computed: {
    SACF: { from: ["LP", ...RIG] },
    RMR: { from: ["DISPL", "DRAFT", ...RIG] },
    JC: { from: ["J", "SPL", "RSL"] },
    "M/G": { from: ["DISPL", "ISP", "PY", "EY", ...RIG] },
  },
};
