import { t } from "../../src/text/language";
import { declareNotes, type Note, warning } from "../../src/text/notes";

export const messages = declareNotes("service", {
  familyFailed: warning(
    (family: string, cause: Note) => t`Her ${family} certificate could not be looked for. ${cause.text()}`,
  ),
});
