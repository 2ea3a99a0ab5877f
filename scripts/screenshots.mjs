// npm run screenshots: takes the pictures in docs/images afresh, or those that are named.
import { main } from "./commands.mjs";
import { runInSandbox } from "./in-sandbox.mjs";

await main(() => runInSandbox("test/e2e/support/screenshots.ts", process.argv.slice(2)));
