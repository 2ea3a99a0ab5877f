import path from "node:path";
import type { Frame, FrameLocator, Page } from "playwright-core";
import type { control } from "../../../sandbox/control";
import type { FunctionFault } from "../../../sandbox/faults";
import { launchBrowser } from "./browser";
import { ROOT, startServer } from "./server";
import { closeWithItsBrowser, leaveSparePage, takeSparePage } from "./spare-page";

const TIMEOUT_MS = 60_000;
const WINDOW = { width: 1440, height: 860 };
/** For a test that has the grid drawn, which takes work for each cell in view. */
const SMALL_WINDOW = { width: 900, height: 600 };
/** The benchmark and the manual's pictures use this file too, and get the page as a user has it. */
export const IS_TEST = Boolean(process.env.JEST_WORKER_ID);
/** With SCREENSHOTS=1, every grid is drawn and the tests save their pictures. */
const TAKES_SCREENSHOTS = Boolean(process.env.SCREENSHOTS);

type Control = Omit<typeof control, "api">;
export type Value = string | number | boolean;

export interface SandboxOptions {
  /** Office's display language, such as fi-FI. */
  lang?: string;
  theme?: "light" | "dark";
  /** How a blank cell reaches a custom function. */
  blank?: "0" | "null" | "empty";
  /** The workbook's date system, as DATE tells it. */
  dates?: "1900" | "1904";
  /** On the web, which is the default, a call of more than 10,000 cells gives #CALC!. */
  excel?: "web" | "desktop";
  /** A loopback address that answers in place of https://data.orc.org. */
  orcService?: string;
  /** The folder of a built add-in, if not dist. */
  addin?: string;
  viewport?: { width: number; height: number };
  /** Draws the grid, and keeps the workbook in the browser. Under Jest, only a test that asks has that. */
  isDrawn?: boolean;
  /** Keeps the workbook in the browser, though it is not drawn. */
  isKept?: boolean;
}

/** A workbook with the add-in beside it, in a browser. Every method waits for calculation to end. */
export class Sandbox {
  readonly pane: FrameLocator;
  private pageErrors: string[] = [];

  constructor(
    readonly page: Page,
    private readonly release: () => Promise<void>,
  ) {
    this.pane = page.frameLocator("iframe[name=pane]");
    page.on("pageerror", (error) => this.pageErrors.push(error.stack || error.message));
  }

  get paneFrame(): Frame {
    return this.page.frame("pane")!;
  }

  private async call<Name extends keyof Control>(name: Name, ...args: Parameters<Control[Name]>) {
    const result = await this.page.evaluate(
      async ([method, values]) => {
        await window.sandbox.settle();
        const answer = await Reflect.apply(window.sandbox[method], window.sandbox, values);
        await window.sandbox.settle();
        // One string crosses to Node much faster than a large array does.
        return JSON.stringify({ answer });
      },
      [name, args] as [keyof Control, unknown[]],
    );
    this.failOnPageErrors();
    return JSON.parse(result).answer as Awaited<ReturnType<Control[Name]>>;
  }

  private failOnPageErrors() {
    const errors = this.takePageErrors();
    if (errors.length > 0) throw new Error(`The page had errors:\n${errors.join("\n")}`);
  }

  /** Hands over the uncaught errors so far, for a test that expects one. */
  takePageErrors = () => this.pageErrors.splice(0);

  waitForCalculation = () => this.call("settle");

  /** Without an address, these read all that the sheet holds. */
  read = (sheet: string, address?: string) => this.call("read", sheet, address, "values");
  readText = (sheet: string, address?: string) => this.call("read", sheet, address, "text");
  readFormulas = (sheet: string, address?: string) => this.call("read", sheet, address, "formulas");
  readFormats = (sheet: string, address?: string) => this.call("read", sheet, address, "numberFormat");

  /** The header row, then the body's rows. */
  readTable = (name: string) => this.call("readTable", name);

