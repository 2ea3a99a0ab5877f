import { round } from "../maths/rounding";
import { t } from "../text/language";
import { declareNotes, fault, information, type Note, warning } from "../text/notes";

export const messages = declareNotes("phrf", {
  needsRmr: fault(
    (type: string) => t`RMR is missing. A boat of type ${type} needs it for her headsail adjustment.`,
  ),
  wrongPropeller: fault(
    (propeller: string, engine: string, choices: readonly string[]) =>
      t`Propeller is "${propeller}", which doesn't go with Engine "${engine}"; expected one of: ${choices.join(", ")}.`,
  ),
  oddRatio: fault(
    (a: string, b: string, ratio: number, least: number, most: number) =>
      t`${a} is ${round(ratio, 2)} times ${b}; expected ${least} to ${most}. Check both, and their units.`,
  ),
  needsRig: fault(() => t`Rig is missing. I differs from Standard I, which counts for a masthead rig only.`),
  catboatHas: fault(
    (header: string) =>
      t`Rig is cat, but she has ${header}. A catboat has no foretriangle, jib or spinnaker: empty it, or change her Rig.`,
  ),
  noClass: fault(
    (design: string) =>
      t`Base rating is missing, and no class called "${design}" supplies one. Type it, or check her Design against the list of classes.`,
  ),
  notHerClass: information(
    (header: string, own: number, ofClass: number) =>
      t`Her own ${header}, ${own}, replaces her class's ${ofClass}.`,
  ),

  oddSad: warning(
    (sad: number) =>
      t`SA/D is ${round(sad, 1)}, which is unusual. Check that DISPL is in pounds and the rig in feet.`,
  ),
  noNonSpin: warning((cause: Note) => t`No non-spinnaker rating: ${cause.text()}`),
  belowTable4: information(() => t`M/G is below Table 4, so its first band is used.`),
  luffUnchecked: warning((header: string) => t`${header} is blank, so the luff is not checked.`),
  narrowAsymmetric: warning(() => t`AMG is under 75 % of ASF: refer the sail to the handicapper.`),
  noTack: warning(() => t`Asym tack is blank, so there is no +9 credit.`),
  creditWithSprit: warning(() => t`She has an RSL and the +9 credit. A sail flown from a sprit earns none.`),
  noSpritLength: warning(() => t`RSL is blank, so the sprit is not in JC.`),
  longPennant: information(() => t`The pennant is over 2 ft, so there is no +9 credit.`),
  bothKinds: information(() => t`She carries both kinds of spinnaker, so there is no +9 credit.`),
  longPole: information(
    (header: string, length: number, limit: number) =>
      t`${header} is ${round(length, 2)} ft, over the limit of ${round(limit, 2)} ft.`,
  ),
  noPropeller: warning(() => t`Propeller is blank, so it is not adjusted for.`),
  noReason: warning(() => t`The handicapper's adjustment has no reason.`),
  ownRemark: information((remark: string) => t`Handicapper's remark: ${remark}`),
  ownAdjustment: information(
    (seconds: number, reason: string) => t`Handicapper's ${seconds > 0 ? `+${seconds}` : seconds}: ${reason}`,
  ),
});
