// The published register, opened from a file on a phone. All boats and names here are made up.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { OMR } from "../../src/omr/rule";
import { PHRF } from "../../src/phrf/rule";
import { registerPage } from "../../src/publish/register/page";
import { rateRegister } from "../../src/register/rate";
import { addPhrases, withLanguage } from "../../src/text/language";
import { registerOf } from "../support/omr-boats";
import { published } from "../support/open-register";
import { launchBrowser } from "./support/browser";
import { ROOT } from "./support/server";

const script = fs.readFileSync(path.join(ROOT, "dist/register-page.js"), "utf8");
const SET = [["Length factor", 0.3]];
const NASTY = `</script><!--<img src=x onerror="window.hit=1">&#"'`;
// Her mainsail is right-angled: 12 by 5, with a leech of 13.
const TERN = {
  Boat: "Tern",
  Sail: "AUS 7",
  Division: "Open",
  LOA: 10,
  WM: 1500,
  WCD: 240,
  NC: 3,
  P: 12,
  E: 5,
  ML1: 13,
  LPM: 4.615,
  LL: 10,
  LPG: 4,
  SL1: 14,
  SL2: 14,
  SF: 8,
  SMG: 7,
};
const BOATS = [
  TERN,
  { ...TERN, Boat: "Määttä", Sail: "FIN-8", Division: "Cruising", WM: "heavy" },
  { ...TERN, Boat: NASTY, Sail: `9${NASTY}`, Division: NASTY, Design: NASTY, Notation: NASTY, Owner: NASTY },
];
const omrOf = (changes) =>
  rateRegister(OMR, registerOf([{ ...TERN, ...changes }]), OMR.readSettings(SET))[0].result.omr.toFixed(3);

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "scratchsheet-"));
function fileOf(name, html) {
  fs.writeFileSync(path.join(folder, name), html);
  return pathToFileURL(path.join(folder, name)).href;
}
const publication = () => published(registerOf(BOATS), SET, { shown: ["Owner"], title: NASTY });
const FILE = fileOf("index.html", registerPage(publication(), { script }));

let browser, page, troubles;
async function open(address, options = {}) {
  await page?.context().close();
  page = await (
    await browser.newContext({
      viewport: { width: 360, height: 640 },
      isMobile: true,
      hasTouch: true,
      ...options,
    })
  ).newPage();
  troubles = [];
  page.on("pageerror", ({ message }) => troubles.push(message));
  page.on("request", (request) => request.isNavigationRequest() || troubles.push(request.url()));
  await page.goto(address);
}
beforeAll(async () => void (browser = await launchBrowser()));
afterEach(() => expect(troubles).toEqual([]));
afterAll(async () => {
  await browser.close();
  fs.rmSync(folder, { recursive: true });
});

const listed = () => page.locator("tbody tr:visible td:nth-child(2)").allInnerTexts();
const unfold = (name) => page.locator("summary", { hasText: name }).first().click();
const box = (group, label) => page.locator("details", { hasText: group }).getByLabel(label, { exact: true });
const outcome = async () => (await page.locator(".outcome").innerText()).replace(/\s+/g, " ");

async function expectSound() {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
}

test("without scripts, the list has every rating under its division", async () => {
  await open(FILE, { javaScriptEnabled: false });
  expect(await page.locator("section", { hasText: "Open" }).innerText()).toMatch(
    new RegExp(`Tern\\s+AUS 7\\s+${omrOf({})}`),
  );
  expect(await page.locator("section", { hasText: "Cruising" }).innerText()).toContain("WM can't be read");
});

test("a boat is found by name, by number and by division", async () => {
  await open(FILE);
  await expectSound();
  for (const [words, sails] of [
    ["maatta", ["FIN-8"]],
    ["aus7", ["AUS 7"]],
    ["nobody", []],
  ]) {
    await page.getByLabel("Find a boat").fill(words);
    expect(await listed()).toEqual(sails);
  }
  await page.getByLabel("Find a boat").fill("");
  await page.getByRole("combobox").selectOption("Open");
  expect(await listed()).toEqual(["AUS 7"]);
});

