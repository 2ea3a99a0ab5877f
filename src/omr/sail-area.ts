import { atLeast } from "../maths/rounding";

/** A sail set flying: a spinnaker or a screacher. */
export interface OffwindSail {
  /** Where it was entered. Its girth, when known, decides what it is. */
  enteredAs: "spinnaker" | "screacher" | "small screacher";
  area: number;
  /** Mid-girth over foot. */
  girthRatio?: number;
}

/** Areas in m². The mains include their rotating masts. */
export interface SailPlan {
  main: number;
  genoa: number;
  offwind: readonly OffwindSail[];
  staysail?: number;
  drifter?: number;
  mizzen?: number;
  secondMain?: number;
}

export type Configuration = "main and genoa" | "screacher" | "spinnaker" | "spinnaker and screacher";

/** The rated sail area and its parts, in m². */
export interface RatedSails {
  rsam: number;
  rsag: number;
  /** The largest sail of each kind, whether or not it counts. */
  spinnaker?: OffwindSail;
  screacher?: OffwindSail;
  smallestScreacher?: OffwindSail;
  /** The least area that an offwind sail needs in order to count. */
  leastOffwindArea: number;
  configuration: Configuration;
  rsaOffwind: number;
  utility?: number;
  rsausc?: number;
  rsas?: number;
  rsad?: number;
  rsamz?: number;
  rsaSecondMain?: number;
  rsa: number;
}

/** §7.5: a mid-girth of this share of the foot, or more, makes a spinnaker. */
export const SPINNAKER_GIRTH = 0.75;
/** §7.7: a screacher's upwind utility is 0 at this girth, and rises by 20 for each 1 % less, to at most 150. */
export const UPWIND_GIRTH = 0.52;
export const UTILITY_PER_PERCENT = 20;
export const MOST_UTILITY = 150;
/** §7.5, §7.6: an offwind sail counts from this share of RSAM. Appendix: a boat without one is charged the same share. */
export const OFFWIND_SHARE_OF_MAIN = 0.36;

/** Appendix: how much of each sail's area beyond the genoa's is rated. */
export const OFFWIND_WEIGHTS = {
  spinnaker: { spinnaker: 0.3, screacher: 0 },
  screacher: { spinnaker: 0, screacher: 0.35 },
  "spinnaker and screacher": { spinnaker: 0.28, screacher: 0.07 },
} as const;
export const UPWIND_SCREACHER_WEIGHT = 0.25;
/** §7.4 */
export const DRIFTER_WEIGHT = 0.3;
/** §7.1 */
export const MIZZEN_WEIGHT = 0.5;
export const SECOND_MAIN_WEIGHT = 0.8;

/** §7, §7.5: a sail is classed by its girth, wherever it was entered. */
export function isSpinnaker({ enteredAs, girthRatio }: OffwindSail): boolean {
  return girthRatio === undefined ? enteredAs === "spinnaker" : atLeast(girthRatio, SPINNAKER_GIRTH);
}

/** §7.7 */
function upwindUtility(girthRatio: number): number {
  if (atLeast(girthRatio, UPWIND_GIRTH)) return 0;
  return Math.min(MOST_UTILITY, UTILITY_PER_PERCENT * 100 * (UPWIND_GIRTH - girthRatio));
}

function configurationOf(spinnakerCounts: boolean, screacherCounts: boolean): Configuration {
  if (spinnakerCounts) return screacherCounts ? "spinnaker and screacher" : "spinnaker";
  return screacherCounts ? "screacher" : "main and genoa";
}

function weighted(weight: number, area: number | undefined): number | undefined {
  return area === undefined ? undefined : weight * area;
}

/** §7.8 and the appendix. */
export function ratedSailArea({
  main,
  genoa: rsag,
  offwind,
  staysail,
  drifter,
  mizzen,
  secondMain,
}: SailPlan): RatedSails {
  // §7.1: the larger of main and mizzen is RSAM, and the other counts half.
  const rsam = Math.max(main, mizzen ?? 0);
  const rsamz = weighted(MIZZEN_WEIGHT, mizzen && Math.min(main, mizzen));
  const rsaSecondMain = weighted(SECOND_MAIN_WEIGHT, secondMain);

  const largestFirst = [...offwind].sort((a, b) => b.area - a.area);
  const spinnaker = largestFirst.find(isSpinnaker);
  const screachers = largestFirst.filter((sail) => !isSpinnaker(sail));
  const screacher: OffwindSail | undefined = screachers[0];
  const smallestScreacher = screachers.at(-1);

  // §7.5, §7.6: a sail that is too small adds nothing, and neither does a spinnaker smaller than the screacher.
  const leastOffwindArea = Math.max(rsag, OFFWIND_SHARE_OF_MAIN * rsam);
  const counts = (sail?: OffwindSail): boolean => sail !== undefined && atLeast(sail.area, leastOffwindArea);
  const beyondGenoa = (sail?: OffwindSail): number => (sail ? sail.area - rsag : 0);
  const configuration = configurationOf(
    counts(spinnaker) && atLeast(spinnaker!.area, screacher?.area ?? 0),
    counts(screacher),
  );
  const rsaOffwind =
    configuration === "main and genoa"
      ? OFFWIND_SHARE_OF_MAIN * rsam
      : OFFWIND_WEIGHTS[configuration].spinnaker * beyondGenoa(spinnaker) +
        OFFWIND_WEIGHTS[configuration].screacher * beyondGenoa(screacher);

  // §7.7: only the smallest screacher is rated for going upwind.
  const girthRatio = counts(smallestScreacher) ? smallestScreacher?.girthRatio : undefined;
  const utility = girthRatio && upwindUtility(girthRatio);
  const rsausc = utility && UPWIND_SCREACHER_WEIGHT * (utility / 100) * beyondGenoa(smallestScreacher);

  // §7.3: a staysail adds its whole area. §7.4: a drifter never takes area away.
  const rsas = staysail;
  const rsad = weighted(DRIFTER_WEIGHT, drifter && Math.max(0, drifter - rsag));

  const extras = (rsausc ?? 0) + (rsas ?? 0) + (rsad ?? 0) + (rsamz ?? 0) + (rsaSecondMain ?? 0);
  const rsa = rsam + rsag + rsaOffwind + extras;
  return {
    rsam,
    rsag,
    spinnaker,
    screacher,
    smallestScreacher,
    leastOffwindArea,
    configuration,
    rsaOffwind,
    utility,
    rsausc,
    rsas,
    rsad,
    rsamz,
    rsaSecondMain,
    rsa,
  };
}
