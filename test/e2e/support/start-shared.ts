import { chromium } from "playwright-core";
import { launchOptions } from "./browser";
import { startServer } from "./server";

declare global {
  var stopShared: (() => Promise<void>) | undefined;
}

/** The grid makes many objects that don't live long, and no page lives long enough to repay the best compiler. */
const SHORT_LIVES =
  "--js-flags=--min-semi-space-size=32 --single-threaded-gc --no-flush-bytecode --no-turbofan";

/** One browser and one server for all the tests. Each sandbox has a browser context of its own, so none sees another's. */
export default async function startShared() {
  const server = await startServer();
  const { args = [], ...options } = launchOptions();
  const browser = await chromium
    .launchServer({ ...options, args: [...args, SHORT_LIVES], host: "127.0.0.1" })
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
