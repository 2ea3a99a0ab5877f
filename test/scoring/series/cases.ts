/**
 * Made-up series, worked by hand from Appendix A.
 * `boats` has each boat's results, race by race: points, a code, both, or "-" for no row.
 * `standings` has rank | sail | each race | total | nett, and `notes` what some boats' notes must say.
 */
export const CASES = [
  {
    name: "the worst score is discarded, the earliest first among equals (A2.1)",
    settings: { Discards: 1 },
    boats: { A: "1 | 2 | 1", B: "2 | 1 | 2" },
    standings: ["1 | A | 1 | (2) | 1 | 4 | 2", "2 | B | (2) | 1 | 2 | 5 | 3"],
  },
  {
    name: "a code scores entries + 1, and a boat without a row is DNC (A5.2)",
    boats: { A: "1 | DNF", B: "2 | 1", C: "dsq | -" },
    standings: ["1 | B | 2 | 1 | 3 | 3", "2 | A | 1 | 4 DNF | 5 | 5", "3 | C | 4 DSQ | 4 DNC | 8 | 8"],
  },
  {
    name: "under A5.3, only DNC scores entries + 1",
    settings: { "Non-finishers": "starters + 1" },
    boats: { A: "1", B: "DNF", C: "DNC" },
    standings: ["1 | A | 1 | 1 | 1", "2 | B | 3 DNF | 3 | 3", "3 | C | 4 DNC | 4 | 4"],
  },
  {
    name: "given points win over the club's points for a code, which win over the entries",
    settings: { "DNF points": 9, Entries: 20 },
    boats: { A: "7 DNF", B: "DNF", C: "OCS" },
    standings: ["1 | A | 7 DNF | 7 | 7", "2 | B | 9 DNF | 9 | 9", "3 | C | 21 OCS | 21 | 21"],
  },
  {
    name: "DNE is never discarded",
    settings: { Discards: 1, "Nobody finished": "counts" },
    boats: { A: "DNE | 1 | 2", B: "DSQ | 2 | 1" },
    standings: ["1 | B | (3 DSQ) | 2 | 1 | 6 | 3", "2 | A | 3 DNE | 1 | (2) | 6 | 4"],
  },
  {
    name: "staying ashore never beats finishing without a word",
    boats: { A: "7", B: "DNC" },
    standings: ["1 | B | 3 DNC | 3 | 3", "2 | A | 7 | 7 | 7"],
    notes: { B: "check Entries" },
  },
  {
    name: "one race always counts",
    settings: { Discards: 2 },
    boats: { A: "2", B: "1" },
    standings: ["1 | B | 1 | 1 | 1", "2 | A | 2 | 2 | 2"],
  },
  {
    name: "a tie goes to the better counted scores, whatever the discards (A8.1)",
    settings: { Discards: 1 },
    boats: { A: "2 | 2 | 2", B: "1 | 3 | 9" },
    standings: ["1 | B | 1 | 3 | (9) | 13 | 4", "2 | A | (2) | 2 | 2 | 6 | 4"],
    notes: { A: "A8.1" },
  },
  {
    name: "then to the last race, even a discarded one (A8.2)",
    settings: { Discards: 1 },
    boats: { A: "2 | 1 | 5", B: "1 | 2 | 4" },
    standings: ["1 | B | 1 | 2 | (4) | 7 | 3", "2 | A | 2 | 1 | (5) | 8 | 3"],
    notes: { B: "A8.2" },
  },
  {
    name: "a tie that can't be broken shares its rank",
    boats: { A: "1.5", B: "1.5", C: "3" },
    standings: ["1 | A | 1.5 | 1.5 | 1.5", "1 | B | 1.5 | 1.5 | 1.5", "3 | C | 3 | 3 | 3"],
    notes: { A: "can't be broken" },
  },
  {
    name: "1.1 + 2.2 ties with 1.3 + 2, although not in binary",
    boats: { A: "1.3 | 2", B: "1.1 | 2.2" },
    standings: ["1 | B | 1.1 | 2.2 | 3.3 | 3.3", "2 | A | 1.3 | 2 | 3.3 | 3.3"],
  },
  {
    name: "redress is the average of the other races (A9 a: 9/4 = 2.3) or of the earlier ones (A9 b: 3/2)",
    boats: { A: "1 | 2 | RDGa | 3 | 3", B: "2 | 1 | RDGb | 4 | 4" },
    standings: [
      "1 | A | 1 | 2 | 2.3 RDGa | 3 | 3 | 11.3 | 11.3",
      "2 | B | 2 | 1 | 1.5 RDGb | 4 | 4 | 12.5 | 12.5",
    ],
  },
  {
    name: "redress with nothing to average is no advantage",
    boats: { A: "RDGb | 1", B: "1 | 2" },
    standings: ["1 | B | 1 | 2 | 3 | 3", "2 | A | 3 RDGb | 1 | 4 | 4"],
    notes: { A: "No races to average" },
  },
  {
    name: "an abandoned race counts for nobody, nor towards the discards",
    settings: { Discards: "0,0,1" },
    boats: { A: "1 | ABN | 1", B: "2 | 1 | 2", C: "3 | - | 3" },
    standings: ["1 | A | 1 | ABN | 1 | 2 | 2", "2 | B | 2 | ABN | 2 | 4 | 4", "3 | C | 3 | ABN | 3 | 6 | 6"],
    notes: { B: "abandoned" },
  },
  {
    name: "a schedule gives its discard with the third race",
    settings: { Discards: "0,0,1" },
    boats: { A: "1 | 4 | 1" },
    standings: ["1 | A | 1 | (4) | 1 | 6 | 2"],
  },
  {
    name: "a row with neither points nor code is DNC, and a penalty needs its points",
    boats: { A: " ", B: "1", C: "ZFP" },
    standings: ["1 | B | 1 | 1 | 1", "2 | A | 4 DNC | 4 | 4", "2 | C | 4 ZFP | 4 | 4"],
    notes: { A: "No points for race 1", C: "needs points" },
  },
];
