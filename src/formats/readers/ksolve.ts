// Puzzle definitions of ksolve and twsearch. Each `Move` block is a generator.

import { Fault, quoted } from "../text/fault.ts";
import { type Line, linesOf } from "../text/lines.ts";
import { checkProse } from "../text/prose.ts";
import { Puzzle, type Turn } from "./puzzle.ts";
import type { Reader } from "./reader.ts";

const PREAMBLE =
  /^[ \t]*(?:set[ \t]+\S+[ \t]+\d+[ \t]+\d+|name +\S+|solved|startstate)[ \t]*(?:#|$)/im;
const MOVE_OR_END = /^[ \t]*(?:move(?:transformation)?[ \t]+\S+|end)[ \t]*(?:#|$)/im;
/** Blocks that describe positions or steer a search, and lines that do. */
const OTHER_BLOCK =
  /^(solved|startstate|ignore|block|forbidden(pairs|groups)|parallelmoves|movelimits|multiplicators|scramble(state|alg)?)$/;
const OTHER_LINE = /^(name|illegal|swizzleset)$/;

interface Row extends Line {
  readonly words: readonly string[];
}

export const ksolve: Reader = {
  recognizes({ text }) {
    const head = text.slice(0, 2 ** 14).replace(/[\xa0\ufeff]/g, " ");
    return PREAMBLE.test(head) && (MOVE_OR_END.test(head) || MOVE_OR_END.test(text));
  },
  read(parser) {
    const puzzle = new Puzzle(parser, 1), rows = rowsOf(parser.text);
    let hasBegun = false, bandage: Row | undefined;
    for (let row; (row = rows.next().value);) {
      const { words, at } = row, command = words[0].toLowerCase();
      if (command === "block" || command === "illegal") bandage ??= row;
      if (command === "set") {
        puzzle.addSet(words[1] ?? "", Number(words[2]), Number(words[3] ?? NaN), at);
        hasBegun = true;
      } else if (command === "move" || command === "movetransformation") {
        if (words.length !== 2) throw new Fault("a move needs a name of one word", at);
        puzzle.addMove(words[1], turnsOf(puzzle, blockOf(row, rows), command === "move"), at);
      } else if (command === "movealias" || command === "movesequence") {
        puzzle.addDerivedMove(words[1], words.slice(2).join(" "), at);
      } else if (OTHER_BLOCK.test(command)) {
        blockOf(row, rows);
      } else if (!OTHER_LINE.test(command)) {
        if (hasBegun && (command === "end" || /^\d+$/.test(command) || puzzle.sizeOf(words[0]))) {
          throw new Fault("this line stands outside every Move block", at);
        }
        checkProse(row.text, at);
      }
    }
    if (bandage) {
      const ignored = `${quoted(bandage.words[0])} was ignored`;
      parser.assume(`${ignored}, and every move was taken as always possible`, bandage.at);
    }
    parser.format ??= "table";
    return { group: puzzle.group() };
  },
};

function* rowsOf(text: string): Generator<Row, undefined> {
  for (const line of linesOf(text)) {
    const words = line.text.split("#", 1)[0].match(/\S+/g);
    if (words) yield { ...line, words };
  }
}

/** The rows between `opener` and its `End`. */
function blockOf(opener: Row, rows: Iterator<Row, undefined>): Row[] {
  const block: Row[] = [];
  for (let row; (row = rows.next().value);) {
    if (/^end$/i.test(row.words[0]) && row.words.length === 1) return block;
    if (/^move(transformation)?$/i.test(row.words[0]) && row.words.length === 2) break;
    block.push(row);
  }
  throw new Fault(`${quoted(opener.words.join(" "))} has no End`, opener.at);
}

/** `Move` counts from 1 and twists a piece before it leaves; `MoveTransformation` does neither. */
function turnsOf(puzzle: Puzzle, block: readonly Row[], isClassic: boolean): Turn[] {
  const chunks: { set: string; at: number; numbers: number[] }[] = [];
  for (const { words, at } of block) {
    if (words.length === 1 && puzzle.sizeOf(words[0])) {
      chunks.push({ set: words[0], at, numbers: [] });
      continue;
    }
    for (const word of words) {
      if (chunks.length === 0 || !/^-?\d+$/.test(word)) {
        const expected = `the name of a set${chunks.length > 0 ? " or a number" : ""}`;
        throw new Fault(`expected ${expected} but found ${quoted(word)}`, at);
      }
      chunks.at(-1)!.numbers.push(Number(word));
    }
  }
  return chunks.map(({ set, at, numbers }) => ({
    set,
    at,
    sources: numbers.slice(0, puzzle.sizeOf(set)),
    origin: isClassic ? 1 : 0,
    twists: numbers.slice(puzzle.sizeOf(set)),
    twistsAtSource: isClassic,
  }));
}
