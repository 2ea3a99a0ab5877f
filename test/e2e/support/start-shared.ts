import { chromium } from "playwright-core";
import { launchOptions } from "./browser";
import { startServer } from "./server";

declare global {
  var stopShared: (() => Promise<void>) | undefined;
}

/** The cores are all busy with tests, so the pages collect garbage seldom, and optimise only the code that they run most. */
const V8_FLAGS = [
  "--min-semi-space-size=32",
  "--initial-old-space-size=512",
  "--single-threaded-gc",
  "--no-flush-bytecode",
  "--invocation-count-for-maglev=1000",
  "--invocation-count-for-turbofan=50000",
];

/** One browser and one server for all the tests. Each open sandbox has a browser context of its own, so none sees another's. */
export default async function startShared() {
  const server = await startServer();
  const { args = [], ...options } = launchOptions();
  const browser = await chromium
    .launchServer({ ...options, args: [...args, `--js-flags=${V8_FLAGS.join(" ")}`], host: "127.0.0.1" })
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
