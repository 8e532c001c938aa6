import {
  type Binary,
  type PackedKernels,
  SCRATCH_SIZE,
  type Workspace,
  workspaceOn,
} from "../packed_kernels.ts";
import { packedKernels as swar } from "../swar/packed.ts";
import { compileEmbedded, instantiate, type WasmExports } from "./module.ts";
import { PACKED_TEXT, RELAXED_TEXT } from "./wasm_bytes.ts";

const packedModule = /* @__PURE__ */ compileEmbedded(PACKED_TEXT);
/** The shuffle kernel in relaxed SIMD, where the platform has that. */
const relaxedModule = /* @__PURE__ */ compileEmbedded(RELAXED_TEXT);

type Name = keyof PackedKernels;

/** The kernels that are long enough to pay for a call into WebAssembly on a single value. */
const WORTH_A_CALL: readonly Name[] = [
  "prefixMin",
  "prefixMax",
  "histogram",
  "valueMask",
  "positions",
  "sort",
  "sortHalves",
  "ranks",
  "cycleMinima",
  "cycleCount",
  "rowSpaceSize8",
  "mul16",
  "mulTransposed16",
];

/**
 * A workspace in a new instance, with its kernels of these names and swar's for the rest. It is all
 * swar's if the instance is refused a memory.
 */
function instanceWith(names: readonly Name[], size: number): Workspace {
  const wasm = instantiate<WasmExports & PackedKernels>(packedModule, size);
  if (wasm === undefined) return workspaceOn(new ArrayBuffer(size), swar);
  const chosen = Object.fromEntries(names.map((name) => [name, wasm[name]]));
  if (chosen.mulMaps && relaxedModule) {
    const imports = { env: { memory: wasm.memory } };
    chosen.mulMaps = new WebAssembly.Instance(relaxedModule, imports).exports.shuffle as Binary;
  }
  return workspaceOn(wasm.memory.buffer, { ...swar, ...chosen });
}

/** A new workspace in which every kernel is WebAssembly. */
export function createWorkspace(size: number): Workspace {
  return instanceWith(Object.keys(swar) as Name[], size);
}

let singles: Workspace | undefined;

/** The workspace for single values. */
export function scratch(): Workspace {
  return singles ??= instanceWith(WORTH_A_CALL, SCRATCH_SIZE);
}
