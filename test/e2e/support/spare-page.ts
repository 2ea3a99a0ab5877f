// A new page spends a second or more compiling the grid, so each of Jest's workers passes one on from test to test.
import type { Page } from "playwright-core";

declare global {
  /** From environment.js. It holds one page at most. */
  var sparePages: Page[] | undefined;
}

export const closeWithItsBrowser = (page: Page) => page.context().browser()!.close();

/** It has an empty workbook, and a pane that has just been loaded. */
export async function takeSparePage(address: string): Promise<Page | undefined> {
  const page = globalThis.sparePages?.pop();
  await page?.evaluate((at) => window.sandbox.reset(at), address);
  return page;
}

export async function leaveSparePage(page: Page): Promise<void> {
  if (globalThis.sparePages?.length !== 0) return closeWithItsBrowser(page);
  await page.unrouteAll();
  for (const other of page.context().pages()) if (other !== page) await other.close();
  await page.removeAllListeners("pageerror");
  globalThis.sparePages.push(page);
}
