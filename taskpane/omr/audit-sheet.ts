import { auditTable } from "../../src/omr/audit";
import { t } from "../../src/text/language";
import { lineCall } from "../registers/formulas";
import { caveatsCall } from "../registers/heading";
import { lineBlocks, type Room } from "../registers/lines";
import type { OpenRegister } from "../registers/open-register";
import { spillBlocks, spillWidths } from "../sheets/fields";
import type { SheetPlan } from "../sheets/plan";
import { OMR_REGISTER } from "./kind";

const SPILL = { row: 2, column: 0 };
/** Few rows to spare, as a row with a formula is printed even while it is empty. */
export const AUDIT_ROOM: Room = { spare: 30, warning: { row: 0, column: 2 }, across: 5 };

/** A formula for each boat, so that the audit follows the register and its settings. */
export function auditSheet(
  { ref, cells, settingsReference: settings }: OpenRegister,
  headerRow = SPILL.row,
): SheetPlan {
  const { columns } = auditTable([]);
  const [name, register, boats] = ["OMR_AUDIT", ref.name, cells.length - 1];
  const isLevel = headerRow === SPILL.row;
  const caveats = caveatsCall(OMR_REGISTER, ref, settings);
  const remark = t`Difference is our OMR less the published one. Any length factor from Lowest LF to Highest LF gives the published rating.`;
  return {
    name: t`OMR audit`,
    widths: spillWidths(SPILL, columns),
    freeze: { rows: SPILL.row + 1, columns: 1 },
    heights: { 0: 32 },
    print: { landscape: true, titleRow: SPILL.row },
    blocks: [
      { kind: "cells", row: 0, column: 0, style: "title", values: [[t`OMR audit`]] },
      { kind: "cells", row: 1, column: 0, style: "remark", values: [[remark]] },
      ...spillBlocks(SPILL, `=${lineCall(name, register, settings)}`, columns, boats + AUDIT_ROOM.spare),
      ...lineBlocks({ name, register, settings, place: SPILL, boats, isLevel, room: AUDIT_ROOM, caveats }),
    ],
  };
}
