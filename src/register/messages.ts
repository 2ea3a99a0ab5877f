import { t } from "../text/language";
import { declareNotes, warning } from "../text/notes";

export const messages = declareNotes("register", {
  givenDiffers: warning(
    (header: string, given: number, measured: number) =>
      t`${header} is given as ${given}, which is used, but the measurements give ${measured}.`,
  ),
  outOfProportion: warning((a: string, b: string) => t`Check ${a} and ${b}: they are out of proportion.`),
});
