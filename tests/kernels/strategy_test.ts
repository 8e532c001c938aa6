import { assert, assertEquals, assertThrows } from "@std/assert";
import { afterEach, describe, it } from "@std/testing/bdd";
import { availableStrategies, getStrategy, setStrategy, useWasmModule } from "@schreier/core";
import { RELEASE } from "../../src/kernels/simd/release.ts";
import { denoCommand, ROOT } from "../../tools/deno_command.ts";
import { EXPECTED } from "./many_memories.mjs";

const binary = Deno.readFileSync(`${ROOT}src/kernels/simd/kernels.wasm`);
const HEADER = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const section = (id, ...bytes) => [id, bytes.length, ...bytes];
const name = (text) => [text.length, ...new TextEncoder().encode(text)];
const compile = (...sections) => new WebAssembly.Module(new Uint8Array(HEADER.concat(...sections)));

describe("strategies", () => {
  afterEach(() => setStrategy("simd"));

  it("are all three here, and simd is the default", () => {
    assertEquals(getStrategy(), "simd");
    assertEquals(availableStrategies(), ["reference", "swar", "simd"]);
  });

  it("stay as they are after an unknown name", () => {
    setStrategy("swar");
    assertThrows(() => setStrategy("avx"), RangeError, '"avx": it is not reference, swar or simd');
    assertEquals(getStrategy(), "swar");
  });

  it("turn to simd when given kernels.wasm", () => {
    setStrategy("reference");
    useWasmModule(new WebAssembly.Module(binary));
    assertEquals(getStrategy(), "simd");
  });

  it("refuse any other module, and stay as they are", () => {
    setStrategy("swar");
    const ofRelease7 = compile(
      section(6, 1, 0x7f, 0, 0x41, 7, 0x0b),
      section(7, 1, ...name("RELEASE"), 3, 0),
    );
    for (const module of [compile(), ofRelease7]) {
      assertThrows(() => useWasmModule(module), TypeError, "is not this release's kernels.wasm");
    }
    const importing = compile(section(2, 1, ...name("env"), ...name("g"), 3, 0x7f, 0));
    for (const value of [importing, binary, undefined, "kernels.wasm", { default: compile() }]) {
      assertThrows(() => useWasmModule(value), TypeError, "is not a compiled kernels.wasm");
    }
    assertEquals(getStrategy(), "swar");
  });

  it("know the release by the package's version", () => {
    const { version } = JSON.parse(Deno.readTextFileSync(`${ROOT}deno.json`));
    const [major, minor, patch] = version.split(".").map((part) => parseInt(part));
    assertEquals(RELEASE, 1e6 * major + 1e3 * minor + patch, "update release.ts and rebuild");
  });
});

describe("a platform", () => {
  async function reportOf(name, ...args) {
    const script = `${ROOT}tests/kernels/${name}.ts`;
    const { code, stdout, stderr } = await denoCommand(["run", "--allow-read", script, ...args])
      .output();
    assertEquals(code, 0, new TextDecoder().decode(stderr));
    return JSON.parse(new TextDecoder().decode(stdout));
  }

  const FALLBACK = {
    strategy: "swar",
    available: ["reference", "swar"],
    simd: 'RangeError: Cannot use strategy "simd": WebAssembly SIMD is missing or refused here; ' +
      "see useWasmModule",
    square: [2, 0, 1],
  };

  it("without WebAssembly computes with swar", async () => {
    const { before, error, after } = await reportOf("restricted_platform", "missing");
    assertEquals([before, error, after], [FALLBACK, "TypeError", FALLBACK]);
  });

  it("that refuses to compile bytes computes with swar until it is given the module", async () => {
    const { before, error, after } = await reportOf("restricted_platform", "refusing");
    const available = ["reference", "swar", "simd"];
    assertEquals(before, FALLBACK);
    assertEquals([error, after], [undefined, { strategy: "simd", available, square: [2, 0, 1] }]);
  });

  for (const most of ["0", "5"]) {
    it(`that gives ${most} memories gets the same answers, and is seldom asked again`, async () => {
      const { answers, refused } = await reportOf("scarce_memory", most, "Infinity");
      assertEquals(answers, EXPECTED);
      assert(refused.memories > 0 && refused.memories < 10, `${refused.memories} refusals`);
    });
  }

  it("whose memories stop growing gets the same answers", async () => {
    const { answers, refused } = await reportOf("scarce_memory", "Infinity", "24");
    assertEquals(answers, EXPECTED);
    assert(refused.growth > 2);
  });
});
