import { assert, assertEquals, assertThrows } from "@std/assert";
import { it } from "@std/testing/bdd";
import { Perm16, PPerm16, Transf16, Vec16 } from "@schreier/core";
import { seededPrng } from "../../src/common/random.ts";
import { describeOnEachStrategy, lexicographic, POINTS, sumOf, times } from "./support.ts";

const prng = seededPrng(1);
const LANES = [5, 200, 0, 5, 255, 128, 127, 1, 15, 16, 0, 9, 9, 77, 3, 0];
const SAMPLES = [
  LANES,
  POINTS,
  times(16, () => 0),
  times(16, () => 255),
  ...times(
    80,
    (i) => times(16, () => Math.floor(prng() * [256, 18, 3, 3][i % 4]) * (i % 4 === 3 ? 127 : 1)),
  ),
];
const up = (a, b) => a - b, down = (a, b) => b - a;
const scan = (x, fold) => x.map((_, i) => fold(x.slice(0, i + 1)));

describeOnEachStrategy("Vec16", () => {
  it("gives the written-out results", () => {
    const v = Vec16.from(LANES);
    assertEquals(`${v.sort()}`, "[0,0,0,1,3,5,5,9,9,15,16,77,127,128,200,255]");
    assertEquals(`${v.sortHalves()}`, "[0,1,5,5,127,128,200,255,0,0,3,9,9,15,16,77]");
    assertEquals(
      `${v.sort().removeDuplicates(42)}`,
      "[0,42,42,1,3,5,42,9,42,15,16,77,127,128,200,255]",
    );
    assertEquals(`${v.prefixSums()}`, "[5,205,205,210,209,81,208,209,224,240,240,249,2,79,82,82]");
    assertEquals(`${v.histogram()}`, "[3,1,0,1,0,2,0,0,0,2,0,0,0,0,0,1]");
    assertEquals(`${v.shift(-13)}`, "[77,3,0,0,0,0,0,0,0,0,0,0,0,0,0,0]");
    assertEquals([v.sum(), v.firstZero(), v.lastZero(), v.lastZero(15)], [850, 2, 15, 10]);
  });

  it("meets the definitions of one operand", () => {
    for (const x of SAMPLES) {
      const v = Vec16.from(x),
        halves = (by) => [x.slice(0, 8), x.slice(8)].flatMap((h) => h.sort(by));
      assertEquals([POINTS.map((i) => v.get(i)), [...v.clone()]], [x, x]);
      assertEquals([...v.reverse()], x.toReversed());
      for (const [descending, by] of [[false, up], [true, down]]) {
        assertEquals([...v.sort({ descending })], x.toSorted(by));
        assertEquals([...v.sortHalves({ descending })], halves(by));
        assertEquals([...v.argsort({ descending })], POINTS.toSorted((i, j) => by(x[i], x[j])));
      }
      assertEquals([v.isSorted(), v.sort().isSorted()], [`${x}` === `${x.toSorted(up)}`, true]);
      assertEquals([...v.removeDuplicates()], x.map((value, i) => value === x[i - 1] ? 0 : value));
      assertEquals([v.sum(), v.minValue(), v.maxValue()], [
        sumOf(x),
        Math.min(...x),
        Math.max(...x),
      ]);
      assertEquals([...v.prefixSums()], scan(x, (head) => sumOf(head) % 256));
      assertEquals([...v.prefixMin()], scan(x, (head) => Math.min(...head)));
      assertEquals([...v.prefixMax()], scan(x, (head) => Math.max(...head)));
      assertEquals([...v.histogram()], POINTS.map((k) => x.filter((value) => value === k).length));
      assertEquals([...v.popcounts()], x.map((n) => n.toString(2).replaceAll("0", "").length));
    }
  });

  it("shifts by every distance", () => {
    for (let distance = -16; distance <= 16; distance++) {
      const shifted = Vec16.from(LANES).shift(distance);
      assertEquals([...shifted], POINTS.map((i) => LANES[i - distance] ?? 0));
    }
  });

  it("meets the definitions of two operands", () => {
    SAMPLES.forEach((x, k) => {
      for (const y of [x, x.with(k % 16, x[k % 16] ^ 128), SAMPLES.at(k - 1), SAMPLES.at(k - 4)]) {
        const v = Vec16.from(x), w = Vec16.from(y), order = lexicographic(x, y);
        assertEquals([...v.shuffle(w)], y.map((index) => x[index] ?? 0));
        assertEquals([...v.min(w)], x.map((value, i) => Math.min(value, y[i])));
        assertEquals([...v.max(w)], x.map((value, i) => Math.max(value, y[i])));
        assertEquals([v.compare(w), v.equals(w), v.key() === w.key()], [order, !order, !order]);
        assertEquals(v.sort().merge(w.sort()).flatMap((half) => [...half]), [...x, ...y].sort(up));
      }
    });
  });

  it("searches below every bound", () => {
    SAMPLES.forEach((x, k) => {
      const y = SAMPLES.at(k - 4), v = Vec16.from(x), w = Vec16.from(y);
      const bound = k < 4 || k > 70 ? undefined : k % 17, head = x.slice(0, bound);
      const ends = (test) => [head.findIndex(test), head.findLastIndex(test)];
      assertEquals([v.firstZero(bound), v.lastZero(bound)], ends((n) => n === 0));
      assertEquals([v.firstNonzero(bound), v.lastNonzero(bound)], ends((n) => n !== 0));
      assertEquals(
        [v.firstDifference(w, bound), v.lastDifference(w, bound)],
        ends((n, i) => n !== y[i]),
      );
    });
  });

  it("finds the permutation to a rearrangement, and none to anything else", () => {
    for (const x of SAMPLES) {
      const v = Vec16.from(x), y = [...Perm16.random(16, { prng })].map((i) => x[i]);
      assertEquals([...v.permutationTo(Vec16.from(y))].map((i) => x[i]), y);
      assert(v.permutationTo(v).isIdentity());
      assertEquals(v.permutationTo(Vec16.from(y.with(3, y[3] ^ 1))), undefined);
    }
  });

  it("tells which kind of map it is", () => {
    const kinds = (head, degree) => {
      const v = Vec16.from([...head, ...POINTS.slice(head.length)]);
      return ["PartialTransformation", "Transformation", "PartialPermutation", "Permutation"]
        .map((kind) => Number(v[`is${kind}`](degree))).join("");
    };
    assertEquals([kinds([], 0), kinds([2, 0, 1]), kinds([2, 0, 1], 3)], ["1111", "1111", "1111"]);
    assertEquals([kinds([2, 0, 1], 2), kinds([16]), kinds([0, 255], 1)], ["0000", "0000", "0000"]);
    assertEquals([kinds([0, 0]), kinds([255, 255, 0]), kinds([255, 2])], ["1100", "1010", "1000"]);
    assert(Vec16.from(Transf16.random(16, { prng })).isTransformation());
    assert(Vec16.from(PPerm16.random(16, { prng })).isPartialPermutation());
  });

  it("draws every value below the bound and no other", () => {
    const seen = new Set(times(20, () => Vec16.random(5, { prng }).toArray()).flat());
    assertEquals([...seen].sort(), [0, 1, 2, 3, 4]);
    assertEquals(Vec16.random(256, { prng: () => 0.999 }).minValue(), 255);
  });

  it("names the cause of bad input", () => {
    const v = Vec16.from(LANES);
    assertThrows(() => Vec16.from([256]), RangeError, "value 256 is not an integer from 0 to 255");
    assertThrows(() => Vec16.from([0.5]), RangeError, "value 0.5");
    assertThrows(() => Vec16.from(["1"]), TypeError, 'value "1" is not a number');
    assertThrows(() => Vec16.from([...LANES, 0]), RangeError, "17 values are more than 16");
    assertThrows(() => Vec16.from(7), TypeError, "7 is not iterable");
    assertThrows(() => new Vec16(LANES), TypeError, "call Vec16.from");
    assertThrows(() => Vec16.random(0), RangeError, "bound 0");
    assertThrows(() => v.get(16), RangeError, "index 16");
    assertThrows(() => v.shift(17), RangeError, "distance 17");
    assertThrows(() => v.firstZero(17), RangeError, "bound 17");
    assertThrows(() => v.isPermutation(17), RangeError, "degree 17");
    assertThrows(() => v.removeDuplicates(-1), RangeError, "fill -1");
    assertThrows(() => v.sort().merge(v), RangeError, `${v} is not sorted`);
    assertThrows(() => v.shuffle(LANES), TypeError, "an array is not a Vec16");
    assertThrows(() => v.min(Perm16.identity()), TypeError, "a Perm16 is not a Vec16");
  });
});
