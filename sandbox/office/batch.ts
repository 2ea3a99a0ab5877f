import { ExcelError, refuse } from "../errors";
import { Workbook } from "../excel/workbook";
import { FunctionHost } from "./function-host";
import { type ApiObject, keepReference, load, referenced, invoke } from "./members";
import { type Action, ActionType, type ArgumentInfo, type Batch, PathType, type Reply } from "./protocol";

/** Finds the objects that one batch names, each of them once. */
class Objects {
  readonly #found = new Map<number, ApiObject | null>();

  constructor(private readonly paths: Batch["ObjectPaths"]) {}

  async at(id: number): Promise<ApiObject | null> {
    if (!this.#found.has(id)) this.#found.set(id, (await this.#follow(id)) as ApiObject | null);
    return this.#found.get(id) ?? null;
  }

  async argumentsOf(info: ArgumentInfo = {}): Promise<unknown[]> {
    const args = [...(info.Arguments ?? [])];
    for (const [at, id] of (info.ReferencedObjectPathIds ?? []).entries()) {
      if (typeof id === "number" && id > 0) args[at] = await this.at(id);
    }
    return args;
  }

  async #follow(id: number): Promise<unknown> {
    const { ObjectPathType: type, Name: name, ParentObjectPathId, ArgumentInfo } = this.paths[id];
    if (type === PathType.Workbook) return new Workbook();
    if (type === PathType.NewObject) return new FunctionHost();
    if (type === PathType.Reference) return referenced(name);
    if (type === PathType.Null) return null;
    const parent = await this.at(ParentObjectPathId);
    if (type === PathType.Property) return parent && invoke(parent, "get", name);
    const method = type === PathType.Indexer ? "getItem" : name;
    if (!parent) return /OrNullObject$/.test(method) ? null : refuse("ItemNotFound");
    return invoke(parent, "value", method, await this.argumentsOf(ArgumentInfo));
  }
}

async function perform(action: Action, batch: Batch, objects: Objects): Promise<unknown> {
  if (action.ActionType === ActionType.Trace || action.Name === "_KeepReference") return undefined;
  const object = await objects.at(action.ObjectPathId);
  const args = await objects.argumentsOf(action.ArgumentInfo);
  switch (action.ActionType) {
    case ActionType.Instantiate: {
      const { ObjectPathType: type } = batch.ObjectPaths[action.ObjectPathId];
      return object && (type === PathType.Method || type === PathType.Indexer ? keepReference(object) : {});
    }
    case ActionType.Query:
      return (
        object && load(object, [...(action.QueryInfo?.Select ?? []), ...(action.QueryInfo?.Expand ?? [])])
      );
    case ActionType.Method:
      return invoke(object ?? refuse("ItemNotFound"), "value", action.Name, args);
    case ActionType.SetProperty:
      return invoke(object ?? refuse("ItemNotFound"), "set", action.Name, args);
    default:
      return refuse("SandboxNotImplemented", `actions of type ${action.ActionType}`);
  }
}

export function failure(error: unknown, ActionIndex?: number): Reply {
  const isRefusal = error instanceof ExcelError;
  // The sandbox's own gaps and faults must not pass for Excel's refusals, which an add-in may catch.
  if (!isRefusal || error.code === "SandboxNotImplemented") reportError(error);
  return {
    Error: {
      Code: isRefusal ? error.code : "GeneralException",
      Message: (error as Error).message,
      ActionIndex,
    },
  };
}

/** Performs the actions in order. The first that fails ends the batch, and those before it stay done. */
export async function runBatch(batch: Batch, failingAction?: Action): Promise<Reply> {
  const objects = new Objects(batch.ObjectPaths);
  const Results = [];
  for (const [index, action] of batch.Actions.entries()) {
    try {
      if (action === failingAction) refuse("GeneralException");
      Results.push({ ActionId: action.Id, Value: await perform(action, batch, objects) });
    } catch (error) {
      return failure(error, index);
    }
  }
  return { Results };
}

/** The actions that change the workbook. */
export function writesOf(batch: Batch): Action[] {
  return batch.Actions.filter(({ ActionType: type, Name, ObjectPathId }) => {
    const path = batch.ObjectPaths[ObjectPathId];
    if (type === ActionType.Instantiate)
      return path.ObjectPathType === PathType.Method && !/^(Get|Date$)/.test(path.Name);
    if (type === ActionType.Method) return !/^(_|Get|Select|Activate|Suspend)/.test(Name);
    return type === ActionType.SetProperty;
  });
}
