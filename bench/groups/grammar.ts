// Groups drawn from a grammar, so that nobody chose them. Each rule is given the most points that
// it may take, and gives up if it cannot keep to them.

import { type Prng, randomBelow, seededPrng } from "../../src/common/random.ts";
import { mathieuGroup, PermGroup, wreathProduct } from "../../src/group/mod.ts";
import { Perm } from "../../src/perm/mod.ts";
import { alternating, cyclic, disguise, grid, symmetric } from "./families.ts";
import { affine, onOrbit, projectiveLine } from "./literature.ts";

/** Generators of one degree, and how they were made. */
export interface Drawn {
  readonly recipe: string;
  readonly generators: readonly Perm[];
  /** The order, where the rule has a formula for it and those of its arguments are known. */
  readonly formula?: () => bigint | undefined;
}

/** Up to this degree the deterministic algorithm, which reduces nothing, is quick. */
const MAX_PLAIN_DEGREE = 64;

/** The order of a drawn group, where it is known without the reductions that are being measured. */
export function knownOrder(group: Drawn): bigint | undefined {
  if (degreeOf(group) > MAX_PLAIN_DEGREE) return group.formula?.();
  return new PermGroup(group.generators, { algorithm: "deterministic" }).order();
}

const fromOrders = (a: Drawn, b: Drawn, formula: (a: bigint, b: bigint) => bigint) => () => {
  const first = knownOrder(a), second = first && knownOrder(b);
  return second && formula(first, second);
};

type Rule = (most: number, depth: number, prng: Prng) => Drawn | undefined;

const pick = <T>(items: readonly T[], prng: Prng): T => items[randomBelow(items.length, prng)];
const between = (least: number, most: number, prng: Prng) =>
  least + randomBelow(most - least + 1, prng);
const degreeOf = ({ generators }: Drawn) => generators[0].degree;
const unknownOrder = ({ generators }: Drawn) => ({ generators, order: 0n });

function atom(most: number, prng: Prng): Drawn {
  for (;;) {
    const n = between(2, Math.min(most, pick([4, 6, 8, 12, 24], prng)), prng);
    const p = pick([5, 7, 11, 13, 17, 19, 23], prng), m = pick([11, 12, 22, 23, 24] as const, prng);
    const [d, q] = pick([[2, 2], [3, 2], [4, 2], [2, 3], [3, 3], [2, 4], [2, 5]], prng);
    const turn = cyclic(n).generators[0], flip = Perm.from(turn.toArray().reverse());
    const [recipe, make] = pick<[string, () => readonly Perm[]]>([
      [`S${n}`, () => symmetric(n).generators],
      [`S${n}`, () => symmetric(n).generators],
      [`A${n + 1}`, () => alternating(n + 1).generators],
      [`C${n}`, () => [turn]],
      [`D${n}`, () => [turn, flip]],
      [`PSL(2,${p})`, () => projectiveLine(p)],
      pick(
        [[`ASL(${d},${q})`, () => affine(d, q)], [`M${m}`, () => mathieuGroup(m).generators()]],
        prng,
      ),
    ], prng);
    const generators = make();
    if (generators[0].degree <= most) return { recipe, generators };
  }
}

/** Two groups whose degrees multiply to at most `most`. */
function twoSides(most: number, depth: number, prng: Prng): [Drawn, Drawn] {
  const first = draw(Math.max(2, Math.floor((most / 2) ** (0.25 + 0.6 * prng()))), depth, prng);
  const second = draw(Math.max(2, Math.floor(most / degreeOf(first))), depth, prng);
  return prng() < 0.5 ? [first, second] : [second, first];
}

/** Products of the generators, long enough to be nearly random. */
function randomElements({ generators }: Drawn, count: number, prng: Prng): Perm[] {
  const slots = [...generators, ...generators];
  let product = slots[0];
  return Array.from({ length: count }, () => {
    for (let step = 0; step < 20 + 4 * slots.length; step++) {
      const i = randomBelow(slots.length, prng), j = between(1, slots.length - 1, prng);
      product = product.mul(slots[i] = slots[i].mul(slots[(i + j) % slots.length]));
    }
    return product;
  });
}

