import { ExcelError } from "../errors";
import { faults } from "../faults";
import { calculated } from "../grid/calculation";
import { announceChange } from "../grid/changes";
import { fitRowHeights } from "../grid/row-heights";
import { isCellEditing } from "../grid/univer";
import { failure, runBatch, writesOf } from "./batch";
import { changeEvents } from "./events";
import { awaitedResults, type InvocationResult } from "./function-host";
import { dropAllReferences } from "./members";
import { type Batch, PathType } from "./protocol";

/** Excel on the web refuses a larger request or reply. */
const PAYLOAD_LIMIT = 5 * 1024 * 1024;
const MESSAGE = { reply: 2, event: 3 };
/** The flag of Excel.run({ delayForCellEdit: true }). */
const DELAY_FOR_CELL_EDIT = 64;
const INVOCATION = { category: 1, type: 1000 };

export interface Bridge {
  sendMessageToHost(text: string): void;
  /** Filled in by office.js. */
  onMessageFromHost?(text: string): void;
}

export interface RequestRecord {
  bytes: number;
  replyBytes: number;
  actions: number;
  writes: number;
  error?: string;
}

export const requests: RequestRecord[] = [];

let bridge: Bridge;
let queue = Promise.resolve();
let lastInvocation = 0;

const sizeOf = (json: string): number => new TextEncoder().encode(json).length;

const isEditing = (): boolean => faults.cellEditMode || isCellEditing();

function refusalOf(batch: Batch, bytes: number): ExcelError | undefined {
  if (bytes > PAYLOAD_LIMIT) return new ExcelError("RequestPayloadSizeLimitExceeded");
  const isCleanUp = batch.Actions.every(({ Name }) => Name === "_RemoveReference");
  return isEditing() && !isCleanUp ? new ExcelError("InvalidOperationInCellEditMode") : undefined;
}

/** The reply, as JSON. */
async function answer(batch: Batch, bytes: number): Promise<string> {
  const isForFunctions = Object.values(batch.ObjectPaths).some(
    (path) => path.ObjectPathType === PathType.NewObject,
  );
  if (isForFunctions) return JSON.stringify(await runBatch(batch));

  const writes = writesOf(batch);
  const refusal = refusalOf(batch, bytes);
  const mustFail = !refusal && writes.length > 0 && --faults.writeBatchesUntilFailure === 0;
  let reply = refusal
    ? failure(refusal)
    : await runBatch(batch, mustFail ? writes[Math.floor(writes.length / 2)] : undefined);
  if (writes.length > 0) void calculated().then(fitRowHeights);
  if (writes.length > 0) announceChange();
  if (writes.length > 0 && --faults.writeBatchesUntilEditing === 0) faults.cellEditMode = true;
  if (--faults.batchesUntilEditing === 0) faults.cellEditMode = true;
  if (writes.length > 0 && --faults.writeBatchesUntilUnfocused === 0) faults.unfocused = true;

  let json = JSON.stringify(reply);
  const replyBytes = sizeOf(json);
  if (replyBytes > PAYLOAD_LIMIT) {
    reply = failure(new ExcelError("ResponsePayloadSizeLimitExceeded"));
    json = JSON.stringify(reply);
  }
  const error = "Error" in reply ? reply.Error.Code : undefined;
  requests.push({ bytes, replyBytes, actions: batch.Actions.length, writes: writes.length, error });
  return json;
}

/** The line between office.js and the workbook. Batches are answered one at a time, in order. */
export function openBridge(): Bridge {
  const opened: Bridge = {
    sendMessageToHost(text) {
      const { id, flags, message } = JSON.parse(text);
      if (flags & DELAY_FOR_CELL_EDIT && isEditing()) {
        setTimeout(() => opened.sendMessageToHost(text), 50);
        return;
      }
      queue = queue.then(async () => {
        await new Promise((resolve) => setTimeout(resolve));
        // The pane that asked has gone, and its workbook with it.
        if (opened !== bridge) return;
        const body = await answer(message.body, sizeOf(text)).catch((error) =>
          JSON.stringify(failure(error)),
        );
        const reply = { id, type: MESSAGE.reply, message: { statusCode: 200, headers: {}, body } };
        opened.onMessageFromHost?.(JSON.stringify(reply));
      });
    },
  };
  dropAllReferences();
  changeEvents.wanted.clear();
  changeEvents.send = (entry) =>
    opened.onMessageFromHost?.(JSON.stringify({ type: MESSAGE.event, message: { entries: [entry] } }));
  return (bridge = opened);
}

/** Resolves once the batches sent so far have been answered. */
export function answered(): Promise<void> {
  return queue;
}

/** Does some work between batches. Those that are sent meanwhile wait for it. */
export function holdingBatches<T>(work: () => Promise<T>): Promise<T> {
  const done = queue.then(work);
  queue = Promise.allSettled([done]).then(() => undefined);
  return done;
}

/** Calls a custom function the way Excel does: through office.js, which takes up to half a second. */
export function dispatchFunction(id: string, args: unknown[]): Promise<InvocationResult> {
  return new Promise((resolve) => {
    awaitedResults.set(++lastInvocation, resolve);
    const entry = [INVOCATION.category, INVOCATION.type, "", [lastInvocation, id, args, null, 0]];
    bridge.onMessageFromHost?.(JSON.stringify({ type: MESSAGE.event, message: { entries: [entry] } }));
  });
}
