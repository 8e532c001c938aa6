import { POINT, TOP } from "../../kernels/chain_kernels.ts";
import { SmallChain, smallChainBytes } from "../../kernels/small_chain.ts";
import type { Tower } from "./tower.ts";

/** Makes an empty tower the complete chain of `perms`, on a base that starts with `prefix`. */
export function completeInKernel(
  tower: Tower,
  perms: readonly number[],
  prefix: readonly number[],
): void {
  const { space } = tower, start = space.allocate(smallChainBytes(space.degree, space.stride));
  const { words } = space, chain = new SmallChain(space.kernels, space.identity);
  words[TOP] = start;
  for (const point of prefix) chain.addLevel(point);
  for (const perm of perms) chain.extend(perm, space.scratch);
  space.top = words[TOP];
  for (const record of chain.records) tower.addLevel(words[(record >> 2) + POINT], record);
  space.meter.work(space.degree * (perms.length + chain.work));
}
