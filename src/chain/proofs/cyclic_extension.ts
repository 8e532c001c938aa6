// Let J have a complete chain, and let g normalise it. Then ⟨J, g⟩ has index at most r over J if
// g^r lies in J. If the orbit of b is r times as long under it, the two have the same stabiliser of
// b.

import { divideOnBase, type Level } from "../table/level.ts";
import type { Tower } from "../table/tower.ts";
import { Checker, type Step } from "./checker.ts";

/**
 * The step from J to `next`, whose last generator is g, if the images of the base show that g may
 * normalise J. `levels` are those of J, and `size` is the length of its orbit of b.
 */
export function cyclicExtension(
  tower: Tower,
  levels: readonly Level[],
  size: number,
  next: Level,
): Step | undefined {
  const { space } = tower, g = next.generators.at(-1)!, index = next.size / size;
  // Should the chain be incomplete, a check must still leave an element that fixes b.
  let point = next.point;
  for (let i = 0; i < index; i++) point = space.image(g, point);
  space.meter.work(index);
  if (!Number.isInteger(index)) return undefined;
  if (size === 1 ? point !== next.point : levels[0].step(point) === 0) return undefined;
  const conjugates = (levels[0]?.generators ?? []).map((perm) => [space.inverse(g), perm, g]);
  const mayBeMember = (conjugate: number[]) => {
    const word = conjugate.slice();
    return divideOnBase(levels, word) && space.imageUnder(word, next.point) === next.point;
  };
  if (!conjugates.every(mayBeMember)) return undefined;

  function run(): boolean {
    const checker = new Checker(tower, levels[0]);
    const power = space.power(g, BigInt(index), space.allocatePerm());
    return [...conjugates, [power]].every((word) => checker.passes(word));
  }
  return { name: "cyclic-extension", top: next, cost: conjugates.length + 2, run };
}
