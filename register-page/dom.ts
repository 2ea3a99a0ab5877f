type Child = Node | string | false | undefined;

/** An element. A text among its children is always text, and never markup. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.filter((child): child is Node | string => Boolean(child)));
  return element;
}

export function paragraph(text: string, className = ""): HTMLElement {
  return make("p", { className }, text);
}

export function button(text: string, onclick: () => void): HTMLButtonElement {
  return make("button", { type: "button", onclick }, text);
}

/** A figure, with what it is and, in small print, where it comes from. */
export interface Line {
  label: string;
  detail?: string;
  figure: string;
}

export function figuresTable(lines: readonly Line[], caption?: string): HTMLElement {
  const rows = lines.map(({ label, detail, figure }) =>
    make(
      "tr",
      {},
      make("th", { scope: "row" }, label, detail && make("small", {}, detail)),
      make("td", { className: /^[^a-z]+( \S+)?$/.test(figure) ? "figure" : "" }, figure),
    ),
  );
  return make("table", {}, caption && make("caption", {}, caption), make("tbody", {}, ...rows));
}
