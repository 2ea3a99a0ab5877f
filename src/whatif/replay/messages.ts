import { t } from "../../text/language";
import { declareNotes, fault, information, warning } from "../../text/notes";

export const messages = declareNotes("replay", {
  abandoned: fault(() => t`The race was abandoned.`),
  level: fault(() => t`A level race has no ratings to change.`),
  pursuit: fault(() => t`A pursuit race can't be replayed, as other ratings would have changed the starts.`),
  noSingleRating: fault(() => t`Under Polar Curve Scoring a boat has no single rating. Try a wind in knots.`),
  noOtherWind: fault((method: string) => t`Under ${method}, this race has no other wind to try.`),
  needsNumbers: fault(
    (names: string) =>
      t`Another wind needs every finisher's number for it, from the certificates or an entry list. There is none for ${names}.`,
  ),
  staleRating: warning(
    (rating: number) => t`She was scored with ${rating}, which is not her rating as it is listed now.`,
  ),
  noPlace: information(() => t`She has no place, so no rating changes her result.`),
  cannotWin: information(() => t`No rating would have won.`),
});
