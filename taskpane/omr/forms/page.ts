// One page of a paper form, filled from the top: a narrow column, a wide one for words, and three of boxes.
import { t, translate } from "../../../src/text/language";
import { type Area } from "../../../src/xlsx/address";
import { BAND, BOLD, cellsOf, columnsOf, type Entry, TITLE } from "../../../src/xlsx/entries";
import { blankSheet, type Picture, type Sheet, type Style } from "../../../src/xlsx/workbook";
import { type Drawing, WIDTH } from "../../registers/form/drawing";

/** In characters. */
const WIDTHS = [8, 48, 14, 14, 14];
const FIRST_BOX = 2;
const LAST = WIDTHS.length - 1;
/** In pixels: a row that a pen can write in, and a line of small print. */
const [ROW, LINE] = [28, 13];
/** How many letters of small print fit a column's character. */
const LETTERS_PER_CHARACTER = 1.15;
const A4 = 9;

const EDGE = { line: "thin", color: "#595959" };
const WORDS: Style = { size: 8, wrap: true, vertical: "center" };
const BOX: Style = {
  borders: { left: EDGE, right: EDGE, top: EDGE, bottom: EDGE },
  vertical: "center",
  shrink: true,
};
const UNDERLINED: Style = { size: 8, borders: { bottom: EDGE }, vertical: "bottom", shrink: true };

/** What a box holds. Undefined leaves out the box itself. */
export type Box = (Entry & { format?: string }) | undefined;

export class FormPage {
  readonly #rows: (Entry | undefined)[][] = [];
  readonly #heights: number[] = [];
  readonly #merges: Area[] = [];
  readonly #pictures: Picture[] = [];

  constructor(
    private readonly name: string,
    title: string,
  ) {
    this.#add([{ value: title, style: TITLE }], 30);
  }

  /** The number of the next row, as a formula names it. */
  get nextRow(): number {
    return this.#rows.length + 1;
  }

  #add(entries: (Entry | undefined)[], height: number, ...joined: [from: number, to: number][]): void {
    const row = this.#rows.length;
    // A joined cell has a border only where each of its parts has one.
    for (const [from, to] of joined) {
      for (let at = from + 1; at <= to; at++) entries[at] = { style: entries[from]?.style };
      this.#merges.push({ startRow: row, endRow: row, startColumn: from, endColumn: to });
    }
    this.#rows.push([...entries]);
    this.#heights.push(height);
  }

  #heightOf(text: string, width: number, least = ROW): number {
    return Math.max(least, LINE * Math.ceil(text.length / (width * LETTERS_PER_CHARACTER)) + 4);
  }

  /** With the headers of the boxes under it. An empty second one widens the first. */
  heading(text: string, boxes: readonly string[] = []): void {
    this.#add([], 8);
    const headers = WIDTHS.slice(FIRST_BOX).map((_, at): Entry => ({
      value: boxes[at],
      style: { ...BAND, ...WORDS, horizontal: "center" },
    }));
    const lines = Math.max(...boxes.map((box) => this.#heightOf(box, WIDTHS[LAST], 0)), 20);
    this.#add(
      [{ value: text, style: { ...BAND, vertical: "center" } }, undefined, ...headers],
      lines,
      [0, 1],
      ...(boxes[1] === "" ? [[FIRST_BOX, LAST - 1] as [number, number]] : []),
    );
  }

  smallPrint(text: string): void {
    this.#add(
      [{ value: text, style: WORDS }],
      this.#heightOf(
        text,
        WIDTHS.reduce((a, b) => a + b),
        0,
      ),
      [0, LAST],
    );
  }

  /** A measurement: its abbreviation, how it is taken, and a box in each column. */
  line(abbreviation: string, words: string, boxes: readonly Box[]): void {
    const entries = boxes.map((box): Entry | undefined => {
      const { format, ...entry } = box ?? {};
      return box && { ...entry, style: { ...BOX, format, horizontal: "center" } };
    });
    const left = [
      { value: abbreviation, style: { ...BOLD, vertical: "center", shrink: true } as const },
      { value: words, style: WORDS },
    ];
    this.#add([...left, ...entries], this.#heightOf(words, WIDTHS[1]));
  }

  /** Something to write in words, in one box across the three columns. */
  wideLine(words: string, value: Entry["value"]): void {
    this.#add(
      [{ value: words, style: WORDS }, undefined, { value, style: { ...BOX, format: "@" } }],
      this.#heightOf(words, WIDTHS[0] + WIDTHS[1]),
      [0, 1],
      [FIRST_BOX, LAST],
    );
  }

  /** A row of a list: an item, and beside it a wide box and a narrow one. */
  item(name: string, ...boxes: [Entry["value"], Entry["value"]]): void {
    const [first, second] = boxes.map((value): Entry => ({ value, style: { ...BOX, horizontal: "center" } }));
    this.#add(
      [{ value: name, style: { ...BOX, format: "@" } }, undefined, first, undefined, second],
      ROW,
      [0, 1],
      [FIRST_BOX, LAST - 1],
    );
  }

  /** One, or two side by side. */
  diagrams(drawings: readonly Drawing[], pngOf: (drawing: Drawing) => Uint8Array): void {
    this.#add([], 6);
    for (const [at, drawing] of drawings.entries()) {
      const place = { row: this.#rows.length, column: 1 + at, width: WIDTH, height: drawing.height };
      this.#pictures.push({ ...place, png: pngOf(drawing), description: translate(drawing.title) });
    }
    this.#add([], Math.max(...drawings.map(({ height }) => height)));
  }

  /** §3.5, §3.8: both sign every form. */
  signatures(signers: readonly [role: string, name: string][]): void {
    for (const [role, name] of signers) {
      const [named, signature, date] = [`${role}: ${name}`, `${t`Signature`}:`, `${t`Date`}:`].map(
        (value) => ({ value, style: UNDERLINED }),
      );
      this.#add([named, undefined, signature, undefined, date], 38, [0, 1], [FIRST_BOX, LAST - 1]);
    }
  }

  sheet(): Sheet {
    return {
      ...blankSheet(this.name),
      cells: cellsOf(this.#rows),
      columns: columnsOf(WIDTHS),
      rows: this.#heights.map((size, at) => ({ start: at, end: at, size })),
      merges: this.#merges,
      pictures: this.#pictures,
      hidesGridLines: true,
      page: {
        paper: A4,
        fit: { wide: 1, tall: 1 },
        margins: { left: 0.5, right: 0.4, top: 0.5, bottom: 0.5 },
      },
    };
  }
}
