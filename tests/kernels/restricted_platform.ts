// Loads the library where WebAssembly is "missing" or "refusing" to compile, and reports what it
// does before and after it is given a compiled module.

const binary = Deno.readFileSync(new URL("../../src/kernels/simd/kernels.wasm", import.meta.url));
const module = new WebAssembly.Module(binary);
if (Deno.args[0] === "missing") {
  delete globalThis.WebAssembly;
} else {
  WebAssembly.Module = function () {
    throw new WebAssembly.CompileError("Wasm code generation disallowed by embedder");
  };
}

const { availableStrategies, getStrategy, Perm16, Perm16Array, setStrategy, useWasmModule } =
  await import("@schreier/core");
const cycles = Perm16Array.from([Perm16.from([1, 2, 0])]);

function observe() {
  const seen = { strategy: getStrategy(), available: availableStrategies() };
  try {
    setStrategy("simd");
  } catch (error) {
    seen.simd = String(error);
  }
  return { ...seen, square: cycles.mul(cycles).get(0).toArray(3) };
}

const report = { before: observe() };
try {
  useWasmModule(module);
} catch (error) {
  report.error = error.name;
}
console.log(JSON.stringify({ ...report, after: observe() }));
