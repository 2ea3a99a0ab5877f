// npm run bench: builds, then runs the benchmarks in bench/, or those that are named.
import { main } from "./commands.mjs";
import { runInSandbox } from "./in-sandbox.mjs";

await main(() => runInSandbox("bench/main.ts", process.argv.slice(2)));
