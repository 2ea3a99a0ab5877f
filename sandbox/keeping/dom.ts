/** An element with these properties and children. Text is always text, never HTML. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export function button(label: string, onclick: () => unknown): HTMLButtonElement {
  return make("button", { type: "button", onclick }, label);
}

export function list(items: readonly string[]): HTMLElement {
  return make("ul", {}, ...items.map((item) => make("li", {}, item)));
}

/** Shows a dialog that holds up the page, and gives the key of the button that ends it. Escape gives undefined. */
export function ask<Key extends string>(
  title: string,
  content: readonly (Node | string)[],
  choices: Record<Key, string>,
): Promise<Key | undefined> {
  const dialog = make("dialog", { ariaLabel: title });
  const buttons = Object.entries<string>(choices).map(([key, label]) =>
    button(label, () => dialog.close(key)),
  );
  const paragraphs = content.map((part) => (typeof part === "string" ? make("p", {}, part) : part));
  buttons[0].autofocus = true;
  dialog.append(make("h2", {}, title), ...paragraphs, make("footer", {}, ...buttons));
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = () => {
      dialog.remove();
      resolve((dialog.returnValue || undefined) as Key | undefined);
    };
  });
}

/** Holds up the page while some work is done, and says what that is. */
export async function busy<T>(what: string, work: () => Promise<T>): Promise<T> {
  const dialog = make(
    "dialog",
    { className: "busy", ariaLabel: what, oncancel: (event) => event.preventDefault() },
    what,
  );
  document.body.append(dialog);
  dialog.showModal();
  try {
    return await work();
  } finally {
    dialog.close();
    dialog.remove();
  }
}

export function download(name: string, content: BlobPart, type: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  make("a", { href, download: name }).click();
  // The browser may ask where to save it first.
  setTimeout(() => URL.revokeObjectURL(href), 600_000);
}
