/**
 * Univer takes what is typed through a hidden editable element. If a font arrives while a dialog holds up the page,
 * Chromium goes on treating that element as held up, and drops every key until it is laid out afresh.
 */
export function keepEditorAlive(): void {
  const revive = ({ target }: KeyboardEvent): void => {
    if (!(target instanceof HTMLElement && target.isContentEditable)) return;
    if (document.queryCommandEnabled("insertText")) return;
    target.hidden = true;
    target.getBoundingClientRect();
    target.hidden = false;
    target.focus();
    getSelection()!.collapse(target);
  };
  addEventListener("keydown", revive, true);
}
