// The notation in which a puzzle derives one move from others. A dot is a pause.
//
//   sequence = { "." | unit [ integer ] [ "'" ] }
//   unit     = name | "(" sequence ")" | "[" sequence (":" | ",") sequence "]"
//
// `[A: B]` is the conjugate A B A', and `[A, B]` the commutator A B A' B'.

import type { Parser } from "../language/parser.ts";
import type { Term } from "../language/terms.ts";
import { Fault, quoted } from "../text/fault.ts";

const SYMBOL = /[)\]]\d*'?|[([:,.]|[^\s()[\]:,.]+/g;

/** The permutation of a sequence, which stands at an offset. `moveOf` looks a name up. */
export function readMoveSequence(
  parser: Parser,
  text: string,
  at: number,
  moveOf: (name: string) => Term | undefined,
): Term {
  const symbols = text.match(SYMBOL) ?? [];
  let position = 0;
  const malformed = () => new Fault(`${quoted(text)} is not a sequence of moves`, at);
  const product = (factors: Term[]) => parser.operation("product", factors, at);
  const power = (term: Term, amount: number) => parser.operation("power", [term], at, amount);
  const repeated = (term: Term, suffix: string) => {
    const amount = Number(suffix.replace("'", "") || 1) * (suffix.endsWith("'") ? -1 : 1);
    if (!Number.isSafeInteger(amount)) throw malformed();
    return amount === 1 ? term : power(term, amount);
  };
  const take = (signs: string) => {
    const symbol = symbols[position++];
    if (symbol === undefined || !signs.includes(symbol[0])) throw malformed();
    return symbol;
  };
  const named = (word: string) => {
    // `R2'` is a power of R, or else of a move that is called R2.
    for (const length of [word.search(/(?<!\d)\d*'?$/), word.search(/'?$/), word.length]) {
      const move = moveOf(word.slice(0, length));
      if (move) return repeated(move, word.slice(length));
    }
    throw new Fault(`the puzzle has no move ${quoted(word)}`, at);
  };
  const bracketed = (open: string) => {
    const a = sequence();
    if (open === "(") return repeated(a, take(")").slice(1));
    const isCommutator = take(":,") === ",", b = sequence();
    const factors = [a, b, power(a, -1), ...isCommutator ? [power(b, -1)] : []];
    return repeated(product(factors), take("]").slice(1));
  };
  const sequence = (): Term =>
    parser.nested(() => {
      const factors: Term[] = [];
      while (position < symbols.length && !")]:,".includes(symbols[position][0])) {
        const symbol = symbols[position++];
        if (symbol !== ".") factors.push("([".includes(symbol) ? bracketed(symbol) : named(symbol));
      }
      return product(factors);
    });
  const term = sequence();
  if (position < symbols.length || symbols.length === 0) throw malformed();
  return term;
}
