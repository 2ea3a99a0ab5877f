import { t } from "../../text/language";
import { declareNotes, fault, information, inWords, type Note } from "../../text/notes";

export const messages = declareNotes("inventory", {
  notSpeed: information(() => t`We predict ratings, not boat speed.`),
  given: fault(
    (header: string) => t`${header} is given outright in the register, so her sails can't be varied.`,
  ),
  twice: fault((name: string) => t`Two items are called "${name}". Give each its own name.`),
  needsSize: fault((headers: string) => t`Give its Area, or all of: ${headers}.`),
  reclassed: information((kind: string) => t`By its girth, it is rated as a ${kind} (§7).`),
  unlisted: information(
    (names: string) => t`Kept from the register, as the inventory has none of the kind: ${names}.`,
  ),
  noneOf: fault((kind: string) => t`She needs a ${kind}, but Carry is never for each of them.`),
  onePropeller: fault(() => t`Only one propeller row can have Carry set to always.`),
  tooMany: fault(
    (limit: number) =>
      t`These items make more than ${limit} combinations, which is the most that can be rated. Set Carry to always or never for some of them.`,
  ),
  unrated: fault(
    (names: string, causes: readonly Note[]) => t`She can't be rated with ${names}. ${inWords(causes)}`,
  ),
  equals: information((count: number) => t`Other combinations with this area and rating: ${count}.`),
});
