import { flagField, textField } from "../tables/fields";
import { sailField } from "../tables/sail-numbers";
import { phrase } from "../text/language";

const group = phrase("Boat");

/** Who and what she is. No rating depends on these. */
export const PARTICULARS = {
  design: textField({
    header: "Design",
    aliases: ["Model", "Boat design", "Boat model"],
    group,
    help: phrase("Her design or model."),
  }),
  owner: textField({
    header: "Owner",
    aliases: ["Owner name", "Owners"],
    group,
    personal: true,
    help: phrase("Named on her certificate, and published only if you tick it."),
  }),
  club: textField({
    header: "Club",
    aliases: ["Yacht club"],
    group,
    help: phrase("Her home club."),
  }),
  division: textField({
    header: "Division",
    group,
    help: phrase("The part of the fleet that she belongs to. It becomes her class in a regatta."),
  }),
  measurer: textField({
    header: "Measurer",
    aliases: ["Measured by"],
    group,
    personal: true,
    help: phrase("Who measured her. Named on her certificate, and published only if you tick it."),
  }),
};

/** The columns with which every register starts. */
export const NAME_FIELDS = {
  boat: textField({
    header: "Boat",
    aliases: ["Boat name", "Yacht", "Yacht name", "Vessel", "Name"],
    group,
    help: phrase("The boat's name."),
  }),
  sail: sailField({
    header: "Sail",
    aliases: ["Sail number", "Sail no"],
    group,
    label: phrase("Sail number"),
    help: phrase("The sail number, by which races find her."),
  }),
};

/** The user's answer where a name contradicts a sail number. */
export const SAME_BOAT = flagField({
  header: "Same boat",
  help: phrase(
    "Only if a note asks: yes if she is the boat that her sail number finds, and no if she is another.",
  ),
});

/** How an entry list, or a regatta's copy of its ratings, hands its doubts on to the results. */
export const DOUBT = textField({
  header: "Doubt",
  help: phrase("Why the rating may not be hers. The results repeat it until it is settled."),
});
