/**
 * Reading and writing permutations and generators in the forms of other systems.
 *
 * @module
 */

export { LimitError, ParseError } from "../common/errors.ts";
export type { TextInput } from "./text/decode.ts";
export type { ParsedGenerators } from "./generators.ts";
export {
  decodeGslBinary,
  encodeGslBinary,
  formatGslText,
  type GslBinaryOptions,
  type GslReadOptions,
  parseGslText,
} from "./gsl.ts";
export type { InputFormat, OutputFormat, ParseLimits, ParseOptions } from "./options.ts";
export { parseGenerators, parsePerm, parseTransf } from "./parse.ts";
export { formatGenerators, type FormatOptions } from "./writers/format_generators.ts";