  /** The body's rows, keyed by header. */
  async readRecords(name: string): Promise<Record<string, Value>[]> {
    const [headers, ...rows] = await this.readTable(name);
    return rows.map((row) => Object.fromEntries(headers.map((header, at) => [header, row[at]])));
  }

  sheetNames = () => this.call("sheetNames");
  tableNames = () => this.call("tableNames");
  activeSheet = () => this.call("activeSheet");
  pageLayout = (sheet: string) => this.call("pageLayout", sheet);

  /** Enters rows as a user would, starting at a cell: text is interpreted, and a table above grows. */
  write = (sheet: string, address: string, rows: (Value | null)[][]) =>
    this.call("write", sheet, address, rows);

  /** Types into a cell with the keyboard, and presses Enter. */
  async typeInCell(sheet: string, address: string, text: string) {
    await this.activate(sheet);
    await this.page
      .locator("#grid canvas[id^=univer-sheet-main-canvas]")
      .click({ position: { x: 10, y: 10 } });
    await this.select(sheet, address);
    await this.page.keyboard.type(text, { delay: 20 });
    await this.page.keyboard.press("Enter");
    await this.page.waitForFunction(() => !window.sandbox.isEditing());
    await this.waitForCalculation();
  }

  activate = (sheet: string) => this.call("activate", sheet);
  select = (sheet: string, address: string) => this.call("select", sheet, address);
  renameSheet = (sheet: string, name: string) => this.call("renameSheet", sheet, name);
  deleteSheet = (sheet: string) => this.call("deleteSheet", sheet);
  sortTable = (name: string, header: string, ascending = true) =>
    this.call("sortTable", name, header, ascending);

  /** Selects a cell, and gives the error message or input prompt that it shows. */
  async cellNote(sheet: string, address: string) {
    await this.select(sheet, address);
    return (await this.call("cellNote"))?.[1];
  }

  /** Runs a batch through Excel.run in the pane. It is sent as source, so it can use only its arguments. */
  excelRun<Result, Argument = undefined>(
    batch: (context: Excel.RequestContext, argument: Argument) => Promise<Result>,
    argument?: Argument,
  ): Promise<Result> {
    return this.paneFrame.evaluate(
      `Excel.run((context) => (${batch})(context, ${JSON.stringify(argument)}))
        .catch((error) => { throw new Error(error.code + ": " + error.message); })`,
    );
  }

  /** Calls a custom function through office.js's own dispatch. */
  async dispatchFunction(id: string, args: unknown[]) {
    const [, succeeded, value] = await this.call("dispatchFunction", id, args);
    return { succeeded, value };
  }

  /** One record for each batch that the add-in has sent. */
  requests = () => this.call("requests");

  /** For each function called since `forgetCalls`: its `calls`, their `cells`, and the `mostCells` in one. */
  calls = () => this.call("calls");
  forgetCalls = () => this.call("forgetCalls");

  /** The nth batch from now that writes anything fails half way. 0 calls it off. */
  failWriteBatch = (nth: number) => this.call("failWriteBatch", nth);
  /** Cell-edit mode begins after the nth batch from now that writes anything. 0 calls it off. */
  editCellAfterWrite = (nth: number) => this.call("editCellAfterWrite", nth);
  /** The same, counting the batches that only read too. */
  editCellAfterBatch = (nth: number) => this.call("editCellAfterBatch", nth);
  setCellEditMode = (isOn: boolean) => this.call("setCellEditMode", isOn);
  /** Another workbook comes to the front after the nth batch from now that writes anything. 0 calls it off. */
  loseFocusAfterWrite = (nth: number) => this.call("loseFocusAfterWrite", nth);
  setFocus = (isOn: boolean) => this.call("setFocus", isOn);
  /** For the formulas that are calculated from now on. Without a fault, the functions work again. */
  breakFunctions = (fault?: FunctionFault) => this.call("breakFunctions", fault);
  protectSheet = (sheet: string, isProtected = true) => this.call("protectSheet", sheet, isProtected);
  protectWorkbook = (isProtected = true) => this.call("protectWorkbook", isProtected);

