// A call of each public function and method that has limits, by its name and a remark.

import * as library from "@schreier/core";
import { Meter } from "../../src/common/meter.ts";
import { encodeGroup } from "../../src/group/saved/encode.ts";

const { cyclicGroup, Perm, Semigroup, Transf } = library;

const range = (n: number) => [...Array(n).keys()];

/** Goes through a lazy answer, which may be endless, for as long as its items are worth. */
function drain(items: Iterable<unknown>, count: number): void {
  for (const _ of items) if (--count === 0) return;
}

/** `group` has the limits too. `member` is one of its elements, and `twin` a group equal to it. */
export function groupCalls(group, twin, member, limits) {
  const n = group.degree, set = range(n >> 1).map((x) => 2 * x), last = n - 1;
  const colors = range(n).map((x) => x * x % 7), edges = range(n - 1).map((x) => [x, x + 1]);
  const word = range(50_000).map((i) => ({ generator: 0, inverse: i % 3 === 0 }));
  const methods = (...names: string[]) =>
    Object.fromEntries(names.map((name) => [`PermGroup.${name}`, () => group[name]()]));
  const withArguments = (names: string[], ...args) =>
    Object.fromEntries(names.map((name) => [`PermGroup.${name}`, () => group[name](...args)]));
  const functions = (names: string[], ...args) =>
    Object.fromEntries(names.map((name) => [name, () => library[name](group, ...args, limits)]));
  const cycle = cyclicGroup(n), pair = cyclicGroup(2);
  let action;
  const onPoints = () => action ??= library.action(group, [{ tuple: [1] }], limits);
  return {
    ...methods(
      "generators",
      "order",
      "proof",
      "base",
      "basicOrbitLengths",
      "orbits",
      "isTransitive",
    ),
    ...methods("transitivity", "isPrimitive", "blockSystems", "random", "isAbelian", "isSolvable"),
    ...methods("derivedSubgroup", "toJSON", "toString"),
    ...withArguments(["contains", "sift", "rank", "factor"], member),
    ...withArguments(["basicOrbit", "strongGenerators", "orbit", "schreierTree", "stabilizer"], 1),
    ...withArguments(["inBasicOrbit", "transversalElement", "inverseTransversalElement"], 0, 1),
    ...withArguments(
      ["isSubgroupOf", "equals", "isNormalIn", "intersection", "normalClosure"],
      twin,
    ),
    "PermGroup.unrank": () => group.unrank(group.order() * 2n / 3n),
    "PermGroup.evaluate": () => group.evaluate(word),
    "PermGroup.[Symbol.iterator]": () => drain(group, 3),
    "PermGroup.stabilizer of many points": () => group.stabilizer(set).order(),
    "PermGroup.stabilizer of a set": () => group.stabilizer({ set }),
    "PermGroup.stabilizer of a graph": () => group.stabilizer({ edges }),
    "PermGroup.transporter": () => group.transporter(set, set.toReversed()),
    "PermGroup.transporter of sets": () => group.transporter({ set: [0, 1] }, { set: [2, last] }),
    "PermGroup.normalClosure of an element": () => group.normalClosure([member]),
    "PermGroup.intersection with a cycle": () => group.intersection(cycle),
    ...functions([
      "center",
      "abelianInvariants",
      "isNilpotent",
      "derivedSeries",
      "lowerCentralSeries",
    ]),
    ...functions(["conjugacyClasses", "cycleIndex"]),
    ...functions(["canonicalImage", "minimalImage"], { colors }),
    ...functions(["centralizer", "normalizer", "cosetAction"], twin),
    ...functions(["sylowSubgroup", "countColorings"], 2),
    "sylowSubgroup for 3": () => library.sylowSubgroup(group, 3, limits),
    "sylowSubgroup for a large prime": () => library.sylowSubgroup(group, 9007199254740881, limits),
    "canonicalImage of a graph": () => library.canonicalImage(group, { edges }, limits),
    "centralizer of an element": () => library.centralizer(group, member, limits),
    "cosetAction on a stabiliser": () =>
      library.cosetAction(group, twin.stabilizer([0, 1]), limits),
    "cosetAction on the derived subgroup": () =>
      library.cosetAction(group, twin.derivedSubgroup(), limits),
    "countColorings with many colours": () => library.countColorings(group, 10n ** 100n, limits),
    "countColorings with a content": () =>
      library.countColorings(group, [n >> 1, n + 1 >> 1], limits),
    "distinctColorings": () => drain(library.distinctColorings(group, 2, limits), 3),
    "action": () => library.action(group, [{ set: [0, 1, last] }], limits),
    "action on objects": () => library.action(group, [0], { act: (x, g) => g.get(x), ...limits }),
    "Action.kernel": () => onPoints().kernel(),
    "Action.map": () => onPoints().map(member),
    "Action.preimage": () => onPoints().preimage(onPoints().image.random()),
    "saveGroup": () => library.saveGroup(group, limits),
    "directProduct": () => library.directProduct(group, pair),
    "wreathProduct": () => library.wreathProduct(group, pair),
  };
}

