import { show } from "../../common/checks.ts";
import { RELEASE } from "./release.ts";
import { CHAIN_TEXT, WASM_OFFSET } from "./wasm_bytes.ts";

const PAGE_BYTES = 0x10000;

/** The exports that every user of an instance has. */
export interface WasmExports {
  readonly memory: WebAssembly.Memory;
}

/** The kernels of groups. Those of other kinds are embedded apart, so that a bundler can drop them. */
export const chainModule: WebAssembly.Module | undefined = compileEmbedded(CHAIN_TEXT);

/** The caller's kernels.wasm, which has all kinds. */
let supplied: WebAssembly.Module | undefined;

/**
 * An engine collects all garbage, several times over, before it refuses a memory. So after a refusal
 * it is not asked for the next few, and for twice as many each time that it refuses again.
 */
let pause = 0, nextPause = 1;
const MAX_PAUSE = 256;

/** To be called while a module loads, because workerd allows that and refuses it inside a request. */
export function compileEmbedded(text: string): WebAssembly.Module | undefined {
  try {
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i) - WASM_OFFSET;
    return new WebAssembly.Module(bytes);
  } catch {
    // WebAssembly is missing, lacks these instructions or is forbidden here: other kernels serve.
    return undefined;
  }
}

/** Whether {@linkcode instantiate} can be called. */
export function hasModule(): boolean {
  return (supplied ?? chainModule) !== undefined;
}

/**
 * Uses the caller's compiled copy of kernels.wasm from now on, unless the platform refuses it a
 * memory, and says which. Throws for anything else.
 */
export function setModule(module: WebAssembly.Module): boolean {
  const problem = `Cannot use a WebAssembly module: ${show(module)} is not`;
  let release: unknown;
  try {
    // Not instanceof: a platform may compile the module in another realm.
    release = (new WebAssembly.Instance(module).exports.RELEASE as WebAssembly.Global)?.value;
  } catch (cause) {
    if (cause instanceof RangeError) return false;
    throw new TypeError(`${problem} a compiled kernels.wasm that can run here`, { cause });
  }
  if (release !== RELEASE) throw new TypeError(`${problem} this release's kernels.wasm`);
  supplied = module;
  return true;
}

/**
 * A new instance with its own memory of at least `bytes`, which is collected when the exports are
 * dropped. Undefined if the platform refuses: each memory reserves gigabytes of addresses.
 */
export function instantiate<Exports extends WasmExports>(
  embedded: WebAssembly.Module | undefined,
  bytes: number = 0,
): Exports | undefined {
  if (pause-- > 0) return undefined;
  try {
    const wasm = new WebAssembly.Instance(supplied ?? embedded!).exports as unknown as Exports;
    if (growMemory(wasm.memory, bytes)) {
      nextPause = 1;
      return wasm;
    }
  } catch (error) {
    // Engines differ in what they throw for want of memory, but these two mean a wrong module.
    if (error instanceof TypeError || error instanceof WebAssembly.LinkError) throw error;
  }
  pause = nextPause;
  nextPause = Math.min(2 * nextPause, MAX_PAUSE);
}

/** Grows `memory` to at least `bytes`, which detaches its earlier buffer. False if it cannot. */
export function growMemory(memory: WebAssembly.Memory, bytes: number): boolean {
  const missing = bytes - memory.buffer.byteLength;
  try {
    if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
    return true;
  } catch {
    return false;
  }
}
