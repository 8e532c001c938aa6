import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Perm } from "@schreier/core";
import { abelianize } from "../../../src/chain/abelian/quotient.ts";
import { denseGenerators } from "../../../src/chain/chain.ts";
import { chainInEnvelope } from "../../../src/chain/proofs/derived_subgroup.ts";
import { holdsLocalDerived, type Lead } from "../../../src/chain/proofs/isolation.ts";
import { holdsZeroSums, orderByRelators } from "../../../src/chain/proofs/zero_sums.ts";
import { findEnvelope } from "../../../src/chain/recognition/envelope.ts";
import { byLifts, byPowers } from "../../../src/chain/recognition/kernel_elements.ts";
import { recognize } from "../../../src/chain/recognition/recognize.ts";
import { seededPrng } from "../../../src/common/random.ts";
import { imagesOf } from "../../../src/perm/perm.ts";
import { plainChain } from "../../group/families.ts";
import { assertMembers, cycle, newJob, pick, plainDerived, randomWord, range } from "./means.ts";
import { tiedWreath } from "./tied_wreaths.ts";

/** The later seeds give rare groups, in which one check alone prevents a wrong answer. */
const SEEDS = [...range(150)];

/** Checks each claim that the steps of the proof make of a group, and names the outcome. */
function assertClaims(seed: number): string {
  const { generators, blocks, larger } = tiedWreath(seed), name = `seed ${seed}`;
  const job = newJob(), prng = seededPrng(seed), dense = generators.map(imagesOf);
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
    assertEquals(
      orderByRelators(envelope, byLifts(dense, cells, top, prng, job)!, job),
      plain.size(),
      name,
    );
  }

  const results = [
    recognize(dense, prng, job),
    ...[() => 0, () => 0.5, prng].map((prng) => chainInEnvelope(dense, envelope, prng, job)),
  ];
  const member = randomWord(generators, prng);
  const candidates = [
    member,
    member.swap(0, member.degree - 1),
    ...larger.map((g) => g.mul(member)),
  ];
  for (const found of results) {
    if (typeof found === "bigint") assertEquals(found % plain.size(), 0n, name);
    if (typeof found !== "object") continue;
    assertEquals(found.order, plain.size(), name);
    assertMembers(found, plain, candidates, name);
    const quotient = abelianize(found, job);
    if (quotient) assertEquals(quotient.order * derived.size(), plain.size(), name);
  }
  return typeof results.at(-1);
}

describe("the proof of a wreath product", () => {
  it("claims, step by step, only what the plain algorithm confirms", () => {
    const outcomes = Object.groupBy(SEEDS, assertClaims);
    assert(outcomes.object!.length > 30 && outcomes.bigint!.length > 30);
  });

  it("leaves leads that are members, and follows them to no false claim", () => {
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
