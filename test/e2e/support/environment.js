const { TestEnvironment } = require("jest-environment-node");
const playwright = require("playwright-core");

/** See spare-page.ts. */
const sparePages = [];

// A worker stops listening for messages when Jest has no more tests for it, and a line to the browser would keep it alive.
process.on("removeListener", (event) => {
  if (event === "message") for (const page of sparePages) void page.context().browser().close();
});

/** Hands each test file what outlives it: Playwright, which it would otherwise load afresh, and the spare page. */
module.exports = class extends TestEnvironment {
  async setup() {
    await super.setup();
    Object.assign(this.global, { playwright, sparePages });
  }
};
