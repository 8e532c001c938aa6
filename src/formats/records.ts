// JSON objects: `{"degree": 5, "generators": […]}`, or generators under their names.

import { Fault } from "./fault.ts";
import { close } from "./literals.ts";
import { asGroup, asTerm } from "./meanings.ts";
import type { Reader } from "./reader.ts";
import { nesting, type Token } from "./tokens.ts";
import type { Value } from "./values.ts";

/** The text of a quoted string or a word at `token`, and the token after it. */
function textAt(reader: Reader, token: Token): [string, Token] {
  let last = token, next = reader.peek(token);
  while (token.quote && next.quote && !next.newCell) [last, next] = [next, reader.peek(next)];
  return [reader.text.slice(token.start, last.end), next];
}

/** Whether an object opens at the token, and not a list of Mathematica's. */
export function opensRecord(reader: Reader): boolean {
  if (!reader.is("{")) return false;
  const key = reader.peek();
  return (key.kind === "word" || key.quote !== "") && textAt(reader, key)[1].kind === ":";
}

/** The first token of each field's value, by key. Leaves the reader after the object. */
function findFields(reader: Reader): Map<string, Token> {
  const open = reader.next();
  const fields = new Map<string, Token>();
  while (!reader.is("}") && !reader.is("end")) {
    const [key, colon] = textAt(reader, reader.token);
    if (fields.has(key)) throw new Fault("this key stands twice", reader.token.start);
    reader.token = colon;
    reader.expect(":");
    reader.spendObjects(2, colon.start);
    fields.set(key, reader.token);
    for (let depth = 0; !reader.is("end"); reader.next()) {
      depth += nesting(reader.token);
      reader.checkNesting(reader.depth + depth, reader.token.start);
      if (depth < 0 || (depth === 0 && reader.is(",") && !reader.token.quote)) break;
    }
    if (!reader.accept(",")) break;
  }
  close(reader, open, "object", "a comma");
  return fields;
}

/** An object as a group, or as one permutation if it has `images` or `cycles`. */
export function readRecord(reader: Reader, readExpression: (reader: Reader) => Value): Value {
  const at = reader.token.start;
  const fields = findFields(reader);
  const end = reader.token;
  const field = (key: RegExp) => [...fields].find(([name]) => key.test(name))?.[1];
  const valueAt = (token: Token): Value => {
    reader.token = token;
    const value = readExpression(reader);
    if (!reader.is(",") && !reader.is("}")) throw reader.unexpected('a comma or "}"');
    reader.token = end;
    return value;
  };
  reader.detect("json");
  const base = field(/^base$/i), degree = field(/^degree$/i), name = field(/^name$/i);
  if (base?.kind === "number" && base.value <= 1) reader.base = base.value as 0 | 1;
  const single = field(/^(images|cycles)$/i);
  let list = field(/^(generators|gens|permutations|perms)$/i);
  if (single && !list) {
    return { ...asTerm(reader, valueAt(single)), name: name && textAt(reader, name)[0] };
  }
  const named = [...fields].filter(([, token]) => "([{".includes(token.kind));
  if (named.length === 0) throw new Fault("no generators found in this object", at);
  // A lone field is the generators, whatever its key.
  if (named.length === 1 && reader.peek(named[0][1]).kind !== "number") list ??= named[0][1];
  const values = list
    ? [valueAt(list)]
    : named.map(([name, token]) => ({ ...asTerm(reader, valueAt(token)), name }));
  return asGroup(reader, values, at, degree?.kind === "number" ? degree.value : undefined);
}
