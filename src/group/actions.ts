// The action of a group on the orbits of structures, of the user's own objects, or on cosets.

import type { Job } from "../chain/chain.ts";
import { fitImages, toDense } from "../chain/moves.ts";
import { checkFunction, show } from "../common/checks.ts";
import type { Limits } from "../common/meter.ts";
import { checkedOptions } from "../common/options.ts";
import { identityPoints, type PointArray } from "../common/points.ts";
import { randomBelow, seededPrng } from "../common/random.ts";
import { isIterable } from "../common/sequences.ts";
import { firstRepeat, multiply } from "../perm/images.ts";
import { adoptImages, checkedImagesOf, type Perm } from "../perm/perm.ts";
import { homomorphismTo } from "../search/actions/atoms.ts";
import { listCosets } from "../search/actions/cosets.ts";
import { Domain, type Mover } from "../search/actions/domain.ts";
import { shapeMover } from "../search/actions/shapes.ts";
import { checkedShape } from "../search/check_structure.ts";
import { moveShape, type Shape, toSorted } from "../search/shape.ts";
import type { Sorted, Structure } from "../search/structure.ts";
import type { Core } from "./core.ts";
import { builtOn, generatorImages } from "./core_helpers.ts";
import { coreOf, type PermGroup, subgroupOf } from "./perm_group.ts";

/** A group acting on a list of things. Its methods run under the limits that it was made with. */
export interface Action<Item> {
  /** What is acted on: point `i` of the image is `domain[i]`. */
  readonly domain: readonly Item[];
  /** The group of all images. Its generators are those of the group's generators, in order. */
  readonly image: PermGroup;
  /** The members that fix the whole domain. */
  kernel(): PermGroup;
  /** What a member does to the domain. Throws `RangeError` for any other permutation. */
  map(element: Perm): Perm;
  /** A member that is mapped to a member of the image. Throws `RangeError` for any other. */
  preimage(element: Perm): Perm;
}

/** How a group acts on the user's own objects. */
export interface ActionOptions<Item> extends Limits {
  /** The image of an item, which it must not change. `act(act(x, a), b)` is `act(x, a.mul(b))`. */
  readonly act: (item: Item, element: Perm) => Item;
  /** Equal, as the keys of a `Map` are, just for equal items. Default: the item itself. */
  readonly key?: (item: Item) => unknown;
}

/** How many products of generators test that a function is an action. */
const TEST_STEPS = 64;

/**
 * The action on the orbits of the user's own objects, which `options.act` moves.
 *
 * @throws {RangeError} If `act` is seen not to be an action.
 * @throws {LimitError} Past a limit.
 */
export function action<Item>(
  group: PermGroup,
  seeds: Iterable<Item>,
  options: ActionOptions<Item>,
): Action<Item>;
/**
 * The action on the orbits of some structures. The domain starts with the distinct seeds, in order.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { action, dihedralGroup } from "@schreier/core";
 *
 * const diagonals = action(dihedralGroup(4), [{ set: [0, 2] }]);
 * assertEquals(diagonals.domain, [{ set: [0, 2] }, { set: [1, 3] }]);
 * assertEquals([diagonals.image.order(), diagonals.kernel().order()], [2n, 4n]);
 * ```
 *
 * @throws {LimitError} Past a limit. An orbit that cannot fit is refused before it is listed.
 */
export function action<S extends Structure>(
  group: PermGroup,
  seeds: Iterable<S>,
  limits?: Limits,
): Action<Sorted<S>>;
export function action(
  group: PermGroup,
  seeds: Iterable<unknown>,
  options: Partial<ActionOptions<unknown>> = {},
): Action<unknown> {
  const task = "make an action", core = coreOf(group, task);
  const { act, key } = checkedOptions(options, task, ["act", "key"]);
  if (!isIterable(seeds)) {
    throw new TypeError(`Cannot ${task}: ${show(seeds)} is not a list of seeds`);
  }
  function* shapes(): Generator<Shape> {
    for (const seed of seeds) yield checkedShape(seed as Structure, core.degree, task);
  }
  return core.ask(task, options, (job) => {
    const generators = generatorImages(core, job), identity = identityPoints(core.degree);
    if (act === undefined && key === undefined) {
      const domain = new Domain(
        shapes(),
        generators,
        shapeMover(() => core.built(job), job),
        job.meter,
      );
      const copies = domain.items.map((shape) => toSorted(moveShape(shape, identity)));
      return actionOn(core, domain, copies, job, options);
    }
    job.trust("act");
    const mover = ownMover(act!, key, task);
    const domain = new Domain(ownSeeds(seeds, mover, identity, task), generators, mover, job.meter);
    checkAction(domain, generators, core.degree, task);
    return actionOn(core, domain, domain.items.slice(), job, options);
  });
}

/**
 * The action on the right cosets of a subgroup, by multiplication on the right. The domain has a
 * representative of each coset, and starts with the identity.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { cosetAction, dihedralGroup, symmetricGroup } from "@schreier/core";
 *
 * const cosets = cosetAction(symmetricGroup(4), dihedralGroup(4));
 * assertEquals([cosets.domain.length, cosets.kernel().order()], [3, 4n]);
 * ```
 *
 * @throws {RangeError} If `subgroup` does not lie in `group`.
 * @throws {LimitError} Past a limit. Too many cosets are refused before any is listed.
 */
