import { refuse } from "../errors";

/**
 * An object of Excel's API. Its getters, setters and methods answer office.js under the same names;
 * a getter or method may return a promise.
 */
export abstract class ApiObject {}

const references = new Map<string, ApiObject>();
let lastReference = 0;

/** A handle by which office.js finds the same object in a later batch. */
export function keepReference(object: ApiObject): { _ReferenceId: string } {
  const id = `reference${++lastReference}`;
  references.set(id, object);
  return { _ReferenceId: id };
}

export function referenced(id: string): ApiObject {
  return references.get(id) ?? refuse("ItemNotFound", "The object is no longer tracked.");
}

export function dropReference(id: string): void {
  references.delete(id);
}

/** For a pane that is loaded afresh. The last one's objects would keep its workbook in memory. */
export function dropAllReferences(): void {
  references.clear();
}

const membersByClass = new Map<object, Record<string, PropertyDescriptor>>();

function membersOf(object: ApiObject): Record<string, PropertyDescriptor> {
  const prototype = Object.getPrototypeOf(object);
  if (!membersByClass.has(prototype))
    membersByClass.set(prototype, Object.getOwnPropertyDescriptors(prototype));
  return membersByClass.get(prototype)!;
}

/** Calls a getter, a setter or a method (`value`), or says that the sandbox lacks it. */
export function invoke(
  object: ApiObject,
  kind: "get" | "set" | "value",
  name: string,
  args: unknown[] = [],
): unknown {
  const member = name[0].toLowerCase() + name.slice(1);
  const code = membersOf(object)[member]?.[kind];
  // The bundler numbers classes that share a name.
  const className = object.constructor.name.replace(/^_|\d+$/g, "");
  const verb = { get: "reading", set: "setting", value: "calling" }[kind];
  return code ? code.apply(object, args) : refuse("SandboxNotImplemented", `${verb} ${className}.${member}`);
}

async function loadItems(collection: ApiObject, paths: string[]): Promise<object> {
  const itemPaths = paths.map((path) => path.replace(/^items\/?/i, "")).filter(Boolean);
  const _Items = [];
  for (const item of invoke(collection, "get", "items") as ApiObject[]) {
    _Items.push({ ...(await load(item, itemPaths)), ...keepReference(item) });
  }
  return { _Items };
}

/** Answers load("name, worksheet/name"). Without paths it loads every plain property. */
export async function load(object: ApiObject, paths: string[]): Promise<object> {
  const members = membersOf(object);
  const wantsAll = paths.length === 0 || paths.includes("*");
  const getters = Object.keys(members).filter((name) => members[name].get && name !== "items");
  const heads = wantsAll ? getters : paths.map((path) => path.split("/")[0]);
  const isOfItems = (path: string): boolean => "items" in members && !getters.includes(path.split("/")[0]);

  const loaded: Record<string, unknown> = {};
  for (const name of new Set(heads.filter((head) => !isOfItems(head)))) {
    const value = await invoke(object, "get", name);
    const key = name[0].toUpperCase() + name.slice(1);
    const below = paths
      .filter((path) => path.startsWith(`${name}/`))
      .map((path) => path.slice(name.length + 1));
    if (!(value instanceof ApiObject)) loaded[key] = value;
    else if (!wantsAll) loaded[key] = await load(value, below);
  }
  const wantsItems = "items" in members && (wantsAll || paths.some(isOfItems));
  return wantsItems ? { ...loaded, ...(await loadItems(object, paths.filter(isOfItems))) } : loaded;
}
