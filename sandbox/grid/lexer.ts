import { ErrorType, LexerTreeBuilder } from "@univerjs/engine-formula";

interface LexerState {
  _squareBracketState: number;
  _tableBracketState: boolean;
  _resetTemp(this: LexerState): void;
  _suffixExpressionHandler(tree: unknown): boolean;
}

/**
 * Univer reads a formula after each key, and carries its count of open square brackets over to the next reading.
 * Once `Table[` had been typed, every later formula with a table and a second argument would give #NAME?.
 */
function forgetOpenBrackets(): void {
  const lexer = LexerTreeBuilder.prototype as unknown as LexerState;
  const reset = lexer._resetTemp;
  lexer._resetTemp = function () {
    reset.call(this);
    this._squareBracketState = 0;
    this._tableBracketState = false;
  };
}

/** Univer keeps the tree that it has read of a formula, and spoils one with LET by using it. Those are read afresh. */
function rereadLet(): void {
  const lexer = LexerTreeBuilder.prototype;
  const { treeBuilder } = lexer;
  lexer.treeBuilder = function (formula, isOrdered = true, ...rest) {
    if (!isOrdered || !/\bLET\(/i.test(formula)) return treeBuilder.call(this, formula, isOrdered, ...rest);
    const tree = treeBuilder.call(this, formula, false, ...rest);
    const isSound =
      typeof tree !== "object" || (this as unknown as LexerState)._suffixExpressionHandler(tree);
    return isSound ? tree : ErrorType.VALUE;
  };
}

export function mendLexer(): void {
  forgetOpenBrackets();
  rereadLet();
}