export function cosetAction(group: PermGroup, subgroup: PermGroup, limits?: Limits): Action<Perm> {
  const task = "act on cosets", core = coreOf(group, task), other = coreOf(subgroup, task);
  return core.ask(task, limits, (job) => {
    const chain = core.built(job), { degree } = core;
    for (const element of other.generatorsFor(job)) {
      job.meter.work(4 * degree);
      const images = fitImages(toDense(element, other.degree), degree);
      if (images && chain.contains(images)) continue;
      throw new RangeError(`Cannot ${task}: the second group is not a subgroup of the first`);
    }
    const domain = listCosets(chain, generatorImages(core, job), builtOn(other, degree, job), job);
    return actionOn(core, domain, domain.items.map((x) => adoptImages(x.slice())), job, limits);
  });
}

function actionOn<Item, Shown>(
  core: Core,
  domain: Domain<Item>,
  shown: Shown[],
  job: Job,
  { maxWork, maxBytes, onProgress }: Limits = {},
): Action<Shown> {
  const limits = { maxWork, maxBytes, onProgress }, chain = core.built(job), count = shown.length;
  const map = homomorphismTo(domain, chain, generatorImages(core, job), job);
  const order = chain.order / map.kernelOrder;
  const { premise } = job;
  const ask = <T>(task: string, answer: (job: Job) => T): T =>
    core.ask(task, limits, (job) => {
      if (premise) job.trust(premise);
      return answer(job);
    });
  let kernel: PermGroup | undefined;
  return {
    domain: shown,
    image: subgroupOf(core, { generators: domain.actions, order }, job, count),
    kernel: () =>
      kernel ??= ask(
        "find a kernel",
        (job) =>
          subgroupOf(core, { generators: map.kernelGenerators(), order: map.kernelOrder }, job),
      ),
    map(element) {
      const task = "map an element",
        member = fitImages(checkedImagesOf(element, task), core.degree);
      if (member === undefined || !chain.contains(member)) {
        throw new RangeError(`Cannot ${task}: the permutation is not a member of the group`);
      }
      const images = ask(task, ({ meter }) => domain.actionOf(member, meter));
      if (images === undefined) throw notAnAction(task, "a member does not permute the domain");
      return adoptImages(images);
    },
    preimage(element) {
      const task = "find a preimage", images = fitImages(checkedImagesOf(element, task), count);
      return ask(task, (job) => {
        const member = images && map.preimage(images, job);
        const again = member && chain.contains(member) && domain.actionOf(member, job.meter);
        if (again && again.every((image, i) => image === images[i])) return adoptImages(member);
        throw new RangeError(`Cannot ${task}: the permutation is not a member of the image`);
      });
    },
  };
}

function ownMover<Item>(
  act: ActionOptions<Item>["act"],
  key: ActionOptions<Item>["key"] = (item) => item,
  task: string,
): Mover<Item> {
  checkFunction(act, task, "act");
  checkFunction(key, task, "key");
  // The user gets copies, which cannot corrupt the group.
  const copies = new WeakMap<PointArray, Perm>();
  return {
    act(item, images) {
      if (!copies.has(images)) copies.set(images, adoptImages(images.slice()));
      const image = act(item, copies.get(images)!);
      if (image === undefined) throw new TypeError(`Cannot ${task}: act returned undefined`);
      return image;
    },
    key,
    size: () => 8,
  };
}

/** The seeds. Throws for one that the identity moves, whose orbit might never end. */
function* ownSeeds<Item>(
  seeds: Iterable<Item>,
  { act, key }: Mover<Item>,
  identity: PointArray,
  task: string,
): Generator<Item> {
  for (const seed of seeds) {
    if (new Set([key(seed), key(act(seed, identity))]).size === 1) yield seed;
    else throw notAnAction(task, "the identity changes a seed; objects need a key to compare them");
  }
}

/** Throws unless generators permute the domain, and some products act as their factors in turn. */
function checkAction<Item>(
  domain: Domain<Item>,
  generators: readonly PointArray[],
  degree: number,
  task: string,
): void {
  const { actions, items } = domain, prng = seededPrng(7);
  const merging = actions.findIndex((action) => firstRepeat(action) >= 0);
  if (merging >= 0) throw notAnAction(task, `generator ${merging} takes two items to one`);
  if (items.length === 0 || generators.length === 0) return;
  const starts = [0, 1, 2, 3].map(() => randomBelow(items.length, prng));
  let product = identityPoints(degree), places = starts;
  for (let step = 0; step < TEST_STEPS; step++) {
    const label = randomBelow(generators.length, prng);
    product = multiply(product, generators[label], task);
    places = places.map((place) => actions[label][place]);
    if (starts.every((start, i) => domain.placeAfter(start, product) === places[i])) continue;
    throw notAnAction(task, "act(act(x, a), b) differs from act(x, a.mul(b))");
  }
}

function notAnAction(task: string, cause: string): RangeError {
  return new RangeError(`Cannot ${task}: act is not an action, for ${cause}`);
}
