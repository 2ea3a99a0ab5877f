import fs from "node:fs";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import type { Browser, Download, LaunchOptions } from "playwright-core";

declare global {
  /** From environment.js. */
  var playwright: typeof import("playwright-core") | undefined;
}

function findBrowser(): string {
  const onPath = (process.env.PATH ?? "")
    .split(path.delimiter)
    .flatMap((folder) =>
      ["chromium", "chromium-browser", "chromium-headless-shell"].map((name) => path.join(folder, name)),
    );
  const found = process.env.SCRATCHSHEET_BROWSER || onPath.find((file) => fs.existsSync(file));
  if (!found)
    throw new Error('There is no browser. Run "npm test", or put its path in SCRATCHSHEET_BROWSER.');
  return found;
}

/** For a browser that can resolve no host but loopback. */
export function launchOptions(): LaunchOptions {
  return {
    executablePath: findBrowser(),
    args: [
      "--disable-gpu",
      "--disable-quic",
      // Each new window would start processes for its address bar, and one to spare.
      "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess",
      "--no-proxy-server",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ],
  };
}

/** Under Jest it is a new line to the browser that all tests share, and closing it closes only its own pages. */
export async function launchBrowser(): Promise<Browser> {
  const { chromium } = globalThis.playwright ?? (await import("playwright-core"));
  const shared = process.env.SCRATCHSHEET_SHARED_BROWSER;
  return shared ? chromium.connect(shared) : chromium.launch(launchOptions());
}

export async function bytesOf(download: Download): Promise<Buffer> {
  return buffer(await download.createReadStream());
}
