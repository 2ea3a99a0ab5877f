// The manual's pictures, each from a new workbook of the samples' made-up boats.
import path from "node:path";
import { settled } from "./accessibility";
import { button, openView, trySample } from "./pane";
import { typeRow } from "./regatta";
import { makeSheet } from "./registers";
import { openSandbox, type Sandbox } from "./sandbox";
import { ROOT } from "./server";

const choose = ({ pane }: Sandbox, name: string, option: { label: string } | { index: number }) =>
  pane.getByRole("combobox", { name, exact: true }).selectOption(option);
const scrollTo = ({ pane }: Sandbox, heading: string) =>
  pane.getByRole("heading", { name: heading }).evaluate((found) => found.scrollIntoView({ block: "start" }));

const PICTURES: Record<string, (sandbox: Sandbox) => Promise<unknown>> = {
  async home(sandbox) {
    await trySample(sandbox, "regatta");
    await openView(sandbox, "Wind range");
    await button(sandbox, "Back").click();
    await button(sandbox, "FinRating organiser").click();
    await sandbox.paneFrame.evaluate(() => window.scrollTo(0, 0));
  },
  certificates: (sandbox) => trySample(sandbox, "fleet"),
  async register(sandbox) {
    await trySample(sandbox, "register");
    await openView(sandbox, "OMR register");
  },
  async regatta(sandbox) {
    await trySample(sandbox, "regatta");
    await openView(sandbox, "Races");
    await sandbox.activate("Results");
  },
  async "update-ratings"(sandbox) {
    await trySample(sandbox, "regatta");
    const [, , last] = await sandbox.readRecords("RegattaEntries");
    await typeRow(sandbox, "entries", { Sail: String(last.Sail) }, { Rating: Number(last.Rating) - 0.05 });
    await openView(sandbox, "Update ratings");
    await choose(sandbox, "From race", { index: 0 });
    await sandbox.activate("Results");
  },
  async "try-a-change"(sandbox) {
    await trySample(sandbox, "what-if");
    await openView(sandbox, "Try a change");
    await choose(sandbox, "Load a saved scenario", { label: "Longer boom" });
    await button(sandbox, /^Mainsail/).click();
  },
  async "what-matters"(sandbox) {
    await trySample(sandbox, "what-if");
    await openView(sandbox, "What matters most");
    await choose(sandbox, "Measurement", { label: "Screacher: Mid-girth (Screacher SMG)" });
    await makeSheet(sandbox, "Write to sheets");
    await scrollTo(sandbox, "Along one measurement");
  },
  async "best-inventory"(sandbox) {
    await trySample(sandbox, "what-if");
    await openView(sandbox, "Best inventory");
    await makeSheet(sandbox, "Create her inventory sheet");
  },
  async compare(sandbox) {
    await trySample(sandbox, "fleet");
    await openView(sandbox, "Compare certificates");
    await choose(sandbox, "Boat", { index: 1 });
    await choose(sandbox, "Compare with", { index: 3 });
    await makeSheet(sandbox, "Write a sheet");
    await scrollTo(sandbox, "Polar diagram");
  },
  async "cockpit-card"(sandbox) {
    await trySample(sandbox, "regatta");
    await openView(sandbox, "Cockpit card");
    await choose(sandbox, "Your boat", { index: 2 });
    await makeSheet(sandbox, "Write a sheet to print");
  },
  async check(sandbox) {
    await openView(sandbox, "Check this installation");
    await button(sandbox, "Run the check").click();
    await sandbox.pane.getByRole("textbox").waitFor();
  },
};

async function take(names: string[]) {
  for (const name of names) {
    if (!PICTURES[name])
      throw new Error(`There is no picture ${name}. They are: ${Object.keys(PICTURES).join(", ")}.`);
    const sandbox = await openSandbox({ viewport: { width: 1280, height: 720 } });
    try {
      await PICTURES[name](sandbox);
      await settled(sandbox);
      await sandbox.page.mouse.move(0, 0);
      await sandbox.photograph(path.join(ROOT, "docs/images", `${name}.png`));
      console.log(`docs/images/${name}.png`);
    } finally {
      await sandbox.close();
    }
  }
}

const named = process.argv.slice(2);
void take(named.length > 0 ? named : Object.keys(PICTURES));
