import { exceeds, round } from "../../maths/rounding";
import { t } from "../../text/language";
import type { Figures } from "./settings";
import { commonTime, figure, percent, quotient, sum, type System, towards } from "./system";

const USUAL: Required<Figures> = {
  phsReference: 0.45,
  phsLimit: 0.06,
  phsShare: 1 / 3,
  echoShare: 0.25,
  nhcUp: 0.3,
  nhcDown: 0.15,
  nhcExtremeUp: 0.15,
  nhcExtremeDown: 0.075,
  nhcAbove: 1.5,
  nhcBelow: 1,
};

/** Ratings that are this alike differ only by the error of the arithmetic. */
const NO_SPREAD = 1e-12;

/** As TopYacht documents it. */
const PHS: System = {
  name: "PHS",
  figures: ["phsReference", "phsLimit", "phsShare"],
  move(fleet, figures) {
    const { phsReference, phsLimit, phsShare } = { ...USUAL, ...figures };
    const place = Math.max(1, round(phsReference * fleet.length));
    const reference = fleet.map(({ rating, elapsed }) => rating * elapsed).sort((a, b) => a - b)[place - 1];
    return fleet.map((boat) => {
      const { rating, elapsed } = boat;
      const sailedTo = reference / elapsed;
      const limited = Math.min(rating * (1 + phsLimit), Math.max(rating * (1 - phsLimit), sailedTo));
      const moved = towards(rating, limited, phsShare);
      const working = (): string[] => [
        t`The reference boat is number ${place} of ${fleet.length}.`,
        t`Sailed to: ${quotient(reference, boat)}.`,
        ...(limited === sailedTo ? [] : [t`Limited to ${figure(limited)}.`]),
        t`Next: ${moved.sum()}.`,
      ];
      return { sailedTo, next: moved.value, working };
    });
  },
  describe(figures) {
    const { phsReference, phsLimit, phsShare } = { ...USUAL, ...figures };
    return t`PHS: the reference boat is ${percent(phsReference)} down the fleet. A rating moves ${percent(phsShare)} of the way to the one sailed to, which is limited to ±${percent(phsLimit)}.`;
  },
};

const ECHO: System = {
  name: "ECHO",
  figures: ["echoShare"],
  move(fleet, { echoShare = USUAL.echoShare }) {
    const time = commonTime(fleet);
    return fleet.map((boat) => {
      const sailedTo = time / boat.elapsed;
      const moved = towards(boat.rating, sailedTo, echoShare);
      const working = (): string[] => [t`Sailed to: ${quotient(time, boat)}.`, t`Next: ${moved.sum()}.`];
      return { sailedTo, next: moved.value, working };
    });
  },
  describe: ({ echoShare = USUAL.echoShare }) =>
    t`ECHO: a rating moves ${percent(echoShare)} of the way to the one sailed to.`,
};

/** The RYA's National Handicap for Cruisers, as Sailwave works it out. */
const NHC1: System = {
  name: "NHC1",
  figures: ["nhcUp", "nhcDown", "nhcExtremeUp", "nhcExtremeDown", "nhcAbove", "nhcBelow"],
  move(fleet, figures) {
    const { nhcUp, nhcDown, nhcExtremeUp, nhcExtremeDown, nhcAbove, nhcBelow } = { ...USUAL, ...figures };
    const time = commonTime(fleet);
    const scores = fleet.map(({ rating, elapsed }) => time / elapsed / rating);
    const mean = sum(scores) / fleet.length;
    const deviation = Math.max(
      NO_SPREAD,
      Math.sqrt(sum(scores.map((score) => (score - mean) ** 2)) / fleet.length),
    );
    const extreme = scores.map(
      (score) => exceeds(score, mean + nhcAbove * deviation) || exceeds(mean - nhcBelow * deviation, score),
    );
    const usualTime = commonTime(fleet.filter((_, at) => !extreme[at]));
    const moves = fleet.map(({ rating, elapsed }, at) => {
      const [common, up, down] = extreme[at]
        ? [time, nhcExtremeUp, nhcExtremeDown]
        : [usualTime, nhcUp, nhcDown];
      return towards(rating, common / elapsed, common / elapsed > rating ? up : down);
    });
    const [starting, moved] = [sum(fleet.map((boat) => boat.starting)), sum(moves.map(({ value }) => value))];
    return fleet.map((boat, at) => {
      const next = (moves[at].value * starting) / moved;
      const working = (): string[] => [
        t`Sailed to: ${quotient(time, boat)}.`,
        ...(extreme[at] ? [t`Her result is extreme.`] : []),
        ...(!extreme[at] && extreme.includes(true)
          ? [t`Without the extreme boats: ${quotient(usualTime, boat)}.`]
          : []),
        t`Moved: ${moves[at].sum()}.`,
        t`Realigned to the starting ratings: × ${figure(starting)} / ${figure(moved, 5)} = ${figure(next, 5)}.`,
      ];
      return { sailedTo: time / boat.elapsed, next, working };
    });
  },
  describe(figures) {
    const { nhcUp, nhcDown, nhcExtremeUp, nhcExtremeDown, nhcAbove, nhcBelow } = { ...USUAL, ...figures };
    return t`NHC1: a rating moves ${percent(nhcUp)} of the way up or ${percent(nhcDown)} down; for a result over ${figure(nhcAbove)} standard deviations above the mean or ${figure(nhcBelow)} below, ${percent(nhcExtremeUp)} or ${percent(nhcExtremeDown)}. All are then realigned to the starting ratings.`;
  },
};

export const SYSTEMS: readonly System[] = [PHS, ECHO, NHC1];
