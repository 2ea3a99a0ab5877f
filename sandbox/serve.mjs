// Serves the sandbox on loopback: node sandbox/serve.mjs [--port N] [--addin FOLDER]
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const DEFAULT_PORT = 4173;
const PORTS_TO_TRY = 50;
const OFFICE_JS_TAG = /<script[^>]*appsforoffice\.microsoft\.com[^>]*><\/script>/;
const LOCAL_OFFICE_JS =
  '<script>parent.sandbox.hostPane(window)</script><script src="/office-js/office.js"></script>';
/** Keeps office.js from loading scripts or telemetry frames from Microsoft's hosts. */
const CONTENT_POLICY = "script-src 'self' 'unsafe-inline' 'unsafe-eval'; frame-src 'self'";
const CONTENT_TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
};

const root = path.dirname(path.dirname(fileURLToPath(import.meta.url)));

function readOptions() {
  const { values } = parseArgs({ options: { port: { type: "string" }, addin: { type: "string" } } });
  const port = values.port ?? String(DEFAULT_PORT);
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    throw new Error(`--port takes a number from 0 to 65535, not "${port}".`);
  }
  const addin = path.resolve(values.addin ?? path.join(root, "dist"));
  if (!fs.existsSync(path.join(addin, "taskpane.html"))) {
    throw new Error(`There is no built add-in in ${addin}. Run "npm run build" first.`);
  }
  return { port: Number(port), addin };
}

/** The file that a URL path names, if it lies inside one of the served folders. */
function findFile(urlPath, addin) {
  const [prefix, folder] = [
    ["/addin/", addin],
    ["/office-js/", path.join(root, "node_modules/@microsoft/office-js/dist")],
    ["/", path.join(root, ".cache/sandbox")],
  ].find(([start]) => urlPath.startsWith(start));
  const file = path.join(folder, urlPath.slice(prefix.length) || "index.html");
  const isTelemetry = prefix === "/office-js/" && /telemetry/i.test(urlPath);
  if (isTelemetry || !file.startsWith(folder + path.sep)) return undefined;
  return fs.existsSync(file) && fs.statSync(file).isFile() ? file : undefined;
}

function respond(request, response, addin) {
  const file = findFile(decodeURIComponent(request.url.split("?")[0]), addin);
  if (!file) return response.writeHead(404).end("Not found");
  const extension = path.extname(file);
  const bytes = fs.readFileSync(file);
  response.writeHead(200, {
    "Content-Type": CONTENT_TYPES[extension] ?? "application/octet-stream",
    "Content-Security-Policy": CONTENT_POLICY,
    "Cache-Control": "no-cache",
  });
  response.end(extension === ".html" ? bytes.toString().replace(OFFICE_JS_TAG, LOCAL_OFFICE_JS) : bytes);
}

async function listenOnFreePort(server, firstPort) {
  for (let port = firstPort; ; port++) {
    try {
      return await once(server.listen(port, "127.0.0.1"), "listening");
    } catch (error) {
      if (error.code !== "EADDRINUSE" || port >= firstPort + PORTS_TO_TRY) throw error;
    }
  }
}

try {
  const { port, addin } = readOptions();
  const server = http.createServer((request, response) => {
    try {
      respond(request, response, addin);
    } catch {
      response.writeHead(400).end("Bad request");
    }
  });
  await listenOnFreePort(server, port);
  if (port !== 0 && server.address().port !== port) {
    console.error(
      `Port ${port} is taken, perhaps by another sandbox. A browser keeps workbooks apart for each address, ` +
        `so those that you kept at port ${port} won't show at this one.`,
    );
  }
  console.log(`The sandbox is at http://127.0.0.1:${server.address().port}/ (Ctrl+C stops it)`);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
