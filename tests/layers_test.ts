import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { posix } from "node:path";
import { ROOT } from "../tools/deno_command.ts";

/** A layer imports only from itself and from those before it. */
const LAYERS =
  "common kernels packed perm enumerate graph generic semigroup chain search group formats cli"
    .split(
      " ",
    );

/** Likewise for the top folders. */
const FOLDERS = ["src", "tools", "bench"];

/** For each file of those folders, what it imports: files by their path, and packages. */
const IMPORTS = new Map<string, string[]>();
/** The same without the imports of types alone. */
const RUNS = new Map<string, string[]>();

const textOf = (file: string) => Deno.readTextFileSync(ROOT + file);

function importsIn(code: string, folder: string): string[] {
  const found = code.matchAll(
    /^(?:(?:import|export|\})[^"\n]* from |import )"(.+?)"|import\("(.+?)"/gm,
  );
  return [...found].map((match) => match[1] ?? match[2])
    .map((to) => to.startsWith(".") ? posix.join(folder, to) : to);
}

function readFolder(folder: string): void {
  for (const { name, isDirectory } of Deno.readDirSync(ROOT + folder)) {
    if (name === "node_modules" || name === "assembly") continue;
    if (isDirectory) readFolder(`${folder}/${name}`);
    if (!/\.(ts|mjs)$/.test(name)) continue;
    const file = `${folder}/${name}`, code = textOf(file).replace(/^\s*(\/?\*|\/\/).*/gm, "");
    IMPORTS.set(file, importsIn(code, folder));
    RUNS.set(file, importsIn(code.replace(/^import type [^;]*;/gm, ""), folder));
  }
}
FOLDERS.forEach(readFolder);
const EDGES = [...IMPORTS].flatMap(([file, targets]) => targets.map((to) => [file, to]));
const SOURCE_EDGES = EDGES.filter(([file]) => file.startsWith("src/"));

const folderOf = (file: string) => FOLDERS.indexOf(file.split("/")[0]);
const layerOf = (file: string) => LAYERS.indexOf(file.split("/")[1]);

function reachedFrom(...files: string[]): Set<string> {
  const reached = new Set(files);
  for (const file of reached) for (const to of IMPORTS.get(file) ?? []) reached.add(to);
  return reached;
}

describe("imports", () => {
  it("point to the same layer or a lower one", () => {
    assertEquals(
      [...IMPORTS.keys()].filter((file) => folderOf(file) === 0 && layerOf(file) < 0),
      [],
    );
    assertEquals(
      SOURCE_EDGES.filter(([file, to]) => IMPORTS.has(to) && layerOf(to) > layerOf(file)),
      [],
    );
  });

  it("lead from bench to tools and from both to src, and never back", () => {
    assert(EDGES.some(([file, to]) => file.startsWith("bench/") && to.startsWith("tools/")));
    assertEquals(EDGES.filter(([file, to]) => folderOf(to) > folderOf(file)), []);
  });

  it("form no cycle, even of types", () => {
    assertEquals(EDGES.filter(([file, to]) => reachedFrom(to).has(file)), []);
  });

  it("name no package and no runtime, except in the command", () => {
    assertEquals(
      SOURCE_EDGES.filter(([file, to]) => !IMPORTS.has(to) && !file.startsWith("src/cli/")),
      [],
    );
  });

  it("bring no kernel into enumeration or graphs", () => {
    const reached = [...reachedFrom("src/enumerate/mod.ts", "src/graph/mod.ts")];
    assert(reached.includes("src/common/checks.ts"));
    assertEquals(reached.filter((file) => file.startsWith("src/kernels/")), []);
  });
});

describe("version 1 of the canonical images", () => {
  const marked = [...IMPORTS.keys()]
    .filter((file) => textOf(file).includes("// Choices made here fix version 1 of the canonical"));

  /** What these give it is fixed by a definition, so any right implementation will do. */
  const defined = [
    "chain/chain.ts",
    "chain/moves.ts",
    "chain/queries/orbits.ts",
    "common/bits.ts",
    "common/divisors.ts",
    "common/factorial.ts",
    "common/lexicographic.ts",
    "common/points.ts",
    "common/sequences.ts",
    "common/union_find.ts",
    "perm/constructions.ts",
    "perm/cycles.ts",
    "perm/images.ts",
    "perm/perm.ts",
    "search/candidate.ts",
    "search/symmetries.ts",
  ].map((file) => `src/${file}`);

  it("runs the files that say so, and beside them only functions with a definition", () => {
    const reached = new Set(["src/search/canonical.ts"]);
    for (const file of reached) {
      if (!defined.includes(file)) RUNS.get(file).forEach((to) => reached.add(to));
    }
    assertEquals([...reached].sort(), [...marked, ...defined].sort());
  });

  it("shares nothing with the engine but letters, blocks and seeded numbers", () => {
    assertEquals(
      marked.filter((file) => !/^src\/(search|chain\/letters)\//.test(file)).sort(),
      ["src/chain/queries/blocks.ts", "src/common/random.ts"],
    );
  });

  it("never asks a chain how it was made", () => {
    assertEquals(
      marked.filter((file) => /\.(parts|proof|abelianize)\b|kinds\//.test(textOf(file))),
      [],
    );
  });
});
