// An ESLint rule: imports point only towards src/ and down the layers, and never lead back to where they began.
import { readFileSync, statSync } from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { LAYERS } from "./layers.mjs";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const ENDINGS = ["", ".ts", ".tsx", "/index.ts", "/index.tsx"];
/** It imitates Excel's objects, where a sheet has ranges and a range has its sheet. */
const MAY_CYCLE = "sandbox/excel/";

// Files are named from the root, with forward slashes.
const nameOf = (absolute) => path.relative(ROOT, absolute).replaceAll(path.sep, "/");
const statOf = (file) => statSync(path.join(ROOT, file), { throwIfNoEntry: false });
const isLibrary = (specifier) => !specifier.startsWith(".") && !path.isAbsolute(specifier);

function resolve(file, specifier) {
  const named = nameOf(path.resolve(ROOT, path.dirname(file), specifier));
  const stem = named.replace(/\.js$/, "");
  return ENDINGS.map((ending) => stem + ending).find((each) => statOf(each)?.isFile()) ?? named;
}

/** Which part of `folder` the file is in, and that part's layer, or -1 if it has none. */
function placeIn(folder, file) {
  if (!file.startsWith(`${folder}/`)) return undefined;
  const [name] = /^[^/]*\/?/.exec(file.slice(folder.length + 1));
  const part = name.endsWith("/") || LAYERS[folder].flat().includes(name) ? name : "*";
  return {
    part,
    name: `${folder}/${name}`,
    layer: LAYERS[folder].findIndex((parts) => parts.includes(part)),
  };
}

function layerObjection(file, target) {
  for (const folder of Object.keys(LAYERS)) {
    const [from, to] = [placeIn(folder, file), placeIn(folder, target)];
    if (from && to && from.part !== to.part && to.layer <= from.layer)
      return `${from.name} may not import ${to.name}, which is not below it in scripts/layers.mjs.`;
  }
  return undefined;
}

const known = new Map();

/** Our own files that a file imports, types included. An editor keeps ESLint running, so changed files are read again. */
function importsOf(file) {
  const stat = statOf(file);
  if (!stat?.isFile()) return [];
  if (known.get(file)?.changed !== stat.mtimeMs) {
    const { importedFiles } = ts.preProcessFile(readFileSync(path.join(ROOT, file), "utf8"), true, true);
    const imports = importedFiles.flatMap(({ fileName }) =>
      isLibrary(fileName) ? [] : resolve(file, fileName),
    );
    known.set(file, { changed: stat.mtimeMs, imports });
  }
  return known.get(file).imports;
}

/** A chain of imports from one file to another, through files that are not yet `seen`. */
function chain(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of importsOf(from)) {
    const rest = chain(next, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

/** Why `file` may not import `specifier`, or undefined when it may. */
function objection(file, specifier, seen) {
  const [home] = file.split("/");
  if (isLibrary(specifier))
    return home === "src" && isBuiltin(specifier)
      ? "src/ runs in Excel too, so it uses no Node API."
      : undefined;
  const target = resolve(file, specifier);
  if (!["src", home].includes(target.split("/")[0]))
    return `${home}/ imports only ${home === "src" ? "itself" : "itself, src/"} and libraries.`;
  const upward = layerObjection(file, target);
  const cycle = !upward && !file.startsWith(MAY_CYCLE) && chain(target, file, seen);
  return cycle ? `These import one another: ${[file, ...cycle].join(" → ")}.` : upward;
}

export const importBoundaries = {
  meta: { type: "problem", schema: [] },
  create(context) {
    const file = nameOf(context.filename);
    const seen = new Set();
    const check = (node) => {
      const message = typeof node?.value === "string" && objection(file, node.value, seen);
      if (message) context.report({ node, message });
    };
    return {
      Program(node) {
        const stray = Object.keys(LAYERS)
          .map((folder) => placeIn(folder, file))
          .find((place) => place?.layer === -1);
        if (stray) context.report({ node, message: `Give ${stray.name} a layer in scripts/layers.mjs.` });
      },
      "ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration": (node) =>
        check(node.source),
      "TSImportType > Literal, TSImportType > TSLiteralType > Literal": check,
      "CallExpression[callee.name='require']": (node) => check(node.arguments[0]),
    };
  },
};
