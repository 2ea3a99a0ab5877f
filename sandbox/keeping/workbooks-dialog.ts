import { t } from "../../src/text/language";
import { options } from "../options";
import { bringBack, downloadKept } from "./commands";
import { desk, discard, keptLabels, saveNow } from "./desk";
import { ask, button, make } from "./dom";
import type { Label } from "./shelf";

async function confirmRemoval(label: Label): Promise<boolean> {
  const fate = label.hasUnsavedWork
    ? t`It has changes that are in no file. They will be lost for good.`
    : t`Its file is not touched.`;
  const answer = await ask(t`Remove ${label.name} from this browser?`, [fate], {
    keep: t`Keep it`,
    remove: t`Remove it`,
  });
  if (answer !== "remove") return false;
  if (await discard(label.id)) return true;
  await ask(t`${label.name} is open in another tab`, [t`Close that tab first.`], { close: t`Close` });
  return false;
}

function rowOf(label: Label): HTMLElement {
  const when = !label.usedAt
    ? t`Empty`
    : new Date(label.usedAt).toLocaleString(options.language, { dateStyle: "medium", timeStyle: "short" });
  const about = make(
    "div",
    {},
    make("strong", {}, label.name),
    label.hasUnsavedWork ? t`${when}, with changes that are in no file` : when,
  );
  const row = make("li", {}, about);
  const open = (): void => {
    row.closest("dialog")!.close();
    void bringBack(label);
  };
  const actions = [
    button(t`Open`, open),
    button(t`Download`, () => downloadKept(label)),
    button(t`Remove`, async () => (await confirmRemoval(label)) && row.remove()),
  ];
  row.append(...(label.id === desk.label.id ? [t`Now open`] : actions));
  return row;
}

/** Lists the workbooks that this browser keeps. */
export async function showWorkbooks(): Promise<void> {
  await saveNow();
  const rows = make("ul", { className: "workbooks" }, ...(await keptLabels()).map(rowOf));
  const advice = t`They are kept only in this browser, for the address ${location.host}. Clearing its site data removes them, so save as .xlsx what you can't do without.`;
  await ask(t`Workbooks in this browser`, [rows, advice], { close: t`Close` });
}
