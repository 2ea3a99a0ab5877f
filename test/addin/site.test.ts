import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import os from "node:os";
import path from "node:path";
import { siteAddress } from "../../cli/site/address";
import { readAddIn, siteFiles } from "../../cli/site/files";
import { writeSite } from "../../cli/site/write";
import { describeWithSchema, validate } from "./manifest-schema";
import { DIST } from "./project";

const ADDRESS = "https://club.example/sailing/scratchsheet/";
const siteAt = (address: string) => siteFiles(readAddIn(DIST), siteAddress(address));
const site = siteAt(ADDRESS);
const texts = [...site].filter(([name]) => !name.endsWith(".png")).map(([name, bytes]) => [name, `${bytes}`]);
const found = (text: unknown, pattern: RegExp) => [...`${text}`.matchAll(pattern)].map((match) => match[1]);
const isMissing = (url: string) => !url.startsWith(ADDRESS) || !site.has(url.slice(ADDRESS.length));
const OFFICE_JS = "https://appsforoffice.microsoft.com/lib/1/hosted/office.js";

describe("a site's address", () => {
  test.each([
    ["https://club.example", "https://club.example/"],
    [" HTTPS://Club.example:8443/Tools// ", "https://club.example:8443/Tools/"],
    ["https://club.example/sää", "https://club.example/s%C3%A4%C3%A4/"],
  ])("%j is %s", (given, address) => expect(siteAddress(given).href).toBe(address));

  test.each([
    ["", /not a web address/],
    ["club.example/tools", /not a web address/],
    ["https:/club.example", /not a web address/],
    ["https://club.example/our tools", /not a web address/],
    ["http://club.example/", /only from an https/],
    ["https://scorer:secret@club.example/", /^The address has a user name or password/],
    ["https://club.example/?page=1", /address of a folder/],
    ["https://club.example/#", /address of a folder/],
    ["https://club.example/manifest.xml", /address of a folder/],
  ])("%j is refused", (given, message) => expect(() => siteAddress(given)).toThrow(message));
});

describe("the site", () => {
  test.each([
    ["manifest.xml", /Value="(https?:[^"]+)"/g],
    ["functions.json", /"helpUrl": ?"([^"]+)"/g],
    ["functions.fi.json", /"helpUrl": ?"([^"]+)"/g],
  ])("has every file that %s points to", (name, pattern) => {
    const urls = found(site.get(name), pattern);
    expect(urls.length).toBeGreaterThan(10);
    expect(urls.filter(isMissing)).toEqual([]);
  });

  test("has every file that its pages link to or load, but for office.js", () => {
    const links = texts
      .filter(([name]) => name.endsWith(".html"))
      .flatMap(([name, text]) =>
        found(text, /\b(?:href|src)="([^"#?]+)/g).map((to) => new URL(to, ADDRESS + name)),
      );
    expect(links.map(String).filter(isMissing)).toEqual([OFFICE_JS]);
  });

  test("offers the manifest on its front page", () => {
    expect(`${site.get("index.html")}`).toMatch(/<a href="manifest.xml" download/);
  });

  test("has no localhost left", () => {
    expect(texts.filter(([, text]) => /localhost|127\.0\.0\.1/.test(text)).map(([name]) => name)).toEqual([]);
  });

  test("names nothing to call but office.js and ORC's service", () => {
    const neverCalled = [
      // XML namespaces
      "http://www.w3.org/",
      "http://schemas.microsoft.com/",
      "http://schemas.openxmlformats.org/",
      "http://purl.oclc.org/ooxml/",
      // Libraries' licence comments and error messages
      "https://aka.ms/griffel-css-shorthands",
      "https://github.com/kurkle/color",
      "https://github.com/mholt/PapaParse",
      "https://github.com/microsoft/griffel/issues",
      "https://reactjs.org/docs/error-decoder.html",
      "https://www.chartjs.org",
    ];
    const urls = texts.flatMap(([, text]) => found(text, /\b((?:https?|wss?):\/\/[\w./-]+)/g));
    const others = urls.filter(
      (url) =>
        ![ADDRESS, String(site.get("repository.txt")) || ADDRESS, ...neverCalled].some((start) =>
          url.startsWith(start),
        ),
    );
    expect(new Set(others)).toEqual(new Set([OFFICE_JS, "https://data.orc.org/public/WPub.dll"]));
  });

  test("has a higher version each time that it is made, so that Office takes a new address", () => {
    const versionAt = (time: string) =>
      found(
        siteFiles(readAddIn(DIST), siteAddress(ADDRESS), new Date(time)).get("manifest.xml"),
        /<Version>(.*)</g,
      );
    // 2027 starts 57 × 365 days and 14 leap days after 1970 did.
    expect(versionAt("2026-12-31T23:59:59Z")).toEqual(["1.1.20818.86399"]);
    expect(versionAt("2027-01-01T00:00:00Z")).toEqual(["1.1.20819.0"]);
  });

  test("names each script that is loaded later by its contents", () => {
    const unhashed = [...site.keys()].filter((name) => /(?<!\.[0-9a-f]{12})\.js$/.test(name));
    expect(unhashed.sort()).toEqual(["functions.js", "language.js", "register-page.js", "taskpane.js"]);
  });

  test("keeps an address with & and $ in it whole", () => {
    const odd = siteAt("https://club.example/sail$&oar");
    expect(`${odd.get("manifest.xml")}`).toContain('"https://club.example/sail$&amp;oar/taskpane.html"');
    expect(`${odd.get("functions.json")}`).toContain('"https://club.example/sail$&oar/help/');
  });
});

describeWithSchema("Microsoft's schema", () => {
  test.each([ADDRESS, "https://club.example/sail&oar's"])("accepts the manifest for %s", async (address) => {
    expect(await validate(`${siteAt(address).get("manifest.xml")}`)).toMatchObject({ valid: true });
  });
});

describe("writing a site", () => {
  let folder: string;
  const at = (name: string) => path.join(folder, name);
  const files = (...names: string[]) => new Map(names.map((name) => [name, Buffer.from("ours")]));
  beforeEach(() => {
    folder = mkdtempSync(path.join(os.tmpdir(), "scratchsheet-"));
  });
  afterEach(() => rmSync(folder, { recursive: true }));

  test("replaces an earlier site, and keeps what the club added to it", () => {
    writeSite(files("old.js", "help/old.html"), at("new/site"));
    writeFileSync(at("new/site/CNAME"), "club.example");
    writeSite(files("help/new.html"), at("new/site"));
    expect(readdirSync(at("new/site")).sort()).toEqual([".scratchsheet-site", "CNAME", "help"]);
    expect(readdirSync(at("new/site/help"))).toEqual(["new.html"]);
  });

  test("refuses somebody else's folder, or a file, and changes nothing", () => {
    writeFileSync(at("index.html"), "the club's");
    expect(() => writeSite(files("index.html"), folder)).toThrow(/not a Scratchsheet site/);
    expect(() => writeSite(files("index.html"), at("index.html"))).toThrow(/not a Scratchsheet site/);
    expect(readdirSync(folder)).toEqual(["index.html"]);
    expect(readFileSync(at("index.html"), "utf8")).toBe("the club's");
  });

  test("deletes nothing outside its folder, whatever its record says", () => {
    mkdirSync(at("site"));
    writeFileSync(at("results.csv"), "");
    writeFileSync(at("site/.scratchsheet-site"), "../results.csv");
    writeSite(files("index.html"), at("site"));
    expect(existsSync(at("results.csv"))).toBe(true);
  });
});
