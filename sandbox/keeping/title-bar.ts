import { t } from "../../src/text/language";
import { api, isCellEditing } from "../grid/univer";
import { options } from "../options";
import type { SaveState } from "./autosave";
import { bringBack, downloadKept, openFile, saveAsFile, startNew } from "./commands";
import { desk, isAtRisk, onDeskChange, relabel, saveNow } from "./desk";
import { button, make } from "./dom";
import { showWorkbooks } from "./workbooks-dialog";

const STATES: Record<SaveState, () => string> = {
  saved: () => t`Saved in this browser`,
  saving: () => t`Saving…`,
  full: () => t`Not saved`,
  blocked: () => t`Not saved`,
};

function notices(): HTMLElement[] {
  const { state, trouble } = desk;
  const notice = (text: string, ...buttons: HTMLElement[]): HTMLElement =>
    make("p", {}, make("span", {}, text), ...buttons);
  const save = button(t`Save as .xlsx`, saveAsFile);
  const found = [];
  if (state === "full") {
    const text = t`This browser's storage is full, so your latest changes are not kept. Save the workbook before you close this page, or remove others.`;
    found.push(notice(text, save, button(t`Workbooks…`, showWorkbooks)));
  } else if (state === "blocked") {
    found.push(
      notice(
        t`This browser doesn't let the page keep anything. Save the workbook before you close or reload it.`,
        save,
      ),
    );
  }
  if (trouble?.kind === "inOtherTab") {
    const text = t`${trouble.label.name} is open in another tab, so this is a copy. What you change here is kept as a separate workbook.`;
    found.push(
      notice(
        text,
        button(t`Open the original`, () => bringBack(trouble.label)),
      ),
    );
  } else if (trouble) {
    const text = t`${trouble.label.name} couldn't be opened. It is still in this browser, unchanged.`;
    found.push(
      notice(
        text,
        button(t`Download`, () => downloadKept(trouble.label)),
        button(t`Try again`, () => bringBack(trouble.label)),
      ),
    );
  }
  return found;
}

function isHeldUp(): boolean {
  return document.querySelector("dialog[open]") !== null;
}

/** Dropped files and Ctrl+S. The grid would swallow a drop, so there it is taken first; the pane keeps those that it uses. */
function listenTo(view: Document): void {
  const isGrid = view === document;
  const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes("Files") === true;
  view.addEventListener("dragover", (event) => hasFiles(event) && event.preventDefault(), isGrid);
  view.addEventListener(
    "drop",
    (event) => {
      if (!hasFiles(event) || event.defaultPrevented) return;
      event.preventDefault();
      event.stopPropagation();
      if (!isHeldUp()) void openFile(event.dataTransfer!.files[0]);
    },
    isGrid,
  );
  view.addEventListener(
    "keydown",
    (event) => {
      if (event.key !== "s" || !(event.ctrlKey || event.metaKey) || event.altKey) return;
      event.preventDefault();
      if (!isHeldUp()) void saveAsFile();
    },
    true,
  );
}

function listenToThePage(): void {
  const frame = document.querySelector("iframe")!;
  listenTo(document);
  // Not its window, where the pane itself cancels every stray drop.
  listenTo(frame.contentDocument!);
  frame.addEventListener("load", () => listenTo(frame.contentDocument!));
  document.addEventListener("visibilitychange", () => void saveNow());
  addEventListener("beforeunload", (event) => {
    if (isAtRisk()) event.preventDefault();
    void saveNow();
  });
}

/** The workbook's name, whether it is saved, and its commands; under them, whatever the user must be told. */
export function showTitleBar(): void {
  const name = make("input", { ariaLabel: t`Workbook's name`, maxLength: 100, spellcheck: false });
  name.onchange = () => {
    name.value = name.value.trim() || desk.label.name;
    relabel({ name: name.value, isWorkedOn: true });
  };
  const picker = make("input", { type: "file", accept: ".xlsx,.xlsm,.xltx,.xls,.ods", hidden: true });
  picker.onchange = () => {
    const [file] = picker.files!;
    // So that the same file can be chosen again.
    picker.value = "";
    if (file) void openFile(file);
  };
  const state = make("span", { id: "save-state" });
  const previous = button(t`Previous`, () => bringBack(desk.previous!));
  const commands = [
    button(t`New`, startNew),
    button(t`Open…`, () => picker.click()),
    button(t`Save as .xlsx`, saveAsFile),
    previous,
    button(t`Workbooks…`, showWorkbooks),
  ];
  document.getElementById("title-bar")!.append(name, state, ...commands, picker);

  const board = document.getElementById("notices")!;
  const show = (): void => {
    if (document.activeElement !== name) name.value = desk.label.name;
    document.title = `${desk.label.name} – Scratchsheet sandbox`;
    const isTyping = desk.state === "saved" && isCellEditing();
    state.textContent = isTyping ? t`Editing a cell` : STATES[desk.state]();
    previous.disabled = !desk.previous;
    previous.title = desk.previous ? t`Go back to ${desk.previous.name}` : "";
    // A screen reader would say the same notice again each time that it was replaced.
    const fresh = make("div", {}, ...notices());
    if (fresh.textContent !== board.textContent) board.replaceChildren(...fresh.children);
  };
  onDeskChange(show);
  if (options.isDrawn) {
    api.addEvent(api.Event.SheetEditStarted, show);
    api.addEvent(api.Event.SheetEditEnded, show);
  }
  show();
  listenToThePage();
}
