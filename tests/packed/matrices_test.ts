import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { it } from "@std/testing/bdd";
import { BMat16, BMat8, Perm, Perm16 } from "@schreier/core";
import { PRODUCTS, TRANSPOSES } from "../../bench/suites/bmat16_variants.ts";
import { seededPrng } from "../../src/common/random.ts";
import {
  describeOnEachStrategy,
  lexicographic,
  matrixProduct,
  randomEntries,
  sumOf,
  times,
  transposeOf,
} from "./support.ts";

const prng = seededPrng(3);
const samplesOf = (side, count) => times(count, (round) => randomEntries(side, round, prng));
const textOf = (entries) => entries.map((row) => row.map(Number).join("")).join("\n");
const assertEntries = (matrix, entries) => assertEquals(`${matrix}`, textOf(entries));

for (const [Type, side] of [[BMat8, 8], [BMat16, 16]]) {
  const samples = samplesOf(side, 30);

  describeOnEachStrategy(`${Type.name} as a matrix`, () => {
    it("gives the written-out results", () => {
      const a = Type.from([[1, 1, 0], [0, 0, 1], [0, 0, 0]]), b = Type.fromRows([4, 5, 2]);
      assertEquals(a.mul(b).toArray(3).map((row) => row.map(Number)), [[1, 0, 1], [0, 1, 0], [
        0,
        0,
        0,
      ]]);
      assertEquals(a.transpose().rows().slice(0, 4), [1, 1, 2, 0]);
      assertEquals(Type.identity(0).rows(), times(side, () => 0));
      assertEquals(Type.identity().rows(), times(side, (i) => 2 ** i));
      assert(Type.from([]).equals(Type.identity(0)));
      assert(Deno.inspect(a).startsWith(`${Type.name} [${"11".padEnd(side, "0")}, 001`));
    });

    it("meets the definitions", () => {
      samples.forEach((x, k) => {
        const y = samples.at(k - 6),
          a = Type.from(x),
          b = Type.from(y),
          left = a.clone(),
          right = b.clone();
        assertEquals(JSON.stringify(a), JSON.stringify(x));
        assertEquals(a.rows(), x.map((row) => sumOf(row.map((entry, j) => entry * 2 ** j))));
        assert(Type.fromRows(a.rows()).equals(a));
        for (const product of [a.mul(b), left.mulInto(b, left), a.mulInto(right, right)]) {
          assertEntries(product, matrixProduct(x, y));
        }
        assertEntries(a.mulTransposed(b), matrixProduct(x, transposeOf(y)));
        assertEntries(a.transpose(), transposeOf(x));
        assertEntries(a.or(b), x.map((row, i) => row.map((entry, j) => entry || y[i][j])));
        assertEquals(a.nonzeroRowCount(), x.filter((row) => row.includes(true)).length);
        assertEquals([a.compare(b), a.compare(a.clone())], [lexicographic(x.flat(), y.flat()), 0]);
        assertStrictEquals(a.swapInPlace(b).swapInPlace(a), a);
        assertEntries(a, y);
        assertEntries(b, x);
      });
    });

    it("gets and sets each entry alone", () => {
      const x = samples[3], a = Type.from(x), keys = new Set([a.key()]);
      x.forEach((row, i) =>
        row.forEach((entry, j) => {
          const flipped = a.clone().set(i, j, !entry);
          assertEquals([a.get(i, j), flipped.get(i, j)], [entry, !entry]);
          assertEquals([a.equals(flipped), a.compare(flipped)], [false, entry ? 1 : -1]);
          keys.add(flipped.key());
          assert(flipped.set(i, j, entry).equals(a));
        })
      );
      assertEquals(keys.size, side * side + 1);
    });

    it("draws every matrix of a dimension, and nothing outside it", () => {
      assertEquals(new Set(times(300, () => `${Type.random(2, { prng }).toArray(2)}`)).size, 16);
      for (let n = 0; n <= side; n++) {
        const union = times(30, () => Type.random(n, { prng })).reduce((a, b) => a.or(b));
        assertEquals(union.rows(), times(side, (i) => i < n ? 2 ** n - 1 : 0));
      }
    });

    it("names the cause of bad input, and changes nothing", () => {
      const a = Type.identity(2), alien = (Type === BMat8 ? BMat16 : BMat8).identity(2);
      const over = side + 1;
      assertThrows(() => Type.from([[1, 0], [1]]), RangeError, "rows 0 and 1 have lengths 2 and 1");
      assertThrows(() => Type.from(times(over, () => [0])), RangeError, `${over} rows are more`);
      assertThrows(() => Type.from([times(over, () => 0)]), RangeError, `${over} columns are more`);
      assertThrows(() => Type.from([[2]]), RangeError, "entry 2 is not a boolean, 0 or 1");
      assertThrows(() => Type.from(["01"]), TypeError, 'entry "0"');
      assertThrows(() => Type.from([1, 2]), TypeError, "1 is not iterable");
      assertThrows(() => Type.fromRows([2 ** side]), RangeError, `row ${2 ** side}`);
      assertThrows(() => Type.identity(over), RangeError, `dimension ${over}`);
      assertThrows(() => Type.random(1.5), RangeError, "dimension 1.5");
      assertThrows(() => a.get(side, 0), RangeError, `row ${side}`);
      assertThrows(() => a.set(0, -1, true), RangeError, "column -1");
      assertThrows(() => a.set(0, 0), TypeError, "entry undefined");
      assertThrows(() => a.toArray(1), RangeError, "dimension 1: entry (1, 1) is set");
      assertThrows(() => Type.from([[0, 1]]).toArray(1), RangeError, "entry (0, 1) is set");
      for (const method of ["mul", "mulTransposed", "or", "compare", "swapInPlace"]) {
        assertThrows(() => a[method](alien), TypeError, `is not a ${Type.name}`);
      }
      assertThrows(() => a.mulInto(a, alien), TypeError, `is not a ${Type.name}`);
      assertEquals([a.equals(alien), a.equals(Type.identity(2))], [false, true]);
    });
  });
}

