import { round } from "../../maths/rounding";
import { allows, type Evidence } from "./evidence";

const MOST_DECIMALS = 12;

/** The value with the fewest decimals from `low` to `high`. */
function roundest(low: number, high: number): number {
  for (let decimals = 1; decimals <= MOST_DECIMALS; decimals++) {
    const value = round((low + high) / 2, decimals);
    if (low <= value && value <= high) return value;
  }
  return low;
}

/** The roundest length factor that reproduces the most boats. Of equals, the one nearest the middle boat's. */
export function fitConstant(boats: readonly Evidence[]): number {
  const median = boats.map(({ implied }) => implied).sort((a, b) => a - b)[Math.floor(boats.length / 2)];
  // Every overlap of ranges starts where one of them does.
  const [best] = boats
    .map(({ low }) => {
      const overlapping = boats.filter((boat) => allows(boat, low));
      return { low, high: Math.min(...overlapping.map(({ high }) => high)), count: overlapping.length };
    })
    .sort((a, b) => b.count - a.count || Math.abs(a.low - median) - Math.abs(b.low - median));
  return roundest(best.low, best.high);
}
