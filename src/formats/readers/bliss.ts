// What bliss prints: each generator on a line of its own, perhaps a canonical labelling, which is no
// generator, and figures that include the number of generators.

import { opensCycle, readCycles } from "../language/literals.ts";
import type { Group, Term } from "../language/terms.ts";
import { Fault } from "../text/fault.ts";
import { checkProse } from "../text/prose.ts";
import type { Reader } from "./reader.ts";

const MARK = /^[ \t]*(?:Canonical labell?ing|Canrep updates):/m;
/** With `-v=0` there are only generators. */
const BARE = /^Generator: \([\d,()]+\r?\n[^=]*$/;
const LABEL = /(Generator|Canonical\s+labell?ing):/y;
const COUNT = /Generators:\s+(\d+)\s*$/my;

export const bliss: Reader = {
  recognizes: ({ text }) => BARE.test(text) || (text.includes("Can") && MARK.test(text)),
  read(parser) {
    const groups: Group[] = [];
    let items: Term[] = [], isLabelled = false;
    const endRun = (at: number) => {
      groups.push({ kind: "group", at: items[0]?.at ?? at, items, size: 0 });
      [items, isLabelled] = [[], false];
    };
    while (!parser.is("end")) {
      const at = parser.token.start, label = parser.match(LABEL), count = parser.match(COUNT);
      if (label) {
        parser.seek(at + label[0].length);
        const cycles = opensCycle(parser) ? readCycles(parser) : undefined;
        // The labelling comes last, so with `-v=0` it is all that parts two runs.
        if (isLabelled) endRun(at);
        if ((isLabelled = label[1] !== "Generator")) continue;
        if (!cycles) throw parser.unexpected("cycles");
        items.push({ ...cycles, name: label[1] });
        if (!parser.token.first) throw parser.unexpected("the end of the line");
      } else if (count) {
        if (Number(count[1]) !== items.length) {
          const reason = `this line counts ${count[1]} generators, but there are ${items.length}`;
          throw new Fault(`${reason}; paste the output unchanged`, at);
        }
        endRun(at);
        parser.seek(at + count[0].length);
      } else {
        checkProse(parser.takeLine(), at);
      }
    }
    if (items.length > 0 && groups.length === 0 && !isLabelled) {
      parser.assumeAll(items.length, items[0].at, "the group");
    }
    if (items.length > 0 || isLabelled) endRun(0);
    if (groups.length === 0) throw new Fault("no generators found", 0);
    parser.format ??= "cycles";
    return { group: groups[0], repeats: groups.slice(1) };
  },
};
