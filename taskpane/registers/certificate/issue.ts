import type { RatedBoat } from "../../../src/register/rate";
import type { Day } from "../../../src/tables/dates";
import { InputError } from "../../../src/tables/input-error";
import { forPublishing, t } from "../../../src/text/language";
import type { Watch } from "../../excel/batches";
import { createSheets, removeCreated } from "../../excel/create-sheets";
import { editTable } from "../../excel/edit-table";
import { describeError, isCancellation, undoOnFailure } from "../../excel/errors";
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
  boats: readonly RatedBoat[],
): Promise<void> {
  const now = await openRegister(kind.register, shown.ref);
  const inputs = ({ cells, settings }: OpenRegister): string =>
    JSON.stringify([cells[0], boats.map(({ index }) => cells[index]), settings]);
  if (now && inputs(now) === inputs(shown)) return;
  throw new InputError(
    t`The register has changed, so nothing was issued. Check the boat and her rating, then issue again.`,
  );
}

export interface Issuing {
  kind: CertificateKind;
  register: OpenRegister;
  issued: Day;
  issuer: string;
}

/** Writes the certificate and its row of the history: both, or neither. Gives the name of the certificate's sheet. */
async function issueOne(
  { kind, register, issued, issuer }: Issuing,
  boat: RatedBoat,
  isOneOfMany: boolean,
  watch?: Watch,
): Promise<string> {
  const { ref, issues } = await openHistory(kind);
  const number = nextNumber(issues);
  const sheet = forPublishing(() =>
    certificateSheet(certificateOf(kind, boat, register.settings, issued, issuer), number),
  );
  const entry = historyEntry(kind, boat, issued, number, issuer);
  const plans = ref ? [sheet] : [sheet, historySheet(kind, entry)];
  // A new history must not come between certificates that are printed together.
  if (isOneOfMany) plans.reverse();
  const created = await createSheets(plans, watch);
  if (ref) {
    await undoOnFailure(
      () => editTable(ref, historyEdit(ref.headers, entry), watch),
      () => removeCreated(created),
      watch,
    );
  }
  return created.sheets[plans.indexOf(sheet)];
}

/** Issues them one by one, and gives their sheets' names. What was issued before a failure or a cancellation stays issued. */
export async function issueCertificates(
  issuing: Issuing,
  boats: readonly RatedBoat[],
  watch?: Watch,
): Promise<string[]> {
  await checkUnchanged(issuing.kind, issuing.register, boats);
  const sheets: string[] = [];
  for (const boat of boats) {
    const onProgress = (share: number): void => watch?.onProgress?.((sheets.length + share) / boats.length);
    try {
      sheets.push(await issueOne(issuing, boat, boats.length > 1, { ...watch, onProgress }));
    } catch (error) {
      if (sheets.length === 0) throw error;
      const why = isCancellation(error) ? "" : describeError(error);
      throw new InputError(
        t`Certificates issued: ${sheets.length} of ${boats.length}. The others are still due. ${why}`.trim(),
      );
    }
  }
  return sheets;
}
