// Finds every English text that needs a translation, by reading the source.
const fs = require("node:fs");
const path = require("node:path");
const ts = require("typescript");

const ROOT = path.join(__dirname, "../..");
/** The command line is in English only. */
const FOLDERS = ["src", "taskpane", "register-page", "functions", "sandbox"];

function sourceFiles() {
  return FOLDERS.flatMap((folder) =>
    fs
      .readdirSync(path.join(ROOT, folder), { recursive: true })
      .filter((name) => /\.tsx?$/.test(name))
      .map((name) => path.join(folder, name).replaceAll(path.sep, "/"))
      .sort(),
  );
}

function templateText(template) {
  if (!template.head) return template.text;
  return template.templateSpans.reduce(
    (text, { literal }, at) => `${text}{${at}}${literal.text}`,
    template.head.text,
  );
}

function marked(node) {
  if (ts.isTaggedTemplateExpression(node) && node.tag.getText() === "t") return [templateText(node.template)];
  if (!ts.isCallExpression(node) || node.expression.getText() !== "phrase") return [];
  const [text] = node.arguments;
  if (!ts.isStringLiteralLike(text)) throw new Error(`phrase() takes a plain text: ${node.getText()}`);
  return [text.text];
}

/** The JSDoc that Excel shows: of a worksheet function, its parameters, and the choices that they offer. */
function help(node) {
  const hasTag = (owner, name) => ts.getJSDocTags(owner).some(({ tagName }) => tagName.text === name);
  const isShown = ts.isFunctionDeclaration(node)
    ? hasTag(node, "customfunction")
    : ts.isEnumMember(node) && hasTag(node.parent, "customenum");
  if (!isShown) return [];
  return [node.jsDoc?.at(-1), ...ts.getJSDocTags(node).filter(ts.isJSDocParameterTag)].flatMap(
    (part) => ts.getTextOfJSDocComment(part?.comment) ?? [],
  );
}

function header(node) {
  const isHeader = ts.isPropertyAssignment(node) && node.name.getText() === "header";
  return isHeader && ts.isStringLiteral(node.initializer) ? [node.initializer.text] : [];
}

/** Each kind of text, as a map from the text to the first place that has it. */
function findTexts() {
  const found = { phrases: new Map(), help: new Map(), headers: new Map() };
  const finders = Object.entries({ phrases: marked, help, headers: header });
  for (const file of sourceFiles()) {
    const code = fs.readFileSync(path.join(ROOT, file), "utf8");
    const source = ts.createSourceFile(file, code, ts.ScriptTarget.Latest, true);
    const visit = (node) => {
      for (const [kind, find] of finders) {
        for (const text of find(node)) if (!found[kind].has(text)) found[kind].set(text, file);
      }
      ts.forEachChild(node, visit);
    };
    visit(source);
  }
  return found;
}

module.exports = { findTexts };
