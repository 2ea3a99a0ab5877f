const { default: Sequencer } = require("@jest/test-sequencer");

const isUnit = (test) => Number(test.context.config.displayName.name === "unit");

/** Starts the browser tests first. The unit tests are short and never wait, so they keep every core busy to the end. */
module.exports = class extends Sequencer {
  sort(tests) {
    return super.sort(tests).sort((a, b) => isUnit(a) - isUnit(b));
  }
};
