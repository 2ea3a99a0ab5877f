import { chromium } from "playwright-core";
import { launchOptions } from "./browser";
import { startServer } from "./server";

declare global {
  var stopShared: (() => Promise<void>) | undefined;
}

/** The grid makes many objects that don't live long, and the cores are all busy with tests. */
const FEWER_COLLECTIONS = "--js-flags=--min-semi-space-size=32 --single-threaded-gc --no-flush-bytecode";

/** One browser and one server for all the tests. Each sandbox has a browser context of its own, so none sees another's. */
export default async function startShared() {
  const server = await startServer();
  const { args = [], ...options } = launchOptions();
  const browser = await chromium
    .launchServer({ ...options, args: [...args, FEWER_COLLECTIONS], host: "127.0.0.1" })
    .catch((error) => {
      server.stop();
      throw error;
    });
  process.env.SCRATCHSHEET_SHARED_SERVER = server.url;
  process.env.SCRATCHSHEET_SHARED_BROWSER = browser.wsEndpoint();
  globalThis.stopShared = () => {
    server.stop();
    return browser.close();
  };
}
