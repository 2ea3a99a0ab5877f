const { TestEnvironment } = require("jest-environment-node");
const playwright = require("playwright-core");

/** Hands Playwright to each test file, which would otherwise load it afresh. */
module.exports = class extends TestEnvironment {
  async setup() {
    await super.setup();
    this.global.playwright = playwright;
  }
};
