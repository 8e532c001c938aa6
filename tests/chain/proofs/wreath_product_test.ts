import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Perm, PermGroup } from "@schreier/core";
import { alternating as A, cyclic as C, wreath } from "../../../bench/groups/families.ts";
import { abelianize } from "../../../src/chain/abelian/quotient.ts";
import { denseGenerators } from "../../../src/chain/chain.ts";
import { chainInEnvelope } from "../../../src/chain/proofs/derived_subgroup.ts";
import { holdsLocalDerived, type Lead } from "../../../src/chain/proofs/isolation.ts";
import { holdsZeroSums } from "../../../src/chain/proofs/zero_sums.ts";
import { findEnvelope } from "../../../src/chain/recognition/envelope.ts";
import { byPowers } from "../../../src/chain/recognition/kernel_elements.ts";
import { seededPrng } from "../../../src/common/random.ts";
import { imagesOf } from "../../../src/perm/perm.ts";
import { plainChain } from "../../group/families.ts";
import {
  assertMembers,
  byStructure,
  cycle,
  newJob,
  pick,
  plainDerived,
  randomWord,
  range,
} from "./means.ts";
import { tiedWreath } from "./tied_wreaths.ts";
import { transitiveGroup } from "./twisted_towers.ts";

/** A group, a block of each orbit, and elements that keep the blocks and may not be members. */
interface Case {
  generators: Perm[];
  blocks: number[][];
  larger?: Perm[];
}

/** The images under `top` of a vector, whose entries are elements of a regular group. */
function code(top: readonly Perm[], entries: Perm[]): Case {
  const one = entries[0].pow(0), cells = range(top[0].degree);
  const vector = cells.map((cell) => entries[cell] ?? one).reduce((a, b) => a.directSum(b));
  return { generators: [...top.map((g) => g.withInner(one)), vector], blocks: [range(one.degree)] };
}

/** Checks each claim that the steps of the proof make of a group, and names the outcome. */
function assertClaims({ generators, blocks, larger = [] }: Case, seed: number): string {
  const name = `seed ${seed}`,
    job = newJob(),
    prng = seededPrng(seed),
    dense = generators.map(imagesOf);
  const plain = plainChain(generators), derived = plainDerived(generators);
  const envelope = findEnvelope(dense, blocks, job), { cells, classes, top } = envelope;
  const onCell = (cell: number, local: Perm) => {
    const images = imagesOf(generators[0].pow(0)).slice();
    cells.place(images, cell, cell, imagesOf(local));
    return Perm.from(images);
  };
  const locals = classes.map(({ local }) => denseGenerators(local, 0).map((x) => Perm.from(x)));
  const source = byPowers(dense, cells, prng, job);
  const isolated = classes.map((part, i) => {
    const own = plainDerived(locals[i]), goal = own.size();
    const isTrue = own.generators().every((x) => derived.contains(onCell(part.start, x)));
    assert(isTrue || !holdsLocalDerived(cells, part, goal, source.elements, [], job), name);
    return isTrue;
  });
  if (top && isolated.every(Boolean)) {
    const isTrue = classes.every(({ start, end }, i) =>
      range(end - start).every((k) =>
        locals[i].every((x) =>
          derived.contains(onCell(start, x).mul(onCell(start + k, x.inverse())))
        )
      )
    );
    assert(isTrue || !holdsZeroSums(envelope, source, job), name);
  }

  const results = [
    ...[() => 0.5, prng].map((prng) => byStructure(generators, prng, job)),
    ...[() => 0, () => 0.5, prng].map((prng) => chainInEnvelope(dense, envelope, prng, job)),
  ];
  const member = randomWord(generators, prng);
  const candidates = [
    member,
    member.swap(0, member.degree - 1),
    ...larger.map((g) => g.mul(member)),
  ];
  for (const { kind, chain: found } of results) {
    if (kind === "bounded") assert(dense.every((images) => found.contains(images)), name);
    if (kind !== "reduced") continue;
    assertEquals(found.order, plain.size(), name);
    assertMembers(found, plain, candidates, name);
    const quotient = abelianize(found, job);
    if (quotient) assertEquals(quotient.order * derived.size(), plain.size(), name);
  }
  return results.at(-1)!.kind;
}

