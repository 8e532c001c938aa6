// Bundles the source into a few chunks, which all subpaths share, so that each class is one class.
//
// A runtime pays for each file that it imports, and so wants few. A user's bundler drops functions
// and most classes from any chunk. But what runs on loading, such as compiling WebAssembly, it can
// drop only with the whole chunk. So the chunks part where programs do; the task `size` shows how
// well.

import { readdirSync } from "node:fs";
import { posix, resolve } from "node:path";
import { esbuild, finished, moduleOf, preparing } from "./build_module.mjs";
import { root } from "./install.mjs";

/** Each chunk holds what these files of src reach, less what an earlier one holds. */
const CHUNKS = {
  common: [
    ...readdirSync(resolve(root, "src/common")).map((file) => `common/${file}`),
    "packed/packed.ts",
  ],
  enumerate_graph: ["enumerate/mod.ts", "graph/mod.ts"],
  perm: ["perm/mod.ts"],
  kernels: ["kernels/mod.ts", "kernels/small_memory.ts"],
  packed: ["packed/mod.ts"],
  generic_semigroup: [
    "semigroup/mod.ts",
    ...["schreier_sims", "perm_traits", "packed_traits"].map((file) => `generic/${file}.ts`),
  ],
  formats: ["formats/mod.ts"],
  chain: ["group/group_order.ts", "group/saved/load.ts"],
  group: ["group/mod.ts"],
  cli_order: ["cli/run.ts", "cli/system.ts", "cli/commands/order.ts"],
  cli: ["cli/all_commands.ts"],
};

/**
 * The files of the package's code, each with its `path` and its `text`. `entries` are in no chunk.
 */
export async function buildChunks(entries, plugins) {
  // An entry only passes names on, and constants are best inlined. Any bundle may hold a copy of
  // those.
  const copied = [...entries, "src/kernels/chain_kernels.ts"], taken = new Set(copied);
  const chunks = Object.entries(CHUNKS).map(([name, roots]) => ({
    path: `dist/chunks/${name}.js`,
    files: reachedFrom(roots.map((file) => `src/${file}`)).filter((file) =>
      !taken.has(file) && taken.add(file)
    ),
  }));
  const publicNames = new Set([
    "main",
    ...entries.flatMap(importsOf).flatMap(({ names = [] }) => names),
  ]);
  const bundle = async (outfile, files, input) => {
    const { outputFiles, warnings } = await esbuild.build({
      ...input,
      absWorkingDir: root,
      outfile,
      bundle: true,
      format: "esm",
      platform: "neutral",
      target: "es2022",
      external: ["node:*"],
      sourcemap: true,
      minify: true,
      write: false,
      plugins: [
        linking(chunks, outfile, reachedFrom(files, copied)),
        preparing(publicNames),
        ...plugins,
      ],
    });
    if (warnings.length > 0) throw new Error(`Cannot build ${outfile}: ${warnings[0].text}`);
    return outputFiles;
  };
  const outputs = await Promise.all([
    ...entries.map((entry) =>
      bundle(`dist/${entry.replace(/\.ts$/, ".js")}`, [entry], {
        entryPoints: [entry],
      })
    ),
    ...chunks.map(({ path, files }) => {
      // If two of its files have one name to give, the build fails.
      const wanted = [...taken].filter((file) => !files.includes(file)).flatMap(importsOf);
      const contents = files.map((file) =>
        reexport(wanted.filter(({ from }) => from === file), `./${file}`)
      ).join("\n");
      return bundle(path, files, { stdin: { contents, resolveDir: root } });
    }),
  ]);
  return outputs.flat().map(({ path, text }) => ({
    path,
    text: path.endsWith(".js") ? finished(text) : text,
  }));
}

/** The files that one takes values from, with their names; or without, for all of them. */
function importsOf(file) {
  const found = moduleOf(file).matchAll(
    /(?:^(?:import|export) (?:\{([^}]*)\}|\*(?: as \w+)?) from |import\()"(\.[^"]*)"/gm,
  );
  return [...found].map(([, list, path]) => ({
    from: posix.join(posix.dirname(file), path),
    names: list?.split(",").map((item) => item.trim().split(" ")[0]),
  }));
}

/** The roots and what they import, directly or not; if `within` is given, of those files only. */
function reachedFrom(roots, within) {
  const reached = new Set(roots);
  for (const file of reached) {
    for (const { from } of importsOf(file)) if (within?.includes(from) ?? true) reached.add(from);
  }
  return [...reached];
}

/** The statement that passes on what some imports want from a module. */
function reexport(wanted, address) {
  if (wanted.some(({ names }) => names === undefined)) return `export * from "${address}";`;
  return wanted.length > 0
    ? `export { ${[...new Set(wanted.flatMap(({ names }) => names))]} } from "${address}";`
    : "";
}

/** Sends what `files` import from other chunks to those, in one statement for each. */
function linking(chunks, outfile, files) {
  const addressOf = (path) => posix.relative(posix.dirname(outfile), path).replace(/^(?!\.)/, "./");
  const chunkOf = new Map(
    chunks.flatMap((chunk) => chunk.files.map((file) => [resolve(root, file), chunk])),
  );
  return {
    name: "linking",
    setup(build) {
      build.onResolve({ filter: /^\./ }, ({ path, resolveDir, namespace, kind }) => {
        if (namespace === "chunk") return { path, external: true };
        const chunk = chunkOf.get(resolve(resolveDir, path));
        if (chunk === undefined || chunk.path === outfile) return undefined;
        if (kind === "dynamic-import") return { path: addressOf(chunk.path), external: true };
        return { path: chunk.path, namespace: "chunk" };
      });
      build.onLoad({ filter: /./, namespace: "chunk" }, ({ path }) => {
        const wanted = files.flatMap(importsOf).filter(({ from }) =>
          chunkOf.get(resolve(root, from))?.path === path
        );
        return { contents: reexport(wanted, addressOf(path)) };
      });
    },
  };
}
