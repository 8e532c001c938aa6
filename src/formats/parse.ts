// The public readers.

import { ParseError } from "../common/errors.ts";
import type { Perm } from "../perm/perm.ts";
import { Transf } from "../perm/transf.ts";
import { decodeText, type TextInput } from "./text/decode.ts";
import { readExpression } from "./language/expressions.ts";
import { Fault, publicError } from "./text/fault.ts";
import { type ParsedGenerators, readGenerators } from "./generators.ts";
import { type ParseLimits, type ParseOptions, settingsOf } from "./options.ts";
import { Parser } from "./language/parser.ts";
import { readRow } from "./language/rows.ts";
import type { Literal } from "./language/terms.ts";
import { transfOf } from "./maps.ts";

/**
 * Reads generators from GAP, Magma, Sage, SymPy, Mathematica, the MeatAxe, nauty, Traces, bliss, a
 * puzzle's definition, JSON, a table or plain cycles. Several inputs give one list. Nothing is run
 * as code. Linear in the input and the result.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { parseGenerators } from "@schreier/core";
 *
 * const generators = parseGenerators("G<a,b> := PermutationGroup< 5 | (1,2,3), (3,4) >;");
 * assertEquals(generators.map(String), ["(1,2,3)", "(3,4)"]);
 * assertEquals(generators.degree, 5);
 * assertEquals(generators.names, ["a", "b"]);
 * assertEquals(generators.format, "magma");
 * ```
 *
 * @throws {ParseError} If there are no generators, or text that may hold one is not understood.
 * @throws {LimitError} If the input is past one of the {@linkcode ParseLimits}.
 */
export function parseGenerators(
  input: TextInput | readonly TextInput[],
  options: ParseOptions = {},
): ParsedGenerators {
  const inputs = Array.isArray(input) ? input : [input];
  return readGenerators(inputs.length > 0 ? inputs : [""], settingsOf(options));
}

/**
 * Reads one permutation, in any form that {@linkcode parseGenerators} reads.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { parsePerm } from "@schreier/core";
 *
 * assertEquals(parsePerm("(1,2,3)").toArray(), [1, 2, 0]);
 * assertEquals(parsePerm("(1 2)", { base: 0, degree: 4 }).toArray(), [0, 2, 1, 3]);
 * ```
 *
 * @throws {ParseError} Unless the input holds exactly one permutation.
 * @throws {LimitError} If the input is past one of the {@linkcode ParseLimits}.
 */
export function parsePerm(input: TextInput, options: ParseOptions = {}): Perm {
  const perms = readGenerators([input], settingsOf(options));
  if (perms.length === 1) return perms[0];
  throw new ParseError(`expected one permutation but found ${perms.length}`, 1, 1);
}

/**
 * Reads the images of a transformation: `Transformation([1,1,2])`, `[1,1,2]` or `1 1 2`, or some
 * points and their images: `Transformation([2,3],[1,2])`. Images need not show their base, so it is
 * never guessed: it is 1 unless `base` says 0.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { parseTransf } from "@schreier/core";
 *
 * assertEquals(parseTransf("Transformation([1,1,2])").toArray(), [0, 0, 1]);
 * assertEquals(parseTransf("[1,1,2]", { base: 0 }).toArray(), [1, 1, 2]);
 * ```
 *
 * @throws {ParseError} Unless the input is n images, each one of the n points.
 * @throws {LimitError} If the input is past one of the {@linkcode ParseLimits}.
 */
export function parseTransf(
  input: TextInput,
  options: ParseLimits & { readonly base?: 0 | 1 } = {},
): Transf {
  const settings = settingsOf(options);
  const { base = 1 } = settings;
  const text = decodeText(input, settings);
  try {
    const parser = new Parser(text, settings);
    const isCall = /^transformation$/i.test(parser.token.word) && parser.accept("word");
    const list = parser.is("number") ? readRow(parser) : readExpression(parser);
    while (parser.accept(";"));
    parser.expect("end", "the end");
    if (list.kind === "list" && list.items.length === 0) return Transf.identity(0);
    const lists = isCall && list.kind === "list" && list.items.length === 2 ? list.items : [list];
    if (lists.every((list): list is Literal => list.kind === "numbers")) {
      return transfOf(parser, lists, base);
    }
    throw new Fault("expected a list of images", list.at);
  } catch (thrown) {
    throw publicError(thrown, text);
  }
}
