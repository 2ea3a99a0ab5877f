import type { Page } from "playwright-core";
import { readWorkbook } from "../../src/xlsx/read/workbook";
import { edited, xlsxFile } from "../support/xlsx";
import { openSandbox, type Sandbox, type SandboxOptions } from "./support";
import { titleBar } from "./support/files";
import { createRegister, openView } from "./support/pane";

let sandbox: Sandbox;
let bar: ReturnType<typeof titleBar>;

/** The tests of a group share one sandbox, in order. */
function useSandbox(options: SandboxOptions) {
  beforeAll(async () => {
    sandbox = await openSandbox(options);
    bar = titleBar(sandbox.page);
  });
  afterAll(() => sandbox.close());
}

const firstCell = (page: Page = sandbox.page) =>
  page.evaluate(
    async () => (await window.sandbox.read(window.sandbox.sheetNames()[0], "A1", "values"))[0][0],
  );
const firstCellOf = async ({ bytes }) => (await readWorkbook(bytes)).workbook.sheets[0].cells[0].value;

async function startWith(text: string) {
  await bar.press("New");
  await bar.idle();
  if (await bar.dialog.isVisible()) await bar.answer("Go on without saving");
  await bar.idle();
  await sandbox.write("Sheet1", "A1", [[text]]);
}

async function inSecondTab(work: (page: Page) => Promise<void>, prepare?: () => void) {
  const page = await sandbox.page.context().newPage();
  if (prepare) await page.addInitScript(prepare);
  await page.goto(sandbox.page.url());
  await titleBar(page).idle();
  await work(page);
  await page.close();
}

/** Rewrites what the browser keeps of the open workbook. The page would save over it if it were changed again. */
async function spoilStored(from: string, to: string) {
  await bar.saved();
  await sandbox.page.evaluate(
    async ([before, after]) => {
      const done = (request) =>
        new Promise<never>((resolve) => (request.onsuccess = () => resolve(request.result)));
      const database: IDBDatabase = await done(indexedDB.open("scratchsheet-sandbox"));
      const store = database.transaction("workbooks", "readwrite").objectStore("workbooks");
      const key = `contents:${sessionStorage.getItem("scratchsheet-sandbox open")}`;
      await done(store.put(String(await done(store.get(key))).replace(before, after), key));
    },
    [from, to],
  );
}

describe("the title bar", () => {
  useSandbox({ isDrawn: true });

  test("the workbook comes back on reload, calculated, and the pane finds it", async () => {
    await createRegister(sandbox, "sample");
    await sandbox.typeInCell("OMR register", "A4", "Auk");
    const register = await sandbox.read("OMR register");
    await bar.saved();
    await bar.reload();
    expect(await sandbox.activeSheet()).toBe("OMR register");
    expect(await sandbox.read("OMR register")).toEqual(register);
    expect(await sandbox.read("OMR register", "A4")).toEqual([["Auk"]]);
    await openView(sandbox, "OMR register");
    await sandbox.pane.getByText('From the sheet "OMR register"').waitFor();
  });

  test("New asks about unsaved work, and Previous brings it back, even after a reload", async () => {
    await bar.press("New");
    expect(await bar.dialog.innerText()).toContain("Workbook 1 has changes that are in no file");
    await bar.answer("Cancel");
    expect(await sandbox.sheetNames()).toContain("OMR register");

    await bar.press("New");
    await bar.answer("Go on without saving");
    await bar.idle();
    await bar.saved();
    await bar.reload();
    expect(await sandbox.sheetNames()).toEqual(["Sheet1"]);
    await bar.press("Previous");
    await bar.idle();
    expect(await sandbox.read("OMR register", "A4")).toEqual([["Auk"]]);
  });

  test("Save enters what is being typed, and nothing is asked until the next change", async () => {
    await startWith("Old");
    await bar.name.fill("Tuesdays");
    await sandbox.page
      .locator("#grid canvas[id^=univer-sheet-main-canvas]")
      .click({ position: { x: 70, y: 30 } });
    await sandbox.page.keyboard.type("Half typed", { delay: 20 });
    const file = await bar.downloadAfter(() => sandbox.page.keyboard.press("Control+s"));
    expect([file.name, await firstCellOf(file)]).toEqual(["Tuesdays.xlsx", "Half typed"]);
    await bar.saved();
    await bar.reload();
    await bar.press("New");
    await bar.idle();
    expect([await bar.dialog.count(), await firstCell()]).toEqual([0, ""]);
  });

  test("a dropped file opens, after a list of what it loses; Go back undoes that", async () => {
    await startWith("Mine");
    const file = edited(xlsxFile({ Theirs: [["Theirs"]] }), {
      "xl/worksheets/sheet1.xml": (xml) =>
        xml.replace("<pageMargins", '<autoFilter ref="A1:A9"/><pageMargins'),
    });
    const dataTransfer = await sandbox.page.evaluateHandle(
      (bytes) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], "<b>club.xlsx"));
        return transfer;
      },
      [...file],
    );
    await sandbox.page.dispatchEvent("#grid", "drop", { dataTransfer });
    expect(await firstCellOf(await bar.downloadAfter(() => bar.answer("Save as .xlsx first")))).toBe("Mine");
    await bar.dialog.getByText("Not all of <b>club.xlsx can be kept").waitFor();
    expect(await bar.dialog.getByRole("listitem").allInnerTexts()).toEqual(["Filters are left out: Theirs."]);
    expect(await firstCell()).toBe("Theirs");
    await bar.answer("Go back");
    await bar.idle();
    expect(await firstCell()).toBe("Mine");
  });

  test("a file that can't be read is named, and the open workbook stays", async () => {
    await bar.open("half.xlsx", xlsxFile({ Sheet: [[1]] }).subarray(0, 900));
    expect(await bar.dialog.innerText()).toMatch(/half\.xlsx can't be opened\s+This workbook is cut off/);
    await bar.answer("Close");
    expect(await firstCell()).toBe("Mine");
  });
});

