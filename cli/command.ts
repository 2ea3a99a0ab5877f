import type { Option, Options } from "./options";

/** What a command was asked to do, and where its output goes. */
export interface Invocation {
  /** The words after the command's name. */
  operands: string[];
  options: Options;
  print(text: string): void;
  /** Writes one line to standard error. */
  warn(line: string): void;
}

export interface Command {
  name: string;
  /** The names of its operands, all of which must be given. */
  operands: readonly string[];
  /** The options that it takes. */
  options: readonly Option[];
  /** One line for --help, marked with `phrase`. */
  summary: string;
  /** Throws an InputError to refuse its input. */
  run(invocation: Invocation): Promise<void>;
}