describeOnEachStrategy("BMat8", () => {
  const samples = samplesOf(8, 60);
  const small = times(512, (bits) => BMat8.fromRows([bits & 7, bits >> 3 & 7, bits >> 6]));
  const all = [...small, ...samples.map((x) => BMat8.from(x)), BMat8.identity()];
  const spanOf = (rows) =>
    rows.reduce((span, row) => new Set([...span].flatMap((v) => [v, v | row])), new Set([0]));

  it("has entry (0, 0) as the top bit of its integer", () => {
    for (const x of samples) {
      const bits = BigInt(`0b${x.flat().map(Number).join("")}`);
      assertEquals(BMat8.from(x).toBigInt(), bits);
      assertEntries(BMat8.fromBigInt(bits), x);
    }
    assertEquals(BMat8.identity().toBigInt(), 0x8040201008040201n);
    assert(BMat8.fromBigInt(1).get(7, 7));
    assertThrows(() => BMat8.fromBigInt(2n ** 64n), RangeError, "is not from 0 to 2^64 - 1");
    assertThrows(() => BMat8.fromBigInt(-1), RangeError, "value -1");
    assertThrows(() => BMat8.fromBigInt(2 ** 63), RangeError, "not a safe integer");
  });

  it("knows the size and the basis of its row space", () => {
    for (const a of all) {
      const rows = [...new Set(a.rows())];
      const needed = rows.filter((row) => !spanOf(rows.filter((other) => other !== row)).has(row));
      const lines = `${BMat8.fromRows(needed)}`.split("\n").sort().reverse();
      assertEquals(a.rowSpaceSize(), spanOf(rows).size);
      assertEquals(`${a.rowSpaceBasis()}`, lines.join("\n"));
      assertEquals(`${a.transpose().columnSpaceBasis().transpose()}`, lines.join("\n"));
    }
  });

  it("compares row spaces", () => {
    all.forEach((a, k) => {
      for (const b of [all[k * 37 % all.length], all.at(k - 5).mul(a)]) {
        const span = spanOf(a.rows());
        assertEquals(b.rowSpaceIsSubsetOf(a), b.rows().every((row) => span.has(row)));
      }
    });
  });

  it("permutes rows and columns", () => {
    for (const x of samples) {
      const p = Perm16.random(8, { prng }), q = Perm.random(8, { prng }), back = [...p.inverse()];
      assertEntries(BMat8.from(x).permuteRows(p), x.map((_, i) => x[back[i]]));
      assertEntries(BMat8.from(x).permuteColumns(q), x.map((row) => q.scatter(row)));
      assert(BMat8.fromPerm(p).mul(BMat8.fromPerm(q)).toPerm().equals(p.mul(Perm16.from(q))));
    }
    assertThrows(() => BMat8.fromPerm([0, 2, 1], 2), RangeError, "dimension 2: point 2 is moved");
    assertThrows(() => BMat8.identity().permuteRows([0, 0]), RangeError, "image 0 stands twice");
  });

  it("recognises exactly the permutation matrices", () => {
    const expected = [0, 1, 2, 3].flatMap((n) =>
      times([1, 1, 2, 6][n], (rank) => BMat8.fromPerm(Perm.unrank(n, rank), n).key())
    );
    assertEquals(small.filter((a) => a.toPerm()).map((a) => a.key()).sort(), expected.sort());
  });
});

describeOnEachStrategy("BMat16", () => {
  const samples = samplesOf(16, 15);

  it("is made of four blocks", () => {
    for (const x of samples) {
      const blocks = [[0, 0], [0, 8], [8, 0], [8, 8]].map(([top, left]) =>
        BMat8.from(x.slice(top, top + 8).map((row) => row.slice(left, left + 8)))
      );
      assertEntries(BMat16.fromBlocks(...blocks), x);
      assertEquals(BMat16.from(x).blocks().map(String), blocks.map(String));
    }
    assertThrows(() => BMat16.fromBlocks(BMat8.identity()), TypeError, "undefined is not a BMat8");
  });

  it("multiplies and transposes alike in every way", () => {
    samples.forEach((x, k) => {
      const y = samples.at(k - 1), a = BMat16.from(x), b = BMat16.from(y);
      for (const product of Object.values(PRODUCTS)) {
        assertEntries(product(a, b), matrixProduct(x, y));
      }
      for (const transpose of Object.values(TRANSPOSES)) {
        assertEntries(transpose(a), transposeOf(x));
      }
    });
  });
});
