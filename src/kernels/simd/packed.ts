import {
  type PackedKernels,
  SCRATCH_SIZE,
  type Workspace,
  workspaceOn,
} from "../packed_kernels.ts";
import { packedKernels as swar } from "../swar/packed.ts";
import { growMemory, instantiate, relaxedShuffle, type WasmExports } from "./module.ts";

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

/** A workspace in a new instance, with its kernels of these names and swar's for the rest. */
function instanceWith(names: readonly Name[], size: number): Workspace {
  const wasm = instantiate<WasmExports & PackedKernels>();
  growMemory(wasm.memory, size);
  const chosen = Object.fromEntries(names.map((name) => [name, wasm[name]]));
  if (chosen.mulMaps) chosen.mulMaps = relaxedShuffle(wasm.memory) ?? chosen.mulMaps;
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