describe("the browser's storage", () => {
  useSandbox({ isKept: true });

  test("a second tab works on a copy, and neither overwrites the other", async () => {
    await startWith("First tab");
    await bar.name.fill("Series");
    await bar.name.blur();
    await bar.saved();
    await inSecondTab(async (page) => {
      expect(await titleBar(page).notices.innerText()).toContain(
        "Series is open in another tab, so this is a copy.",
      );
      expect(await firstCell(page)).toBe("First tab");
      await page.evaluate(() => window.sandbox.write("Sheet1", "A1", [["Second tab"]]));
      await titleBar(page).saved();
    });
    await bar.reload();
    expect([await firstCell(), await bar.notices.innerText()]).toEqual(["First tab", ""]);
    await bar.press("Workbooks…");
    const copy = bar.dialog.getByRole("listitem").filter({ hasText: "Series (copy)" });
    expect(await firstCellOf(await bar.downloadAfter(() => copy.getByText("Download").click()))).toBe(
      "Second tab",
    );
    await copy.getByText("Remove").click();
    await bar.answer("Remove it");
    await copy.waitFor({ state: "detached" });
    await bar.answer("Close");
  });

  test("with storage blocked, the page says so, and still saves a file", async () => {
    const block = () => {
      for (const name of ["indexedDB", "localStorage", "sessionStorage"].filter(() => window === top)) {
        Object.defineProperty(window, name, {
          get() {
            throw new DOMException("Access is denied.", "SecurityError");
          },
        });
      }
    };
    await inSecondTab(async (page) => {
      const blocked = titleBar(page);
      await blocked.notices.getByText("doesn't let the page keep anything").waitFor();
      await page.evaluate(() => window.sandbox.write("Sheet1", "A1", [["Unkept"]]));
      await blocked.press("New");
      expect(await blocked.dialog.innerText()).toContain("This browser can't keep it.");
      await blocked.answer("Go on without saving");
      await blocked.idle();
      await blocked.press("Previous");
      await blocked.idle();
      expect(await firstCellOf(await blocked.save())).toBe("Unkept");
    }, block);
  });

  test("with storage full, the page says so, keeps the last copy, and recovers", async () => {
    await startWith("Fitted");
    await bar.saved();
    await sandbox.page.evaluate(() => {
      const { put } = IDBObjectStore.prototype;
      IDBObjectStore.prototype.put = function (value, key) {
        if (String(value).includes("Too much")) throw new DOMException("", "QuotaExceededError");
        return put.call(this, value, key);
      };
    });
    await sandbox.write("Sheet1", "A1", [["Too much"]]);
    await bar.notices.getByText("storage is full").waitFor();
    const isLeavingQuestioned = () =>
      sandbox.page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
    expect(await isLeavingQuestioned()).toBe(true);
    await inSecondTab(async (page) => expect(await firstCell(page)).toBe("Fitted"));
    expect(await firstCellOf(await bar.save())).toBe("Too much");

    await sandbox.write("Sheet1", "A1", [["Less"]]);
    await bar.saved();
    expect([await bar.notices.innerText(), await isLeavingQuestioned()]).toEqual(["", false]);
  });

  test("a stored workbook that won't load is left as it is, and can be downloaded", async () => {
    await startWith("Precious");
    await spoilStored('"sheetOrder"', '"sheetOrder');
    await bar.reload();
    expect(await bar.notices.innerText()).toContain(
      "couldn't be opened. It is still in this browser, unchanged.",
    );
    await sandbox.write("Sheet1", "A1", [["New work"]]);
    await bar.saved();
    const { name, bytes } = await bar.downloadAfter(() => bar.notices.getByText("Download").click());
    expect([name, String(bytes)]).toEqual([
      expect.stringMatching(/\.json$/),
      expect.stringContaining("Precious"),
    ]);
    await bar.answer("Close");
  });

  test("one that crashed the page is not loaded again unasked, and downloads as .xlsx", async () => {
    await sandbox.page.evaluate(() =>
      localStorage.setItem(
        "scratchsheet-sandbox loading",
        sessionStorage.getItem("scratchsheet-sandbox open")!,
      ),
    );
    await bar.reload();
    expect(await firstCellOf(await bar.downloadAfter(() => bar.notices.getByText("Download").click()))).toBe(
      "New work",
    );
    await bar.notices.getByText("Try again").click();
    await bar.idle();
    expect([await firstCell(), await bar.notices.innerText()]).toEqual(["New work", ""]);
  });
});
