import type { RatedBoat } from "../../../src/register/rate";
import type { Grid } from "../../../src/tables/cells";
import type { Note } from "../../../src/text/notes";
import type { RegisterKind } from "../kind";

/** What a rule's certificate says beyond the rule's own fields and steps. */
export interface CertificateKind {
  register: RegisterKind;
  /** The names that the history gets when the first certificate is issued. */
  history: { sheet: string; table: string };
  /** The keys of the fields that are neither printed nor compared. */
  ignored: readonly string[];
  /** The keys of the fields that `remarks` or the steps print, and the measurements therefore leave out. */
  remarked: readonly string[];
  title(): string;
  remarks(boat: RatedBoat): Note[];
  /** Why the boat's rating is provisional, if it is. */
  provisional(boat: RatedBoat): string | undefined;
  /** What she should look at before she issues the certificate. */
  caution?(settings: Grid, boat: RatedBoat, today: number): string | undefined;
  /** A line for each setting, with the default where none is given. */
  settingsUsed(settings: Grid, boat: RatedBoat): string[];
  smallPrint(): string;
}
