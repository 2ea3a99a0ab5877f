// Finds a Chrome, Edge or Chromium for the browser tests, or gets one.
import { existsSync, statSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { node } from "./commands.mjs";
import { installPackages, isDebian } from "./system-packages.mjs";

const COMMANDS = [
  // Chromium without its windows, which are work to keep even when they aren't shown.
  "chromium-headless-shell",
  "google-chrome",
  "google-chrome-stable",
  "microsoft-edge",
  "microsoft-edge-stable",
  "chromium",
  "chromium-browser",
];
const MAC_APPS = ["Google Chrome", "Microsoft Edge", "Chromium"];
const WINDOWS_APPS = [
  "Google/Chrome/Application/chrome.exe",
  "Microsoft/Edge/Application/msedge.exe",
  "Chromium/Application/chrome.exe",
];

const isFile = (file) => existsSync(file) && statSync(file).isFile();
const inEach = (folders, files) =>
  files.flatMap((file) => folders.filter(Boolean).map((folder) => path.join(folder, file)));

function usualPlaces(platform, env) {
  if (platform === "win32")
    return inEach([env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA], WINDOWS_APPS);
  const onPath = inEach((env.PATH ?? "").split(path.delimiter), COMMANDS);
  if (platform !== "darwin") return onPath;
  const apps = MAC_APPS.map((app) => `${app}.app/Contents/MacOS/${app}`);
  return [...inEach(["/Applications", path.join(env.HOME ?? os.homedir(), "Applications")], apps), ...onPath];
}

/** The browser that SCRATCHSHEET_BROWSER names, or else an installed one, or else undefined. */
export function findBrowser(platform = process.platform, env = process.env) {
  const chosen = env.SCRATCHSHEET_BROWSER;
  if (!chosen) return usualPlaces(platform, env).find(isFile);
  if (isFile(chosen)) return path.resolve(chosen);
  throw new Error(`SCRATCHSHEET_BROWSER is "${chosen}", but there is no such file.`);
}

/** Ubuntu's package is only a pointer to a snap. */
function installFromDebian() {
  const packages = ["chromium-headless-shell", "fonts-liberation"];
  return isDebian() && installPackages(packages, "the browser tests") ? findBrowser() : undefined;
}

async function installFromPlaywright() {
  const { chromium } = await import("playwright-core");
  const file = chromium.executablePath();
  if (!isFile(file)) node(["node_modules/playwright-core/cli.js", "install", "--no-shell", "chromium"]);
  return isFile(file) ? file : undefined;
}

/** The path of a browser. Throws when there is none to be had: browser tests are never skipped. */
export async function ensureBrowser() {
  const installed = findBrowser();
  if (installed) return installed;
  for (const install of [installFromDebian, installFromPlaywright]) {
    try {
      const file = await install();
      if (file) return file;
    } catch (error) {
      console.error(error.message);
    }
  }
  throw new Error(
    "The browser tests need Chrome, Edge or Chromium. Install one, or set SCRATCHSHEET_BROWSER to its path.",
  );
}
