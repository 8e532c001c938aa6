import { show } from "../common/checks.ts";
import type { Kernels, Strategy } from "./kernels.ts";
import { referenceKernels } from "./reference/mod.ts";
import { simdKernels } from "./simd/mod.ts";
import { hasModule, setModule } from "./simd/module.ts";
import { swarKernels } from "./swar/mod.ts";

/** The kernels of the current strategy. */
export let active: Kernels = hasModule() ? simdKernels : swarKernels;

/** The kernels of a strategy. Throws if it is unknown or cannot run here. */
export function kernelsOf(strategy: Strategy): Kernels {
  if (strategy === "reference") return referenceKernels;
  if (strategy === "swar") return swarKernels;
  if (strategy !== "simd") {
    throw new RangeError(
      `Cannot use strategy ${show(strategy)}: it is not reference, swar or simd`,
    );
  }
  if (hasModule()) return simdKernels;
  throw new RangeError(
    'Cannot use strategy "simd": WebAssembly SIMD is missing or refused here; see useWasmModule',
  );
}

/** The strategies that can run here: `"reference"`, `"swar"` and, if it compiled, `"simd"`. */
export function availableStrategies(): Strategy[] {
  return hasModule() ? ["reference", "swar", "simd"] : ["reference", "swar"];
}

/** The current strategy: `"simd"` wherever it compiles and otherwise `"swar"`, until it is set. */
export function getStrategy(): Strategy {
  return active.strategy;
}

/**
 * Chooses the strategy of later operations and of groups made later. Results do not depend on it.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { getStrategy, setStrategy } from "@schreier/core";
 *
 * const before = getStrategy();
 * setStrategy("swar");
 * assertEquals(getStrategy(), "swar");
 * setStrategy(before);
 * ```
 *
 * @throws {RangeError} If the strategy is unknown or cannot run here.
 */
export function setStrategy(strategy: Strategy): void {
  active = kernelsOf(strategy);
}

/**
 * Supplies the package's `kernels.wasm`, compiled, on a platform that refuses to compile bytes, and
 * makes `"simd"` the current strategy. Nothing changes if the platform refuses it a memory too.
 *
 * @throws {TypeError} If `module` is not this release's `kernels.wasm`.
 */
export function useWasmModule(module: WebAssembly.Module): void {
  if (setModule(module)) active = simdKernels;
}
