const { TestEnvironment } = require("jest-environment-node");
const playwright = require("playwright-core");

/** See spare-page.ts. */
const sparePages = [];

// A worker stops listening for messages when Jest has no more tests for it. Its spare page would keep it alive.
process.on("removeListener", (event) => {
  if (event === "message" && sparePages.length > 0) process.exit();
});

/** Hands each test file what outlives it: Playwright, which it would otherwise load afresh, and the spare page. */
module.exports = class extends TestEnvironment {
  async setup() {
    await super.setup();
    Object.assign(this.global, { playwright, sparePages });
  }
};
