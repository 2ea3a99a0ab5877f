// The rule's numbers, under the names by which the formulas know them. Each value is the rating core's own.
import { MOST_OVERHANG } from "../../../omr/length";
import {
  PROVISIONAL_LENGTH_FACTOR,
  RATING_DECIMALS,
  SAIL_AREA_EXPONENT,
  SCALE,
  WEIGHT_EXPONENT,
} from "../../../omr/rating";
import * as area from "../../../omr/sail-area";
import { GIRTH_RATIOS } from "../../../omr/sail-plan";
import { ROUND, SHORT_BATTENS, TOP_BATTEN_SHARE, TRIANGLE } from "../../../omr/sails";
import { CREW_GEAR, CREW_SHARE, WEIGHT_PENALTY, YEARS_VALID } from "../../../omr/weight";
import { phrase } from "../../../text/language";

export type Constant = readonly [name: string, value: number, clause: string, meaning: string];

export const APPENDIX = phrase("Appendix");
const OURS = phrase("Not in the rule");
const [[shortLength, shortShare], [longLength, longShare]] = CREW_SHARE;
const { spinnaker, screacher, "spinnaker and screacher": both } = area.OFFWIND_WEIGHTS;

// prettier-ignore
export const CONSTANTS: readonly Constant[] = [
  ["Years_valid", YEARS_VALID, "§6.4", phrase("A weight that is older than this many years is cut.")],
  ["Weight_penalty", WEIGHT_PENALTY, "§6.4", phrase("The share of WM that is then added.")],
  ["Crew_gear", CREW_GEAR, "§6.5", phrase("Kilograms of gear for each of the crew.")],
  ["Short_boat", shortLength, "§6.5", phrase("Up to this rated length, the crew allowance is Short_boat_share of WM.")],
  ["Short_boat_share", shortShare, "§6.5", ""],
  ["Long_boat", longLength, "§6.5", phrase("From this rated length, it is Long_boat_share. Between the two it is linear.")],
  ["Long_boat_share", longShare, "§6.5", ""],
  ["Triangle_share", TRIANGLE, APPENDIX, phrase("A triangle's area, as a share of its edge times its depth.")],
  ["Round_share", ROUND, APPENDIX, phrase("The same for a round.")],
  ["Short_battens", SHORT_BATTENS, "§7.1", phrase("The share of its area at which a mainsail with short battens is rated.")],
  ["Top_batten_share", TOP_BATTEN_SHARE, "§7.1", phrase("Its top batten is at most this share of E.")],
  ["Mizzen_share", area.MIZZEN_WEIGHT, "§7.1", phrase("How much of the smaller of main and mizzen is rated.")],
  ["Second_main_share", area.SECOND_MAIN_WEIGHT, "§7.1", phrase("How much of a second main is rated.")],
  ["Drifter_share", area.DRIFTER_WEIGHT, "§7.4", phrase("How much of a drifter's area beyond the genoa's is rated.")],
  ["Spinnaker_girth", area.SPINNAKER_GIRTH, "§7.5", phrase("A mid-girth of this share of the foot, or more, makes a spinnaker.")],
  ["Offwind_share", area.OFFWIND_SHARE_OF_MAIN, "§7.5", phrase("An offwind sail counts from this share of RSAM. A boat without one is charged as much.")],
  ["Spinnaker_alone", spinnaker.spinnaker, APPENDIX, phrase("How much of each offwind sail's area beyond the genoa's is rated.")],
  ["Screacher_alone", screacher.screacher, APPENDIX, ""],
  ["Spinnaker_with_screacher", both.spinnaker, APPENDIX, ""],
  ["Screacher_with_spinnaker", both.screacher, APPENDIX, ""],
  ["Upwind_girth", area.UPWIND_GIRTH, "§7.7", phrase("A screacher with less girth than this has upwind utility.")],
  ["Utility_per_percent", area.UTILITY_PER_PERCENT, "§7.7", phrase("Its utility for each 1 % less.")],
  ["Most_utility", area.MOST_UTILITY, "§7.7", ""],
  ["Upwind_share", area.UPWIND_SCREACHER_WEIGHT, "§7.7", phrase("How much of its area beyond the genoa's is rated, at a utility of 100.")],
  ["Rating_scale", SCALE, "§10", "OMR = Drag × Rating_scale × RL ^ LF × RSA ^ Sail_area_power / RW ^ Weight_power"],
  ["Sail_area_power", SAIL_AREA_EXPONENT, "§10", ""],
  ["Weight_power", WEIGHT_EXPONENT, "§10", ""],
  ["Rating_decimals", RATING_DECIMALS, "§11", ""],
  ["Provisional_length_factor", PROVISIONAL_LENGTH_FACTOR, OURS, phrase("It is used until a length factor is set.")],
  ["Most_overhang", MOST_OVERHANG, OURS, phrase("Overhangs beyond this share of LOA are taken for a slip.")],
  ["Least_girth", GIRTH_RATIOS.least, OURS, phrase("So is a girth outside these two shares of the foot.")],
  ["Most_girth", GIRTH_RATIOS.most, OURS, ""],
];
