import { existsSync, readFileSync } from "node:fs";
import { openSandbox, type Sandbox } from "../test/e2e/support";
import { titleBar } from "../test/e2e/support/files";
import { importView } from "../test/e2e/support/import";
import { orcAnswer } from "./made-up/certificates";
import { type Finding, median, shown } from "./measure";
import { REAL_FLEET } from "./orc-json";
import { FLEET } from "./xlsx";

const RUNS = 3;
const EDITS = 8;

type Times = Record<"imported" | "saved" | "opened" | "kept" | "unkept" | "autosave", number>;

async function timed<T>(sandbox: Sandbox, work: () => Promise<T>): Promise<[number, T]> {
  const start = performance.now();
  const outcome = await work();
  await sandbox.waitForCalculation();
  return [performance.now() - start, outcome];
}

/** The mean time for an edit to settle. They follow each other at once, so that saves fall among them. */
async function timeEdits(sandbox: Sandbox, keeps: boolean): Promise<number> {
  await sandbox.page.evaluate((isOn) => window.sandbox.setAutosave(isOn), keeps);
  const [time] = await timed(sandbox, async () => {
    for (let edit = 0; edit < EDITS; edit++)
      await sandbox.write("Certificates", "C2", [[`${keeps} ${edit}`]]);
  });
  await titleBar(sandbox.page).saved();
  return time / EDITS;
}

async function measure(fleet: Uint8Array): Promise<Times> {
  const sandbox = await openSandbox();
  try {
    const [bar, view] = [titleBar(sandbox.page), importView(sandbox)];
    await view.open("Files");
    const [imported, outcome] = await timed(sandbox, async () => {
      const file = { name: "fleet.json", mimeType: "application/json", buffer: Buffer.from(fleet) };
      await sandbox.pane.locator("input[type=file]").setInputFiles(file);
      return view.finish();
    });
    if (!outcome.startsWith(`${FLEET} added`)) throw new Error(`The import ended with: ${outcome}`);
    await bar.saved();
    const table = await sandbox.readTable("Certificates");
    const [saved, { bytes }] = await timed(sandbox, bar.save);
    const [opened] = await timed(sandbox, () => bar.open("fleet.xlsx", bytes));
    if (JSON.stringify(await sandbox.readTable("Certificates")) !== JSON.stringify(table)) {
      throw new Error("The opened workbook is not the one that was saved.");
    }

    await sandbox.write("Sheet1", "A1", [["=FINRATING_FLEET(Certificates[#All])"]]);
    await timeEdits(sandbox, true);
    const [unkept, kept] = [await timeEdits(sandbox, false), await timeEdits(sandbox, true)];
    const [autosave] = await timed(sandbox, async () => {
      await sandbox.page.evaluate(() => window.sandbox.write("Certificates", "C2", [["Last"]]));
      // Playwright's own waiting looks too seldom.
      await sandbox.page.waitForFunction(() =>
        document.getElementById("save-state")!.textContent!.startsWith("Saved"),
      );
    });
    return { imported, saved, opened, kept, unkept, autosave };
  } finally {
    await sandbox.close();
  }
}

export async function keeping(): Promise<Finding[]> {
  const isReal = existsSync(REAL_FLEET);
  const runs: Times[] = [];
  for (let run = 0; run < RUNS; run++)
    runs.push(await measure(isReal ? readFileSync(REAL_FLEET) : orcAnswer(FLEET)));
  const time = (what: keyof Times): number => median(runs.map((times) => times[what]));
  const fleet = isReal ? "Finland's fleet" : `${FLEET} made-up certificates`;
  const ratio = (name: string, ours: keyof Times, other: keyof Times, atMost: number): Finding => ({
    name,
    figure: time(ours) / time(other),
    unit: "×",
    atMost,
    detail: `${shown(time(ours))} ms against ${shown(time(other))} ms`,
  });
  return [
    ratio(`Saving ${fleet} as .xlsx, against importing it`, "saved", "imported", 1),
    ratio("Opening that file, against importing it", "opened", "imported", 1),
    ratio("An edit there settles with autosave, against without", "kept", "unkept", 1.2),
    {
      name: "From an edit there until it is saved in the browser",
      figure: time("autosave"),
      unit: "ms",
      atMost: 2000,
    },
  ];
}