  saveWorkbook = () => this.call("save");
  loadWorkbook = (json: string) => this.call("load", json);

  /** Answers the pane's requests to ORC's service from a loopback address, with the same path and query. */
  async routeOrcService(standIn: string) {
    if (new URL(standIn).hostname !== "127.0.0.1") throw new Error(`${standIn} is not on 127.0.0.1.`);
    await this.page.route("https://data.orc.org/**", async (route) => {
      const { pathname, search } = new URL(route.request().url());
      try {
        const response = await route.fetch({
          url: new URL(pathname + search, standIn).href,
          timeout: 0,
          maxRedirects: 0,
        });
        await route.fulfill({
          response,
          headers: { ...response.headers(), "access-control-allow-origin": "*" },
        });
      } catch {
        // The pane may have given up on the request, or the page may have closed.
        await route.abort().catch(() => undefined);
      }
    });
  }

  async photograph(file: string) {
    await this.waitForCalculation();
    await this.page.waitForTimeout(500);
    await this.page.screenshot({ path: file });
  }

  /** Saves .cache/screenshots/NAME.png, if screenshots are asked for. */
  async screenshot(name: string) {
    await this.waitForCalculation();
    if (TAKES_SCREENSHOTS) await this.photograph(path.join(ROOT, ".cache/screenshots", `${name}.png`));
  }

  async close() {
    await this.release();
    this.failOnPageErrors();
  }
}

/** A spinner or a fading colour would have the browser draw 60 frames a second. */
function stopAnimations(): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(
    "*, ::before, ::after { animation: none !important; transition: none !important; caret-animation: manual }",
  );
  document.adoptedStyleSheets = [sheet];
}

async function newPage(): Promise<Page> {
  const context = await (await launchBrowser()).newContext({ reducedMotion: "reduce" });
  if (IS_TEST) await context.addInitScript(stopAnimations);
  return context.newPage();
}

export async function openSandbox(options: SandboxOptions = {}): Promise<Sandbox> {
  const { lang = "en-US", theme = "light", blank = "0", dates = "1900", excel = "web" } = options;
  const grid = options.isDrawn || TAKES_SCREENSHOTS || !IS_TEST ? "drawn" : "undrawn";
  const { viewport = options.isDrawn && !TAKES_SCREENSHOTS ? SMALL_WINDOW : WINDOW } = options;
  // The next test would find a workbook that the browser had kept. The rest are settled as the page opens.
  const isShared =
    grid === "undrawn" &&
    ![options.isKept, options.lang, options.theme, options.dates, options.addin].some(Boolean);
  const keep = String(options.isKept ?? false);
  const server = await startServer(options.addin);
  const address = `${server.url}?${new URLSearchParams({ lang, theme, blank, dates, excel, grid, keep })}`;
  let sandbox: Sandbox | undefined;
  try {
    const spare = isShared ? await takeSparePage(address) : undefined;
    const page = spare ?? (await newPage());
    page.setDefaultTimeout(TIMEOUT_MS);
    sandbox = new Sandbox(page, () => {
      server.stop();
      return isShared ? leaveSparePage(page) : closeWithItsBrowser(page);
    });
    await page.setViewportSize(viewport);
    if (options.orcService) await sandbox.routeOrcService(options.orcService);
    if (!spare) await page.goto(address);
    await page.locator("body[data-ready]").waitFor();
    return sandbox;
  } catch (error) {
    server.stop();
    if (sandbox) await closeWithItsBrowser(sandbox.page);
    throw new Error(["The sandbox didn't open.", error, ...(sandbox?.takePageErrors() ?? [])].join("\n"));
  }
}
