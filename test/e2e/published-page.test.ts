import axe from "axe-core";
import type { Browser, Page } from "playwright-core";
import { readPhrasebook } from "../../scripts/locales/phrasebook";
import { entryColumns } from "../../src/publish/entry-columns";
import { htmlPage } from "../../src/publish/html";
import { publicationOf } from "../../src/publish/regatta";
import { addPhrases, type Language, withLanguage } from "../../src/text/language";
import { season } from "../support/season";
import { launchBrowser } from "./support/browser";

addPhrases("fi", readPhrasebook());

/** In pixels: A4 on its side, less the margins. */
const PAPER_WIDTH = Math.floor(((297 - 20) / 25.4) * 96);

let browser: Browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser.close());

async function open(language: Language, width: number) {
  const input = season(8, 20);
  const choice = { final: false, date: 46_200.75, columns: entryColumns(input.entries) };
  const page = await browser.newPage({ viewport: { width, height: 800 } });
  await page.setContent(
    withLanguage(language, () =>
      htmlPage(publicationOf({ name: "Tuesdays", input, classLimits: [] }, choice)),
    ),
  );
  return page;
}

/** The shown texts that reach beyond the window, or beyond their own boxes. */
function cutOff(page: Page) {
  return page.evaluate(() =>
    [...document.querySelectorAll("th, td, p, a, summary, dd")]
      .filter((part) => part.checkVisibility())
      .filter(
        (part) => part.getBoundingClientRect().right > innerWidth || part.scrollWidth > part.clientWidth + 1,
      )
      .map((part) => part.textContent),
  );
}

async function axeFindings(page: Page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() =>
    (window as unknown as { axe: typeof axe }).axe.run({ exclude: ["section:nth-of-type(n + 3)"] }),
  );
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

test.each<Language>(["en", "fi"])(
  "in %s, a phone has the nett first and her times a tap away",
  async (language) => {
    const page = await open(language, 360);
    const boat = page.locator("details", { hasText: "FIN 10101" }).first();
    expect(await boat.innerText()).toMatch(
      /^\d\S?\s+Aallotar\s+FIN 10101 · Aino.*Phone: 040 555 1000\s+[\d.,]+$/s,
    );
    await boat.locator("summary").click();
    // In race 1 she finishes 3 × 101 s after 19:00. 3903 s × 0.9 is 3513 s.
    expect(await boat.locator("tbody tr").first().innerText()).toMatch(
      /18.00.00\s+19.05.03\s+1.05.03\s+0.900\s+0.58.33/,
    );
    await page.screenshot({ path: `.cache/screenshots/published-boat-${language}.png` });
    expect(await cutOff(page)).toEqual([]);
    expect(await page.locator("section:not(:has(.boats)) td:not(:empty):not(:visible)").count()).toBe(0);
    expect(await axeFindings(page)).toEqual([]);
    await boat.getByRole("link").first().click();
    expect(page.url()).toMatch(/#part-2$/);
    await page.close();
  },
);

test("on paper, 20 races and every column of the entries fit, and nothing is folded away", async () => {
  const page = await open("fi", PAPER_WIDTH);
  expect(await axeFindings(page)).toEqual([]);
  await page.emulateMedia({ media: "print" });
  expect(await cutOff(page)).toEqual([]);
  expect(await page.locator(".scroll :is(th, td):not(:visible), details:visible").count()).toBe(0);
  await page.close();
});
