import type { RatedBoat } from "../../../src/register/rate";
import type { Day } from "../../../src/tables/dates";
import { InputError } from "../../../src/tables/input-error";
import { forPublishing, t } from "../../../src/text/language";
import type { Watch } from "../../excel/batches";
import { createSheets, removeCreated } from "../../excel/create-sheets";
import { editTable } from "../../excel/edit-table";
import { undoOnFailure } from "../../excel/errors";
import { findTables, readTableCells, type TableRef } from "../../excel/tables";
import { certificateSheet } from "./sheet";
import { type OpenRegister, openRegister } from "../open-register";
import { certificateOf } from "./content";
import {
  historyEdit,
  historyEntry,
  historySheet,
  isHistory,
  type Issue,
  nextNumber,
  readHistory,
} from "./history";
import type { CertificateKind } from "./kind";

/** The certificates issued so far, and their table if there is one yet. */
export async function openHistory(kind: CertificateKind): Promise<{ ref?: TableRef; issues: Issue[] }> {
  const [ref] = await findTables((headers) => isHistory(kind, headers));
  return { ref, issues: ref ? readHistory(await readTableCells(ref)) : [] };
}

/** Refuses to go on if the workbook no longer holds what the pane showed when the button was pressed. */
async function checkUnchanged(
  kind: CertificateKind,
  shown: OpenRegister,
  { index }: RatedBoat,
): Promise<void> {
  const now = await openRegister(kind.register, shown.ref);
  const inputs = ({ cells, settings }: OpenRegister): string =>
    JSON.stringify([cells[0], cells[index], settings]);
  if (now && inputs(now) === inputs(shown)) return;
  throw new InputError(
    t`The register has changed, so nothing was issued. Check the boat and her rating, then issue again.`,
  );
}

/** Writes the certificate and its row of the history: both, or neither. Gives the name of the certificate's sheet. */
export async function issueCertificate(
  kind: CertificateKind,
  register: OpenRegister,
  boat: RatedBoat,
  issued: Day,
  watch?: Watch,
): Promise<string> {
  await checkUnchanged(kind, register, boat);
  const { ref, issues } = await openHistory(kind);
  const number = nextNumber(issues);
  const sheet = forPublishing(() =>
    certificateSheet(certificateOf(kind, boat, register.settings, issued), number),
  );
  const entry = historyEntry(kind, boat, issued, number);
  const created = await createSheets(ref ? [sheet] : [sheet, historySheet(kind, entry)], watch);
  if (ref) {
    await undoOnFailure(
      () => editTable(ref, historyEdit(ref.headers, entry), watch),
      () => removeCreated(created),
      watch,
    );
  }
  return created.sheets[0];
}