/** Some 100 KB that state a chain of 5,000 levels on 40,000 points, which would take gigabytes. */
function forgedChain() {
  const base = range(5000).map((i) => 2 * i), orbitLengths = base.map(() => 2);
  const elements = base.map((x) => ({ points: [x, x + 1], images: [x + 1, x] }));
  const contents = { degree: 40_000, order: 2n ** 5000n, prefix: [], labels: new Uint8Array(0) };
  const strongSet = { base, orbitLengths, elements };
  return encodeGroup(
    { ...contents, generators: elements.slice(0, 1), strongSet },
    new Meter("forge"),
  );
}

/** The calls that make a group, or ask of a semigroup. */
export function otherCalls(limits) {
  const n = 300_000, path = range(n - 1).map((x) => [x, x + 1]);
  const big = [Perm.identity(n).shift(1), Perm.fromCycles([[0, n - 1]])];
  const calls = {
    "groupOrder": () => library.groupOrder(big, limits),
    "loadGroup": () => library.loadGroup(forgedChain(), limits),
    "SchreierSims": () => {
      const group = new library.SchreierSims(library.permTraits(n), limits);
      for (const generator of big) group.addGenerator(generator);
      return group.size();
    },
    "automorphismGroup": () => library.automorphismGroup(n, { edges: [] }, limits),
    "automorphismGroup of a path": () => library.automorphismGroup(n, { edges: path }, limits),
    "automorphismGroup of many points": () => library.automorphismGroup(1e8, { set: [0] }, limits),
  };
  // All maps of 12 points are packed, and those of 20,000 are not.
  for (const degree of [12, 20_000]) {
    const points = range(degree), outsider = Transf.from(points.map(() => 0));
    const maps = [
      points.map((x) => (x + 1) % degree),
      points.with(0, 1).with(1, 0),
      points.with(0, 1),
    ]
      .map((images) => Transf.from(images));
    const questions = {
      size: [],
      contains: [outsider],
      indexOf: [outsider],
      get: [1e9],
      elements: [],
      [Symbol.iterator]: [],
      idempotents: [],
      factor: [outsider],
      evaluate: [range(200_000).map((i) => i % 2)],
      relations: [],
      relationCount: [],
      cayleyGraph: ["left"],
      greenClassCount: ["D"],
      greenClasses: ["H"],
      greenClassOf: ["R", outsider],
      cayleyDot: ["right"],
      eggBoxDot: [],
    };
    for (const name of Reflect.ownKeys(questions)) {
      calls[`Semigroup.${nameOf(name)} on ${degree} points`] = () => {
        const answer = new Semigroup(maps, limits)[name](...questions[name]);
        if (answer.next) drain(answer, Infinity);
      };
    }
  }
  return calls;
}

export const nameOf = (key: string | symbol) =>
  typeof key === "string" ? key : `[${key.description}]`;