test("an owner sees her working, recuts two sails, and sends the link", async () => {
  await open(FILE);
  await page.getByRole("link", { name: "Tern" }).click();
  await unfold("How her rating is worked out");
  await unfold("Her measurements");
  // 1500 + 240 + 3 × 4
  expect(await page.locator("#boat").innerText()).toMatch(
    /Rated weight\s+RW, §6.6\s+1752.0 kg[^]*Perpendicular\s+LPM\s+4.615 m/,
  );

  await unfold(/^Mainsail/);
  await box("Mainsail", "Foot, m").fill("");
  await box("Mainsail", "Foot, m").pressSequentially("9,0");
  // 12 by 9 has a leech of 15, and a perpendicular of 108 / 15.
  const main = { E: 9, ML1: 15, LPM: 7.2 };
  expect(await outcome()).toContain(`${omrOf({})} → ${omrOf(main)} Costs`);
  await unfold(/^Spinnaker/);
  // From 84 m², each length grows by a tenth.
  await page.locator("[id='try-spinnaker.size']").fill("101.64");
  const both = omrOf({ ...main, SL1: 15.4, SL2: 15.4, SF: 8.8, SMG: 7.7 });
  expect(await outcome()).toContain(`→ ${both}`);
  await expectSound();

  const link = await page.getByLabel("Link to these changes").inputValue();
  expect(link).toBe(page.url());
  await open(link);
  expect(await outcome()).toContain(`→ ${both}`);
  expect(await page.locator("[id='try-main.foot']").inputValue()).toBe("9,0");
  await page.getByRole("button", { name: "Reset" }).click();
  expect(await outcome()).toContain("Nothing is changed yet");
  await page.getByRole("link", { name: "All boats" }).click();
  await page.getByLabel("Find a boat").waitFor();
});

test("a slip is named at its box, and sails come and go", async () => {
  await open(`${FILE}#sail=AUS+7&main.foot=550`);
  expect(await page.locator("[id='try-main.foot-problem']").innerText()).toMatch(/550 m; expected/);
  expect(await outcome()).toMatch(/→ – She can't be rated like this/);
  await page.getByRole("button", { name: "Reset" }).click();
  await unfold(/^Spinnaker/);
  await page
    .locator("details", { hasText: /^Spinnaker/ })
    .getByRole("button", { name: "Remove this sail" })
    .click();
  expect(await outcome()).toContain(`→ ${omrOf({ SL1: "", SL2: "", SF: "", SMG: "" })}`);
  await unfold("Add a sail");
  await page.getByRole("button", { name: "Staysail" }).click();
  expect(page.url()).toContain("remove=Spinnaker&add=Staysail");
});

test("users' text stays text, in the page, its script and its links", async () => {
  await open(FILE);
  expect(await page.title()).toBe(NASTY);
  await page.getByRole("link", { name: NASTY }).click();
  await page
    .getByRole("heading", { level: 2, name: NASTY, exact: true })
    .and(page.locator("#boat h2"))
    .waitFor();
  await unfold("Her measurements");
  expect((await page.locator("#boat").innerText()).split(NASTY)).toHaveLength(7);
  expect(new URL(page.url()).hash).toMatch(/^#[\w%+=&.*-]+$/);
  await page.goto(`${page.url()}&wm=${encodeURIComponent(NASTY)}&${encodeURIComponent(NASTY)}=1`);
  await page.getByText("The link has a change that this page doesn't know").waitFor();
  expect(await page.evaluate(() => [window.hit, document.images.length, document.scripts.length])).toEqual([
    undefined,
    0,
    2,
  ]);
});

test("a boat without a rating says why, and a link to none says so", async () => {
  await open(`${FILE}#sail=FIN-8`);
  expect(await page.locator("#boat").innerText()).toMatch(/She has no rating.\s+WM can't be read/);
  await page.goto(`${FILE}#boat=Sold`);
  await page.getByText("The boat of this link is not in the register").waitFor();
  expect(await listed()).toHaveLength(3);
});

test("under PHRF a taller mast costs, and a larger mainsail is said not to be rated", async () => {
  const sloop = {
    Boat: "Easy",
    "Base rating": 150,
    Rig: "masthead",
    DISPL: 8000,
    I: 40,
    J: 9,
    P: 36,
    E: 10,
    LP: 13.4,
    Engine: "inboard",
    Propeller: "folding",
  };
  const [{ result }] = rateRegister(PHRF, registerOf([{ ...sloop, I: 42, "Standard I": 40 }]), {});
  const file = fileOf(
    "phrf.html",
    registerPage(published(registerOf([sloop]), [], { rule: PHRF }), { script }),
  );
  await open(`${file}#boat=Easy&i=42`);
  expect(result.rating).toBeLessThan(150);
  expect(await outcome()).toContain(`150 → ${result.rating}`);
  await expectSound();
  await open(`${file}#boat=Easy&e=10.2`);
  expect(await outcome()).toMatch(/no adjustment for a change of E/);
});

test("a Finnish page speaks Finnish throughout", async () => {
  const books = fs
    .readdirSync(path.join(ROOT, "locales/fi"))
    .map((name) => JSON.parse(fs.readFileSync(path.join(ROOT, "locales/fi", name), "utf8")));
  const phrases = Object.assign({}, ...books);
  addPhrases("fi", phrases);
  await open(
    `${fileOf(
      "fi.html",
      withLanguage("fi", () => registerPage(publication(), { script, phrases })),
    )}#sail=AUS+7&main.foot=9`,
  );
  expect(await outcome()).toContain(omrOf({ E: 9, ML1: 15, LPM: 7.2 }).replace(".", ","));
  const text = await page.locator("#boat").textContent();
  expect(
    Object.keys(phrases).filter(
      (english) => english.length > 8 && phrases[english] !== english && text.includes(english),
    ),
  ).toEqual([]);
});
