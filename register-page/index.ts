// The script of the published register. The link's # says what is shown: the list, or a boat and the changes tried.
import { data } from "./data";
import { PARTS, recordIn } from "../src/publish/register/page-data";
import { forPublishing, t } from "../src/text/language";
import { boatIn, linkTo, namesBoat } from "../src/whatif/form/link";
import { boatView } from "./boat";
import { make, paragraph } from "./dom";
import { enlivenList } from "./list";

const boats = data.rows.map((_, at) => recordIn(data, at));
const [list, view] = [PARTS.list, PARTS.boat].map((id) => document.getElementById(id)!);
const { title } = document;
let shown: number | undefined;

function show(): void {
  const { hash } = location;
  const before = shown;
  shown = namesBoat(hash) ? boatIn(hash, boats) : undefined;
  list.hidden = shown !== undefined;
  view.hidden = !namesBoat(hash);
  document.title = shown === undefined ? title : `${boats[shown].boat ?? boats[shown].sail ?? ""} – ${title}`;
  if (shown === undefined) {
    view.replaceChildren(
      paragraph(
        t`The boat of this link is not in the register, or has another name or sail number now.`,
        "problem",
      ),
    );
    list.querySelector<HTMLElement>(`[data-at="${before}"] a`)?.focus();
    return;
  }
  view.replaceChildren(
    make("a", { href: "#", className: "back" }, `← ${t`All boats`}`),
    ...boatView(data, boats, shown, hash),
  );
  view.querySelector("h2")!.focus({ preventScroll: true });
  scrollTo(0, 0);
  // Whoever follows a link with changes has come to see what they do.
  if (view.querySelector(".input small:not(:empty)")) view.querySelector("h3")?.scrollIntoView();
}

// What the view has to say of a link comes above the list.
list.before(view);
enlivenList((at) => linkTo(boats, at));
addEventListener("hashchange", () => forPublishing(show));
forPublishing(show);
