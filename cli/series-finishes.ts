export { hasFinishes as hasTimes, scoreFinishes } from "../src/scoring/series/finishes";
