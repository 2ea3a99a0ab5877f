import { type Matching, unsettledColumns } from "../../../src/register/matching/matching";
import { readBoats } from "../../../src/register/matching/read-boats";
import type { Vocabulary } from "../../../src/register/matching/vocabulary";
import { InputError } from "../../../src/tables/input-error";
import { t } from "../../../src/text/language";
import type { RegisterKind } from "../kind";
import { findRegisters, openRegister } from "../open-register";
import { columnLabel } from "./match-row";
import type { Review } from "./review-step";

/** Reads the boats as they are matched, and the registers that they could go into. */
export async function prepareReview(
  kind: RegisterKind,
  vocabulary: Vocabulary,
  matching: Matching,
): Promise<Review> {
  const { source, matches } = matching;
  const unsettled = unsettledColumns(matches, vocabulary).map((match) => columnLabel(source, match));
  if (unsettled.length > 0) throw new InputError(t`Choose the unit first, for ${unsettled.join("; ")}.`);
  const brought = readBoats(matching, vocabulary);
  if (!brought.keys.includes("boat") && !brought.keys.includes("sail")) {
    throw new InputError(t`Match a column to Boat or to Sail, so that the boats can be told apart.`);
  }
  if (brought.boats.length === 0) throw new InputError(t`There are no boats below the last header row.`);
  // A table of the user's may have a register's headers too. It has no settings, and is never written to.
  const refs = (await findRegisters(kind)).filter(({ sheet }) => sheet !== source.name);
  const opened = await Promise.all(refs.map((ref) => openRegister(kind, ref)));
  const registers = opened.flatMap((register) => (register?.settingsReference ? [register] : []));
  return { matching, brought, registers };
}
