// Compiles the AssemblyScript kernels into kernels.wasm and the module that embeds it.
// With --check it writes nothing, and fails if either differs from a fresh build.

import asc from "assemblyscript/asc";
import { Buffer } from "node:buffer";
import { ROOT } from "./deno_command.ts";

const FOLDER = "src/kernels/simd";

async function compile(): Promise<Uint8Array> {
  let binary: Uint8Array | undefined;
  const { error, stderr } = await asc.main([
    `${FOLDER}/assembly/index.ts`,
    ...["--baseDir", ROOT, "--outFile", "kernels.wasm", "--enable", "simd"],
    ...["--optimizeLevel", "3", "--shrinkLevel", "0", "--converge", "--noAssert"],
    ...["--runtime", "stub", "--use", "abort=", "--initialMemory", "1"],
  ], {
    writeFile(_name: string, contents: Uint8Array | string): void {
      if (typeof contents !== "string") binary = contents;
    },
  });
  if (error || !binary) throw new Error(`Cannot compile the kernels:\n${stderr}`);
  return binary;
}

/**
 * One character for each byte, since gzip cannot see the repeats in base64. The offset makes the
 * commonest bytes, from SIMD's prefix 0xfd round to the low opcodes, printable.
 */
function embed(binary: Uint8Array): Uint8Array {
  const offset = 36;
  const text = Buffer.from(binary.map((byte) => byte + offset)).toString("latin1")
    .replace(/[^ -~]|["\\]/g, (c) => `\\x${c.charCodeAt(0).toString(16).padStart(2, "0")}`);
  return new TextEncoder().encode(
    `// Generated from ./assembly by \`deno task build:wasm\`. Do not edit.\n\n` +
      `/** What is added to each byte, modulo 256, to give the code of its character. */\n` +
      `export const WASM_OFFSET = ${offset};\n\n` +
      `/** kernels.wasm, a character for each byte. */\n` +
      `export const WASM_TEXT: string =\n  "${text}";\n`,
  );
}

const binary = await compile();
for (const [name, bytes] of [["kernels.wasm", binary], ["wasm_bytes.ts", embed(binary)]] as const) {
  const path = `${ROOT}${FOLDER}/${name}`;
  if (!Deno.args.includes("--check")) {
    Deno.writeFileSync(path, bytes);
  } else if (Buffer.compare(Deno.readFileSync(path), bytes) !== 0) {
    console.error(`${FOLDER}/${name} is out of date: run the task build:wasm`);
    Deno.exitCode = 1;
  }
}
