import type { Page } from "playwright-core";
import { bytesOf } from "./browser";

/** The sandbox's title bar and its dialogs, worked as a user works them. */
export function titleBar(page: Page) {
  const dialog = page.locator("dialog[open]:not(.busy)").last();
  const press = (within: string, name: string) =>
    page.locator(within).last().getByRole("button", { name, exact: true }).click();
  const bar = {
    dialog,
    notices: page.locator("#notices"),
    name: page.getByLabel("Workbook's name"),
    press: (name: string) => press("#title-bar", name),
    /** A dialog acts on its answer only as it leaves the page, a moment after the click. */
    async answer(name: string) {
      const asking = await dialog.elementHandle();
      await press("dialog[open] footer", name);
      await page.waitForFunction((element) => !element!.isConnected, asking);
    },
    /** Waits until the page is not held up by work, though it may be by a question. */
    async idle() {
      await page.locator("body[data-ready]:not(:has(dialog.busy))").waitFor();
    },
    saved: () => page.locator("#save-state", { hasText: "Saved in this browser" }).waitFor(),
    async downloadAfter(act: () => Promise<unknown>) {
      const [download] = await Promise.all([page.waitForEvent("download"), act()]);
      return { name: download.suggestedFilename(), bytes: await bytesOf(download) };
    },
    save: () => bar.downloadAfter(() => bar.press("Save as .xlsx")),
    async open(name: string, bytes: Uint8Array) {
      const [chooser] = await Promise.all([page.waitForEvent("filechooser"), bar.press("Open…")]);
      await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(bytes) });
      await bar.idle();
    },
    async reload() {
      await page.reload();
      await bar.idle();
    },
  };
  return bar;
}