/** The action on all the sets or tuples of two points, or on the orbit of one of up to four. */
function onLists(group: Drawn, most: number, prng: Prng): Drawn | undefined {
  const n = degreeOf(group), k = Math.min(n - 1, pick([2, 2, 2, 3, 3, 4], prng));
  const areSets = prng() < 0.6, isWhole = k === 2 && prng() < 0.4;
  if (k < 2) return undefined;
  const tidy = (list: number[]) => areSets ? list.sort((a, b) => a - b) : list;
  const starts = isWhole
    ? Array.from({ length: n * n }, (_, i) => [i % n, Math.floor(i / n)]).filter(([a, b]) =>
      a !== b
    )
    : [Perm.random(n, { prng }).toArray().slice(0, k)];
  const moves = group.generators.map((g) => (list: number[]) => tidy(list.map((x) => g.get(x))));
  const generators = onOrbit(starts.map(tidy), moves, most);
  const recipe = `${isWhole ? "all " : ""}${k}-${areSets ? "sets" : "tuples"}(${group.recipe})`;
  return generators && { recipe, generators };
}

/** A group whose sets or tuples may fit. */
const forLists = (most: number, depth: number, prng: Prng) =>
  draw(Math.max(3, Math.floor(pick([1, 1.4, 3], prng) * Math.sqrt(most))), depth, prng);

const sideBySide = (a: readonly Perm[], b: readonly Perm[]) => a.map((g, i) => g.directSum(b[i]));

const RULES: Record<string, Rule> = {
  wreath(most, depth, prng) {
    const [local, top] = twoSides(most, depth, prng);
    const group = wreathProduct(new PermGroup(local.generators), new PermGroup(top.generators));
    const formula = fromOrders(local, top, (a, b) => a ** BigInt(degreeOf(top)) * b);
    return {
      recipe: `wreath(${local.recipe}, ${top.recipe})`,
      generators: group.generators(),
      formula,
    };
  },
  grid(most, depth, prng) {
    const [a, b] = twoSides(most, depth, prng);
    const { generators } = grid(unknownOrder(a), unknownOrder(b));
    return {
      recipe: `grid(${a.recipe}, ${b.recipe})`,
      generators,
      formula: fromOrders(a, b, (a, b) => a * b),
    };
  },
  lists: (most, depth, prng) => onLists(forLists(most, depth, prng), most, prng),
  tied(most, depth, prng) {
    const group = forLists(most, depth, prng), lists = onLists(group, most, prng);
    const generators = lists && sideBySide(group.generators, lists.generators);
    return generators &&
      { recipe: `tied(${lists!.recipe})`, generators, formula: () => knownOrder(group) };
  },
  subdirect(most, depth, prng) {
    const a = draw(Math.max(2, most >> 1), depth, prng), count = between(2, 4, prng);
    const b = prng() < 0.3 ? a : draw(Math.max(2, most - degreeOf(a)), depth, prng);
    const generators = sideBySide(randomElements(a, count, prng), randomElements(b, count, prng));
    return { recipe: `subdirect(${a.recipe}, ${b.recipe})`, generators };
  },
  subgroup(most, depth, prng) {
    const group = draw(most, depth, prng);
    const generators = randomElements(group, between(2, 3, prng), prng)
      .map((g) => g.pow(pick([1, 1, 1, 2, 3, 4, 6], prng)));
    return { recipe: `subgroup(${group.recipe})`, generators };
  },
};

/** How often each rule is taken. */
const CHOICES = ["wreath", "wreath", "wreath", "grid", "lists", "tied", "subdirect", "subgroup"];
const MAX_GENERATORS = 40;

/** A group on at most `most` points, which is two or more, by at most `depth` nested rules. */
function draw(most: number, depth: number, prng: Prng): Drawn {
  for (let tries = 0; depth > 0 && most >= 4 && tries < 4 && prng() * most > 6; tries++) {
    const group = RULES[pick(CHOICES, prng)](most, between(0, depth - 1, prng), prng);
    if (group && degreeOf(group) <= most && group.generators.length <= MAX_GENERATORS) {
      if (group.generators.some((g) => !g.isIdentity())) return group;
    }
  }
  return atom(most, prng);
}

/** The group of a seed, on `least` to `most` shuffled points. Half have their generators mixed. */
export function drawGroup(seed: number, least: number = 100, most: number = 2500): Drawn {
  const prng = seededPrng(Math.imul(seed, 0x2c1b3c6d));
  const rule = RULES[pick(CHOICES, prng)];
  for (;;) {
    const group = rule(Math.ceil(least * (most / least) ** Math.sqrt(prng())), 3, prng);
    if (group === undefined || degreeOf(group) < least || degreeOf(group) > most) continue;
    const { generators } = disguise(unknownOrder(group), pick([0, 4], prng), prng);
    return { ...group, generators };
  }
}
