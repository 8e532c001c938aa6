import { fileURLToPath } from "node:url";

export const INPUTS = fileURLToPath(new URL("../data/inputs/", import.meta.url));

/** The rows of expected.tsv: some files, and their group's order or what their error conveys. */
export const SAMPLES = Deno.readTextFileSync(`${INPUTS}expected.tsv`).trim().split("\n").slice(1)
  .map((row) => row.split("\t"))
  .map(([files, result]) => ({ files: files.split(" "), result }));

export const bytesOf = (file: string) => Deno.readFileSync(INPUTS + file);

/** The generators of M11 that the samples hold. */
export const M11 = ["(2,10)(4,11)(5,7)(8,9)", "(1,4,3,8)(2,5,6,9)"];

/** For each bad sample, the place and the cause that its error must give. */
export const CAUSES: Record<string, RegExp> = {
  "bad-repeated-point.txt": /line 1, column 8: point 2 stands twice/,
  "bad-overlap.txt": /the cycles share point 2; write \(1,2\)\*\(2,3\) for a product/,
  "bad-no-separators.txt": /\(123\) is a single point; separate points by commas or spaces/,
  "bad-unclosed.txt": /line 1, column 18: the cycle is not closed/,
  "bad-not-a-bijection.json": /generator 2 sends two points to 0/,
  "bad-short.m1": /the header promises 5 images and 4 follow/,
  "bad-matrix.m1": /a MeatAxe matrix, not a permutation/,
  "bad-huge-point.txt": /point 4000000000 .* past the degree limit; raise (maxDegree|--max-degree)/,
  "bad-empty.txt": /no generators found/,
};
