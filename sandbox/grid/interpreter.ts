// Univer works out every part of a formula, each time that it stands there. Most of that is not needed.
import { ArrayValueObject, type BaseAstNode, Interpreter, NullValueObject } from "@univerjs/engine-formula";
import { addInFunctions } from "../functions/register";

interface Walker {
  execute(...args: unknown[]): unknown;
  _execute(node: BaseAstNode, ...offsets: number[]): number;
}

const interpreter = Interpreter.prototype as unknown as Walker;

/** The kinds of Univer's nodes that belong to LET and LAMBDA, and the one for a function. */
const [LAMBDA, LAMBDA_PARAMETER, FUNCTION] = [5, 6, 4];

function isCallOf(node: BaseAstNode, name: string): boolean {
  return node.nodeType === FUNCTION && node.getToken().toUpperCase() === name;
}

/** Which argument an IF or IFERROR gives, where its first is a single value. 0 if that is the answer itself. */
function chosen(node: BaseAstNode): number | undefined {
  const first = node.getChildren()[0].getValue();
  if (!first?.isValueObject() || first.isArray()) return undefined;
  if (isCallOf(node, "IFERROR")) return first.isError() ? 1 : 0;
  if (first.isError()) return 0;
  return "getValue" in first && first.getValue() ? 1 : 2;
}

/** As in Excel, the branch that is not taken is not worked out. */
function skipOtherBranches(): void {
  const { _execute: execute } = interpreter;
  interpreter._execute = function (node, ...offsets) {
    const [first, ...branches] = isCallOf(node, "IF") || isCallOf(node, "IFERROR") ? node.getChildren() : [];
    if (!first) return execute.call(this, node, ...offsets);
    if (this._execute(first, ...offsets)) return 1;
    const taken = chosen(node);
    for (const [at, branch] of branches.entries()) {
      if (taken !== undefined && taken !== at + 1) branch.setValue(NullValueObject.create());
      else if (this._execute(branch, ...offsets)) return 1;
    }
    node.execute();
    return 0;
  };
}

const texts = new WeakMap<BaseAstNode, string | undefined>();

/** The same for two parts that must have the same value. Each call of the add-in is made, as tests count them. */
function textOf(node: BaseAstNode): string | undefined {
  if (texts.has(node)) return texts.get(node);
  const [token, parts] = [node.getToken(), node.getChildren().map(textOf)];
  const varies =
    [LAMBDA, LAMBDA_PARAMETER].includes(node.nodeType) ||
    (node.nodeType === FUNCTION && (/^RAND/i.test(token) || addInFunctions.has(token.toUpperCase())));
  const text =
    varies || parts.includes(undefined) ? undefined : `${node.nodeType}${token}(${parts.join("\n")})`;
  texts.set(node, text);
  return text;
}

/** An array that a formula works out twice, as a sheet's heading does with its notes, is worked out once. */
function reuseArrays(): void {
  const { execute: start, _execute: execute } = interpreter;
  const arrays = new Map<string, ArrayValueObject>();
  interpreter.execute = function (...args) {
    try {
      return start.apply(this, args);
    } finally {
      arrays.clear();
    }
  };
  interpreter._execute = function (node, ...offsets) {
    const text = node.getChildren().length > 0 && textOf(node);
    const known = text && arrays.get(text);
    if (known) {
      node.setValue(known);
      return 0;
    }
    const outcome = execute.call(this, node, ...offsets);
    const value = node.getValue();
    if (text && value instanceof ArrayValueObject) arrays.set(text, value);
    return outcome;
  };
}

export function workOutOnlyWhatIsNeeded(): void {
  skipOtherBranches();
  reuseArrays();
}
