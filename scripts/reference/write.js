// npm run reference: writes docs/reference/functions.md from the built metadata and the examples.
const { writeFileSync } = require("node:fs");
const path = require("node:path");
const { functions } = require("../../dist/functions.json");
const { referenceMarkdown } = require("./load")();

writeFileSync(path.join(__dirname, "../../docs/reference/functions.md"), referenceMarkdown(functions));
