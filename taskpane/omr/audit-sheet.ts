import { auditTable } from "../../src/omr/audit";
import { t } from "../../src/text/language";
import type { OpenRegister } from "../registers/open-register";
import { spillBlocks, spillWidths } from "../sheets/fields";
import type { SheetPlan } from "../sheets/plan";

const SPILL = { row: 2, column: 0 };
/** Rows that get their number formats ahead of the boats that will fill them. */
const SPARE_ROWS = 500;

/** One formula, so that the audit follows the register and its settings. */
export function auditSheet({ ref, cells, settingsReference }: OpenRegister): SheetPlan {
  const { columns } = auditTable([]);
  const formula = `=OMR_AUDIT(${[`${ref.name}[#All]`, settingsReference].filter(Boolean).join(", ")})`;
  const remark = t`Difference is our OMR less the published one. Any length factor from Lowest LF to Highest LF gives the published rating.`;
  return {
    name: t`OMR audit`,
    widths: spillWidths(SPILL, columns),
    freeze: { rows: SPILL.row + 1, columns: 1 },
    print: { landscape: true, titleRow: SPILL.row },
    blocks: [
      { kind: "cells", row: 0, column: 0, style: "title", values: [[t`OMR audit`]] },
      { kind: "cells", row: 1, column: 0, style: "remark", values: [[remark]] },
      ...spillBlocks(SPILL, formula, columns, cells.length + SPARE_ROWS),
    ],
  };
}
