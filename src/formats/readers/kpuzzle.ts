// The KPuzzle definitions of cubing.js, in today's form and in the older one with orbits by name.
// Each entry of `moves` is a generator; `derivedMoves` are products of those, which may be chosen.

import { close, readInteger } from "../language/literals.ts";
import type { Parser } from "../language/parser.ts";
import { type Fields, readFields, textAt } from "../language/records.ts";
import { Fault, quoted } from "../text/fault.ts";
import { checkProse } from "../text/prose.ts";
import type { Token } from "../text/tokens.ts";
import { Puzzle, type Turn } from "./puzzle.ts";
import type { Reader } from "./reader.ts";

export const kpuzzle: Reader = {
  recognizes: ({ text }) => text.includes("numPieces") && /numPieces["']?\s*:/.test(text),
  read(parser) {
    while (!parser.is("{") && !parser.is("end")) {
      // Words may lead up to the object, as in `const definition = {`.
      const at = parser.token.start, lead = parser.match(/[^{\n\r]+/y)![0];
      checkProse(lead, at);
      parser.seek(at + lead.length);
    }
    const definition = parser.token, fields = objectAt(parser, definition);
    while (parser.accept(";"));
    while (!parser.is("end")) {
      const at = parser.token.start;
      if (parser.is("{")) throw new Fault("this is a second definition; keep one of them", at);
      checkProse(parser.takeLine(), at);
    }
    const puzzle = new Puzzle(parser, 0);
    const orbits = [...orbitsAt(parser, required(fields, definition, "orbits"))];
    for (const [key, token] of orbits) {
      const orbit = objectAt(parser, token);
      const count = (...keys: string[]) => {
        parser.token = required(orbit, token, ...keys);
        return readInteger(parser);
      };
      const name = key ?? textAt(parser, required(orbit, token, "orbitName"))[0];
      puzzle.addSet(
        name,
        count("numPieces"),
        count("numOrientations", "orientations"),
        token.start,
      );
    }
    for (const [name, move] of objectAt(parser, required(fields, definition, "moves"))) {
      const turns = [...objectAt(parser, move)].map(([set, token]) => turnAt(parser, set, token));
      // A move may be borrowed from a puzzle with more orbits. If it lacks one too, that is a slip.
      const own = turns.filter(({ set }) => puzzle.sizeOf(set));
      puzzle.addMove(name, own.length === orbits.length ? own : turns, move.start);
    }
    const derived = parser.settings.moves && fields.get("derivedMoves");
    for (const [name, token] of derived ? objectAt(parser, derived) : []) {
      puzzle.addDerivedMove(name, textAt(parser, token)[0], token.start);
    }
    parser.format ??= "json";
    return { group: puzzle.group() };
  },
};

function objectAt(parser: Parser, token: Token): Fields {
  parser.token = token;
  if (!parser.is("{")) throw parser.unexpected("an object");
  return readFields(parser);
}

/** The value of the first of `keys` in the object that opens at `open`. */
function required(fields: Fields, open: Token, ...keys: string[]): Token {
  const token = keys.map((key) => fields.get(key)).find((token) => token);
  if (token) return token;
  throw new Fault(`this object has no ${quoted(keys[0])}`, open.start);
}

/** The items of the list at a token, as `read` takes them. */
function listAt<T>(parser: Parser, token: Token, read: () => T): T[] {
  parser.token = token;
  const open = parser.expect("[", "a list"), items: T[] = [];
  while (!parser.is("]")) {
    items.push(read());
    if (!parser.accept(",")) break;
  }
  close(parser, open, "list", "a comma");
  return items;
}

/** Where each orbit is described, with its name if that is a key. */
function orbitsAt(parser: Parser, token: Token): Iterable<[string | undefined, Token]> {
  if (token.kind === "{") return objectAt(parser, token);
  return listAt(parser, token, () => {
    const orbit = parser.token;
    objectAt(parser, orbit);
    return [undefined, orbit];
  });
}

function turnAt(parser: Parser, set: string, token: Token): Turn {
  const fields = objectAt(parser, token);
  const numbers = (...keys: string[]) =>
    listAt(parser, required(fields, token, ...keys), () => readInteger(parser));
  const sources = numbers("permutation");
  const twists = fields.size > 1 ? numbers("orientationDelta", "orientation") : [];
  return { set, at: token.start, sources, origin: 0, twists, twistsAtSource: false };
}