describe("the proof of a wreath product", () => {
  it("claims, step by step, only what the plain algorithm confirms", () => {
    const outcomes = Object.groupBy(range(100), (seed) => assertClaims(tiedWreath(seed), seed));
    assert(outcomes.reduced!.length > 20 && outcomes.bounded!.length > 20);
  });

  it("does not take a smaller code for the zero sums", () => {
    const shifts = (q: number, ...steps: number[]) => steps.map((k) => Perm.identity(q).shift(k));
    const fourGroup = range(4).map((k) => Perm.from(range(4).map((x) => x ^ k)));
    const thrice = cycle(6, 0, 1, 2), halves = Perm.identity(6).shift(3);
    [
      // The entries do not differ.
      code(A(5).generators, shifts(2, 1, 1, 1, 1, 1)),
      code(A(5).generators, shifts(3, 1, 1, 1, 1, 1)),
      // They do, but the cells are too few, or the top group lacks a short or a long cycle.
      code(C(3).generators, shifts(3, 1, 2)),
      code(A(4).generators, fourGroup),
      code(C(7).generators, shifts(2, 1, 1, 0, 1)),
      code([thrice, thrice.inverse(), halves], shifts(2, 1, 1, 1)),
    ].forEach(assertClaims);
  });

  it("claims no kernel that the group lacks", () => {
    for (const seed of range(80)) {
      const prng = seededPrng(seed), generators = transitiveGroup(prng);
      const group = new PermGroup(generators),
        systems = group.isTransitive() ? group.blockSystems() : [];
      if (systems.length > 0) assertClaims({ generators, blocks: [pick(systems, prng)[0]] }, seed);
    }
  });

  it("uses Burnside's theorem for no group with a second prime", () => {
    // A 2-group, and beside it the diagonal of A4 wr C2, which covers the abelian quotient.
    const two = wreath(wreath(C(4), C(2)), C(2)).generators, swap = cycle(2, 0, 1);
    const diagonal = A(4).generators.map((g) => g.directSum(g)).concat(
      swap.withInner(Perm.identity(4)),
    );
    const generators = two.map((g) => g.extend(24))
      .concat(diagonal.map((g) => Perm.identity(16).directSum(g)));
    assertClaims({ generators, blocks: [range(8), [16, 17, 18, 19]] }, 0);
  });

  it("gives no chain where an abelian quotient is too large to list", () => {
    // The diagonal of L wr C2, where L is abelian with 2^9 elements.
    const local = range(9).map((i) => cycle(18, 2 * i, 2 * i + 1));
    const generators = local.map((g) => g.directSum(g)).concat(Perm.identity(36).shift(18));
    const job = newJob(), dense = generators.map(imagesOf);
    const found = chainInEnvelope(dense, findEnvelope(dense, [range(18)], job), seededPrng(1), job);
    assertEquals([found.kind, found.chain.order % 1024n], ["bounded", 0n]);
  });

  it("leaves leads that keep the ties, and follows them to no false claim", () => {
    // 400 copies of A5. The last 100 move in pairs, alike but for the names of their points.
    const prng = seededPrng(1), count = 400, free = 300, names = cycle(5, 0, 3).swap(1, 2);
    const A5 = range(120).map((rank) => Perm.unrank(5, rank)).filter((g) =>
      g.inversions() % 2 === 0
    );
    const dense = range(6).map(() => {
      const parts = range(count).map(() => pick(A5, prng));
      for (let cell = free; cell < count; cell += 2) parts[cell + 1] = parts[cell].conjugate(names);
      return imagesOf(Perm.from(parts.flatMap((g, cell) => [...g].map((i) => 5 * cell + i))));
    });
    const job = newJob(), blocks = range(count).map((cell) => range(5).map((i) => 5 * cell + i));
    const { cells, classes } = findEnvelope(dense, blocks, job), leads: Lead[] = [];
    const { elements } = byPowers(dense, cells, prng, job);
    const holds = (cell: number) =>
      holdsLocalDerived(cells, classes[cell], 60n, elements, leads, job);
    assert(!range(count).slice(free).some(holds));
    assert(leads.length > 0);
    for (const lead of new Set(Object.values(leads))) {
      const part = (cell: number) =>
        Perm.from(
          lead.cells.includes(cell) ? lead.element.slice(5 * cell, 5 * cell + 5) : range(5),
        );
      for (let cell = free; cell < count; cell += 2) {
        assertEquals(part(cell + 1), part(cell).conjugate(names));
      }
    }
  });
});
