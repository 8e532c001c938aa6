// The groups whose images are pinned, by name. Add to them, and change none.

import {
  affine,
  alternating as A,
  cyclic as C,
  dihedral as D,
  direct,
  drawn,
  drawnAction,
  grid,
  line,
  linear,
  mathieu,
  onSets,
  onWords,
  subgroup,
  symmetric as S,
  tied,
  trivial,
  wreath,
} from "./families.ts";
import { dice, range, renumbered } from "./formulas.ts";

const copies = (count: number, group) => range(count).map(() => group);
const each = (values, name, make) =>
  Object.fromEntries(values.map((value) => [name(value), (below) => make(value, below)]));

export const GROUPS = {
  "trivial": () => trivial(6),
  "C12": () => C(12),
  "D9": () => D(9),
  "D300": () => D(300),

  // A table of elements: up to order 2,048, and 2^18 images.
  "order 600": () => direct(S(5), C(5)),
  "order 2047": () => tied(C(23), C(89)),
  "order 2048": () => wreath(C(2), C(8)),
  "order 2050": () => direct(D(5), affine(41, 5)),
  "order 2048 on 128": () => direct(wreath(C(2), C(8)), trivial(112)),
  "order 512 on 512": (below) => renumbered(tied(D(256), D(256)), below),
  "order 2048 on 129": () => direct(wreath(C(2), C(8)), trivial(113)),
  "order 545 on 481": () => direct(C(5), C(109), trivial(367)),

  // Components are ordered apart from 40 letters on.
  ...each([2, 7, 16, 39, 40, 60], (n) => `S${n}`, S),
  "S20 x S19": () => direct(S(20), S(19)),
  "S14 x S14 x S12 x 1": () => direct(S(14), S(14), S(12), trivial(3)),

  // A group is large from 2^(2b²) on, where its number of letters has b bits.
  ...each([8, 13, 14, 15, 16, 17, 18], (n) => `A${n}`, A),
  "A13 x C2": () => direct(A(13), C(2)),
  "A17 x C3": () => direct(A(17), C(3)),
  "A17 x S3": () => direct(A(17), S(3)),
  "A17 x C7": () => direct(A(17), C(7)),
  "A17 x D4": () => direct(A(17), D(4)),

  // A large group finishes an orbit of up to 32 letters first.
  ...each([31, 32, 33, 34], (n) => `A${n} x A40`, (n) => direct(A(n), A(40))),

  // Orbital graphs have up to 128 arcs from a point, and 2^17 in all.
  ...each(
    [[101, 50], [257, 2], [257, 64], [271, 3], [509, 127], [769, 128], [1033, 129], [1031, 5], [
      1201,
      4,
    ], [2003, 13]],
    ([p, k]) => `${p}:${k}`,
    ([p, k]) => affine(p, k),
  ),
  "1129:2": () => affine(1129, 2),
  ...each(
    range(6),
    (i) => `tied triangles ${i}`,
    (_, below) => subgroup(direct(...copies(9, S(3))), 2, below),
  ),
  ...each(
    range(6),
    (i) => `like orbits ${i}`,
    (_, below) => renumbered(direct(affine(31, 5), affine(31, 5)), below),
  ),
  "small 474": (below) => drawn(48, below),
  "M12": () => mathieu(12),
  "M24": () => mathieu(24),
  "M12 on pairs": () => onSets(mathieu(12), 2),
  "M24 on pairs": () => onSets(mathieu(24), 2),
  "PSL(2,31)": () => line(31),
  "PSL(2,13) on triples": () => onSets(line(13), 3),
  "PSL(3,5)": () => linear(3, 5, "lines"),
  "PSL(4,3)": () => linear(4, 3, "lines"),
  "PSL(4,2) on pairs": () => onSets(linear(4, 2, "lines"), 2),
  "SL(3,5)": () => linear(3, 5, "vectors"),
  "ASL(5,2)": () => linear(5, 2, "shifts"),
  "ASL(3,3)": () => linear(3, 3, "shifts"),
  "M12 x PSL(2,7)": () => direct(mathieu(12), line(7)),

  // Letters are looked for in orbits of 20 points or more, and a point has up to 6 of one family.
  ...each([7, 8, 9, 12, 16], (n) => `S${n} on pairs`, (n) => onSets(S(n), 2)),
  ...each([8, 11, 18], (n) => `A${n} on pairs`, (n) => onSets(A(n), 2)),
  ...each([8, 11, 14, 15], (n) => `S${n} on triples`, (n) => onSets(S(n), 3)),
  ...each([7, 11], (n) => `S${n} on ordered pairs`, (n) => onSets(S(n), 1, 1)),
  "S8 on ordered triples": () => onSets(S(8), 1, 1, 1),
  "S10 on a point and a pair": () => onSets(S(10), 1, 2),
  ...each(
    [[3, 6], [4, 5], [3, 7], [6, 6], [2, 10], [2, 14], [5, 9]],
    ([a, b]) => `S${a} by S${b}`,
    ([a, b]) => grid(S(a), S(b)),
  ),
  "S4 by S5 by S6": () => grid(S(4), S(5), S(6)),
  "S8 by C5": () => grid(S(8), C(5)),
  "S7 by D6": () => grid(S(7), D(6)),
  "A6 by A7": () => grid(A(6), A(7)),
  "S6 by M12": () => grid(S(6), mathieu(12)),
  "S7 on pairs by S4": () => grid(onSets(S(7), 2), S(4)),
  ...each(
    [[2, 5], [2, 6], [2, 7], [3, 4], [3, 6], [5, 2], [4, 3], [7, 2]],
    ([n, k]) => `S${n} on words of ${k}`,
    ([n, k]) => onWords(S(n), S(k)),
  ),
  "S5 on words that turn": () => onWords(S(5), C(3)),

  "S3 on words of 7": () => onWords(S(3), S(7)),
  "pairs of S7 on words of 2": () => onWords(onSets(S(7), 2), S(2)),
  "pairs of S7 by S2": () => grid(onSets(S(7), 2), S(2)),
  "a 4 by 5 grid on words of 2": () => onWords(grid(S(4), S(5)), S(2)),

  // Each of these is on the edge of one bound of the search for stars. The last two depend on the
  // order in which it tries neighbours.
  ...each(
    [38, 545, 612, 667, 1374, 1925, 660, 1936],
    (i) => `action ${i}`,
    (_, below) => drawnAction(below),
  ),
  ...each(
    [0, 1, 2, 3, 23, 28],
    (i) => `renumbered action ${i}`,
    (i, below) => renumbered(drawnAction(dice(`action ${i % 2 === 0 ? 660 : 1936}`)), below),
  ),

  // Orbits that are copies, or spelled in the same letters.
  "S8 twice": () => tied(S(8), S(8)),
  "A9 thrice": () => tied(A(9), A(9), A(9), trivial(2)),
  "S7 six times": () => tied(...copies(6, S(7))),
  "S9 and its pairs": () => tied(S(9), onSets(S(9), 2)),
  "pairs of S9, its points and its ordered pairs": () =>
    tied(onSets(S(9), 2), S(9), onSets(S(9), 1, 1)),
  "D12 twice, and S6": () => direct(tied(D(12), D(12)), S(6)),
  "S8 and S7 with one sign": () => tied(S(8), S(7).with(0, S(7)[0].toReversed())),
  "six orbits with blocks": () => direct(...copies(3, D(4)), ...copies(3, wreath(S(3), S(2)))),

  // Blocks.
  "S4 wr S5": () => wreath(S(4), S(5)),
  "S2 wr S24": () => wreath(S(2), S(24)),
  "S10 wr S5": () => wreath(S(10), S(5)),
  "S3 wr S2 wr S4 wr S2": () => [S(3), S(2), S(4), S(2)].reduce(wreath),
  "S2 wr S2, five deep": () => copies(5, S(2)).reduce(wreath),
  "C3 wr S20": () => wreath(C(3), S(20)),
  "C3 wr C3 wr C3": () => copies(3, C(3)).reduce(wreath),
  "C4 wr S6": () => wreath(C(4), S(6)),
  "A5 wr D6": () => wreath(A(5), D(6)),
  "A8 wr S6": () => wreath(A(8), S(6)),
  "M12 wr S2": () => wreath(mathieu(12), S(2)),
  "S2 wr pairs of S7": () => wreath(S(2), onSets(S(7), 2)),
  "a cube's corners and edges": (below) =>
    subgroup(direct(wreath(C(3), S(8)), wreath(C(2), S(12))), 2, below),

  // These have structures of their own.
  "layers": () => S(288),
  "parts": () => S(60),

  ...each(range(80), (i) => `drawn ${i}`, (i, below) => drawn(24 + 2 * i, below)),
};
