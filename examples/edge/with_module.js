// The same function for a platform that compiles WebAssembly only when it is deployed as a module.
// This import is Cloudflare's; Vercel's ends in `?module`.

import { useWasmModule } from "@schreier/core";
import kernels from "@schreier/core/kernels.wasm";

useWasmModule(kernels);

export { default } from "./main.ts";
