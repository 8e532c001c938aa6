// Answers where WebAssembly gives only so many memories, of only so many pages.

import * as library from "@schreier/core";
import { answersWith } from "./many_memories.mjs";

const [most, mostPages] = Deno.args.map(Number), { Instance, Memory } = WebAssembly;
const { grow } = Memory.prototype, refused = { memories: 0, growth: 0 };
let made = 0;

WebAssembly.Instance = function (module, imports) {
  if (imports || made++ < most) return new Instance(module, imports);
  refused.memories++;
  throw new RangeError("WebAssembly.Instance(): Out of memory");
};
Memory.prototype.grow = function (pages) {
  if (this.buffer.byteLength / 2 ** 16 + pages <= mostPages) return grow.call(this, pages);
  refused.growth++;
  throw new RangeError("WebAssembly.Memory.grow(): Unable to grow instance memory");
};

const answers = answersWith(library, 20);
const binary = Deno.readFileSync(new URL("../../src/kernels/simd/kernels.wasm", import.meta.url));
library.useWasmModule(new WebAssembly.Module(binary));
console.log(JSON.stringify({ answers, refused }));
