import { openSandbox, type Sandbox } from "../test/e2e/support";
import { importView } from "../test/e2e/support/import";
import { orcAnswer } from "./made-up/certificates";
import { type Finding, megabytes, shown } from "./measure";

const FEW = 10;
const MANY = 1000;
const PATIENCE_MS = 600_000;

interface Traffic {
  trips: number;
  /** Of requests and replies together. */
  bytes: number;
}

async function importTraffic(sandbox: Sandbox, boats: number, issue: number): Promise<Traffic> {
  const view = importView(sandbox);
  await view.choose({ "fleet.json": orcAnswer(boats, issue) });
  const before = (await sandbox.requests()).length;
  const outcome = await view.finish();
  if (!outcome.includes(`${boats} ${issue ? "updated" : "added"}`))
    throw new Error(`The import ended with: ${outcome}`);
  const all = await sandbox.requests();
  // After the last write the pane looks over the workbook by its own timers, more often the slower the grid is.
  const requests = all.slice(before, all.map(({ writes }) => writes > 0).lastIndexOf(true) + 1);
  const bytes = requests.reduce((sum, { bytes, replyBytes }) => sum + bytes + replyBytes, 0);
  return { trips: requests.length, bytes };
}

function finding(target: string, few: Traffic, many: Traffic): Finding {
  return {
    name: `Round trips that each further MB adds to an import (${target})`,
    figure: (many.trips - few.trips) / ((many.bytes - few.bytes) / 1e6),
    unit: "trips",
    atMost: 2,
    detail: `${few.trips} for ${FEW} rows and ${megabytes(few.bytes)}, ${many.trips} for ${shown(MANY)} rows and ${megabytes(many.bytes)}`,
  };
}

/** Imports a fleet into an empty workbook, and then a new certificate for each of its boats. */
export async function roundTrips(): Promise<Finding[]> {
  const sandbox = await openSandbox();
  try {
    sandbox.page.setDefaultTimeout(PATIENCE_MS);
    const empty = await sandbox.saveWorkbook();
    const few = [await importTraffic(sandbox, FEW, 0), await importTraffic(sandbox, FEW, 1)];
    await sandbox.loadWorkbook(empty);
    const many = [await importTraffic(sandbox, MANY, 0), await importTraffic(sandbox, MANY, 1)];
    return ["a new sheet", "an update"].map((target, at) => finding(target, few[at], many[at]));
  } finally {
    await sandbox.close();
  }
}
