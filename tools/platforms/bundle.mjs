import { build } from "esbuild";
import { root } from "../install.mjs";

/** One minified module, as a deployment would build it. The kernels stay a file beside it. */
export async function bundle(entry) {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    bundle: true,
    minify: true,
    format: "esm",
    alias: { "@schreier/core/kernels.wasm": "./kernels.wasm" },
    external: ["./kernels.wasm"],
    write: false,
  });
  return outputFiles[0].text;
}
