// Builds and runs native.c. The compiler is the one that CC names, or cc.

import { Buffer } from "node:buffer";
import { fileURLToPath } from "node:url";
import { askOnce, spawnProgram } from "../harness/contestant.ts";
import type { Context, ExternalEntry } from "../suite.ts";

/** What native.c can do. */
export type NativeWork = "shuffle" | "mul8" | "mul16" | "transpose16";

type Build = { readonly program: string } | { readonly reason: string };

const WIDTHS: Readonly<Record<string, number>> = { "native": 128, "native AVX2": 256 };

const builds = new Map<number, Build>();

function build(width: number): Build {
  if (Deno.build.arch !== "x86_64") return { reason: "it is written for x86-64" };
  const [compiler, ...flags] = (Deno.env.get("CC") || "cc").trim().split(/\s+/);
  const folder = Deno.makeTempDirSync({ prefix: "schreier-native-" }), program = `${folder}/native`;
  addEventListener("unload", () => Deno.removeSync(folder, { recursive: true }));
  const source = fileURLToPath(new URL("native.c", import.meta.url));
  const args = [...flags, "-O3", "-march=native", `-DWIDTH=${width}`, "-o", program, source];
  try {
    const { success, stderr } = new Deno.Command(compiler, { args }).outputSync();
    const fault = /error.*/.exec(new TextDecoder().decode(stderr))?.[0] ?? "no message";
    return success ? { program } : { reason: `${compiler} cannot build it here (${fault})` };
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return { reason: `${compiler} was not found` };
    throw error;
  }
}

/** The FNV-1a hash of a result, as native.c prints it. */
export function checksum(bytes: Iterable<number>): string {
  let hash = 0x811c9dc5;
  for (const byte of bytes) hash = Math.imul(hash ^ byte, 0x01000193);
  return String(hash >>> 0);
}

/** The columns "native", on 128-bit vectors, and "native AVX2". A sample is one pass. */
export function nativeEntries(
  work: NativeWork,
  operands: readonly [Uint8Array, Uint8Array],
  { budgetMs, limitSeconds }: Pick<Context, "budgetMs" | "limitSeconds">,
): ExternalEntry[] {
  return Object.entries(WIDTHS).map(([name, width]) => ({
    name,
    measure({ once }) {
      const built = builds.get(width) ?? build(width);
      builds.set(width, built);
      if ("reason" in built) return { kind: "absent", reason: built.reason };
      const header = `${work} ${once ? 0 : budgetMs} ${operands[0].length}`;
      const input = `${header}\n${Buffer.concat(operands).toString("hex")}\n`;
      return askOnce(spawnProgram([built.program])!, input, limitSeconds);
    },
  }));
}
