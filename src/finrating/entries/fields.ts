import { refField } from "../../certificates/find";
import { CERTIFICATE_FIELDS } from "../../orc/table";
import { SAME_BOAT } from "../../register/fields";
import { choiceField, dateField, type RecordOf } from "../../tables/fields";
import { phrase } from "../../text/language";

const { sail, boat, type, ref } = CERTIFICATE_FIELDS;

export const ENTRY_FIELDS = {
  sail,
  boat: { ...boat, help: phrase("Her name. It is needed only if she has no certificate.") },
  type: { ...type, help: phrase("For a boat without a certificate: her type in the FinRating table.") },
  ref: refField({
    ...ref,
    help: phrase("The certificate's reference number, where the sail number isn't enough."),
  }),
  family: choiceField({
    header: "Family",
    choices: { standard: ["ORC"], DH: ["double-handed"], "non-spinnaker": ["NS", "non-spin", "HSF"] },
    help: phrase("The certificate that she races with. The default is standard."),
  }),
  notified: dateField({
    header: "Notified",
    help: phrase("The date and time when she gave notice of a DH or non-spinnaker certificate."),
  }),
  sameBoat: SAME_BOAT,
};
export type Entry = RecordOf<typeof ENTRY_FIELDS>;
