import type { Grid } from "../../src/tables/cells";
import type { Watch } from "../excel/batches";
import { type Created, createSheets } from "../excel/create-sheets";
import { registerSheets } from "./register-sheets";
import { today } from "../today";
import type { RegisterKind } from "./kind";

/**
 * Adds a register on new sheets. `rows` starts with a header row of any of the fields; its other headers become
 * the user's own columns, at the end. Without rows, the register is empty.
 */
export function createRegister(kind: RegisterKind, rows: Grid, watch?: Watch): Promise<Created> {
  return createSheets(registerSheets(kind, rows, today()), watch);
}
