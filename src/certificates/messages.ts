import type { Cell } from "../tables/cells";
import { shown } from "../tables/messages";
import { t } from "../text/language";
import { declareNotes, fault, information, warning } from "../text/notes";

/** `rating` is the name of one of the three FinRatings. */
export const messages = declareNotes("certificates", {
  noWindSpeed: fault(
    (rating: string, speed: number) => t`${rating} needs allowances at ${speed} kt, which are missing.`,
  ),
  noAllowance: fault(
    (rating: string, entry: string) => t`${rating} needs the allowance ${entry}, which is missing.`,
  ),
  noAllowances: fault(() => t`There are no allowances by wind angle to compute a FinRating from.`),

  notCertificates: fault(
    () =>
      t`This is not a certificates table. Include its header row, with Sail or Ref, and FinRating or the allowances.`,
  ),
  ambiguousBoat: fault(
    (boat: Cell, candidates: readonly string[]) =>
      t`${shown(boat)} is ambiguous: it fits ${candidates.join(", ")}. Use the reference number.`,
  ),

  olderThanTable: information(
    (issued: string, other: string) =>
      t`It was issued on ${issued}, and the table has a newer certificate for this boat: ${other}.`,
  ),
  undated: warning(
    (other: string) =>
      t`It has no issue date, so it doesn't replace ${other}. Delete that row first, or give the boat another name.`,
  ),
  olderThanImport: information(
    (other: string) => t`This import has a newer certificate for the same boat: ${other}.`,
  ),
  heldTwice: warning(
    (boat: string, certificates: readonly string[]) =>
      t`${boat} has ${certificates.length} certificates of one family: ${certificates.join("; ")}. Put the one that she races with under Ref in her entry, or delete the row of one that is no longer valid.`,
  ),
  predate: information(
    (rating: string, count: number) =>
      t`${rating} is empty for certificates too old to have allowances in that wind (${count}).`,
  ),
  repeated: information(() => t`This import has the same certificate twice.`),
});
