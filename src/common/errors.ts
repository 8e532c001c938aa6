/**
 * Text or bytes that cannot be read as what was asked for.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { ParseError } from "@schreier/core";
 *
 * const error = new ParseError("point 2 stands twice", 1, 8);
 * assertEquals(error.message, "Cannot parse line 1, column 8: point 2 stands twice");
 * ```
 */
export class ParseError extends SyntaxError {
  /** Always `"ParseError"`. */
  override readonly name: string = "ParseError";
  /** What is wrong, without the position. */
  readonly reason: string;
  /** The line of the fault, counted from 1. */
  readonly line: number;
  /** The column of the fault, counted from 1. */
  readonly column: number;

  /** Describes a fault at a 1-based line and column. */
  constructor(reason: string, line: number, column: number) {
    super(`Cannot parse line ${line}, column ${column}: ${reason}`);
    this.reason = reason;
    this.line = line;
    this.column = column;
  }
}

/**
 * A limit on size, work or memory would be passed. Nothing is damaged: the same call with the
 * option {@linkcode LimitError.option} raised can succeed.
 */
export class LimitError extends Error {
  /** Always `"LimitError"`. */
  override readonly name: string = "LimitError";
  /** The name of the option that raises the limit, such as `"maxWork"`. */
  readonly option: string;
  /** The limit that was in force. */
  readonly limit: number;

  /** `problem` names the action and the cause; `remedy`, by default, how to raise the limit. */
  constructor(
    problem: string,
    option: string,
    limit: number,
    remedy: string = `raise ${option} (now ${limit}) to allow it`,
  ) {
    super(remedy === "" ? problem : `${problem}; ${remedy}`);
    this.option = option;
    this.limit = limit;
  }
}
