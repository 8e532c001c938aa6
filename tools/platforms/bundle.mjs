import { build } from "esbuild";
import { root } from "../install.mjs";

/** One minified module, as a deployment would build it. Binary files stay beside it. */
export async function bundle(entry) {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    bundle: true,
    minify: true,
    format: "esm",
    alias: { "@schreier/core/kernels.wasm": "./kernels.wasm" },
    external: ["./kernels.wasm", "./group.bin"],
    write: false,
  });
  return outputFiles[0].text;
}
