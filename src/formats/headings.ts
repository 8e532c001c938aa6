// Groups as Magma and Sage print them, under a heading in words.

import { readExpression } from "./expressions.ts";
import { opensCycle, readCycles } from "./literals.ts";
import { asGroup } from "./meanings.ts";
import type { Reader } from "./reader.ts";
import type { Token } from "./tokens.ts";
import type { Group, Value } from "./values.ts";

const MAGMA = /^\w+ group (\S+ )?acting on a set of cardinality$/i;
const SAGE = /^permutation group with generators$/i;

/** The group under a heading at the token, or undefined if none stands there. */
export function readPrintedGroup(reader: Reader): Group | undefined {
  const at = reader.token.start;
  if (reader.peek().word.toLowerCase() !== "group") return undefined;
  const words: string[] = [];
  let token = reader.token;
  for (; token.kind === "word" && words.length < 9; token = reader.peek(token)) {
    if (token.first && words.length > 0) break;
    words.push(token.word);
  }
  if (SAGE.test(words.join(" ")) && token.kind === "[") {
    reader.token = token;
    reader.detect("sage");
    return asGroup(reader, [readExpression(reader)], at);
  }
  if (!MAGMA.test(words.join(" ")) || token.kind !== "number") return undefined;
  reader.token = reader.peek(token);
  reader.detect("magma");
  if (/^order$/i.test(reader.token.word)) {
    // Its factorisation may run on to further lines.
    do reader.next(); while (reader.is("number") || "=*^".includes(reader.token.kind));
  }
  const generators: Value[] = [];
  for (;;) {
    // Magma indents the further lines of a long generator more deeply than its first.
    const indent = indentOf(reader, reader.token);
    const joinsLine = () => indentOf(reader, reader.token) > indent && indent > 0;
    if (opensCycle(reader)) generators.push(readCycles(reader, false, joinsLine));
    else if (reader.is("[") || /^id$/i.test(reader.token.word)) {
      generators.push(readExpression(reader));
    } else break;
    while (reader.accept(",") || reader.accept(";"));
  }
  // Of a symmetric group, Magma may print the heading alone.
  if (generators.length === 0 && !/^permutation$/i.test(words[0])) {
    throw reader.unexpected("generators");
  }
  return asGroup(reader, generators, at, token.value);
}

function indentOf({ text }: Reader, { start }: Token): number {
  let width = 0;
  for (let i = start - 1; i >= 0 && " \t\xa0".includes(text[i]); i--) {
    width += text[i] === "\t" ? 8 : 1;
  }
  return width;
}
