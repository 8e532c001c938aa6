import { show } from "../../common/checks.ts";
import type { Binary } from "../packed_kernels.ts";
import { RELEASE } from "./release.ts";
import { RELAXED_TEXT, WASM_OFFSET, WASM_TEXT } from "./wasm_bytes.ts";

const PAGE_BYTES = 0x10000;

/** The exports that every user of an instance has. */
export interface WasmExports {
  readonly memory: WebAssembly.Memory;
}

// Compiled while this module loads, because workerd allows that and refuses it inside a request.
let compiled: WebAssembly.Module | undefined = compileEmbedded(WASM_TEXT);
const relaxed = compiled && compileEmbedded(RELAXED_TEXT);

function compileEmbedded(text: string): WebAssembly.Module | undefined {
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
  return compiled !== undefined;
}

/** Uses the caller's compiled copy of kernels.wasm from now on. Throws for anything else. */
export function setModule(module: WebAssembly.Module): void {
  const problem = `Cannot use a WebAssembly module: ${show(module)} is not`;
  let release: unknown;
  try {
    // Not instanceof: a platform may compile the module in another realm.
    release = (new WebAssembly.Instance(module).exports.RELEASE as WebAssembly.Global)?.value;
  } catch (cause) {
    throw new TypeError(`${problem} a compiled kernels.wasm that can run here`, { cause });
  }
  if (release !== RELEASE) throw new TypeError(`${problem} this release's kernels.wasm`);
  compiled = module;
}

/** A new instance with its own memory, which is collected when the exports are dropped. */
export function instantiate<Exports extends WasmExports>(): Exports {
  return new WebAssembly.Instance(compiled!).exports as unknown as Exports;
}

/** The shuffle kernel in relaxed SIMD, working in `memory`, where the platform has that. */
export function relaxedShuffle(memory: WebAssembly.Memory): Binary | undefined {
  if (relaxed === undefined) return undefined;
  return new WebAssembly.Instance(relaxed, { env: { memory } }).exports.shuffle as Binary;
}

/** Grows `memory` to at least `bytes`. Growing detaches its earlier buffer. */
export function growMemory(memory: WebAssembly.Memory, bytes: number): void {
  const missing = bytes - memory.buffer.byteLength;
  if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
}
