// One short line of cycles or of JSON, as a program sends it. It means what it does to `listing`.
// But in a new process, compiling the other readers' tests and the statements takes longer than all
// the rest of a small request.

import { chooseGenerators } from "../language/choose_generators.ts";
import { readExpression } from "../language/expressions.ts";
import type { Reader } from "./reader.ts";

const MAX_LENGTH = 4096;

const CYCLES = /^\(\d+(?:, ?\d+)+\)(?:(?:, ?)?\(\d+(?:, ?\d+)+\))*\n?$/;
const LISTS = /^(?:\[\d+(?:, ?\d+)+\]|\[\[\d+(?:, ?\d+)+\](?:, ?\[\d+(?:, ?\d+)+\])*\])\n?$/;

export const bare: Reader = {
  recognizes: ({ text, settings }) =>
    text.length <= MAX_LENGTH && settings.format === undefined &&
    (text[0] === "(" ? CYCLES : LISTS).test(text),
  read(parser) {
    const values = [];
    do values.push(readExpression(parser)); while (parser.accept(","));
    return chooseGenerators(parser, { values, echoes: new Set(), listed: new Set() });
  },
};
