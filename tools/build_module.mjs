// One source file as JavaScript, made ready to be minified without loss to its users.
//
// A minifier renames classes and functions, so each public one is made the value of a property,
// which gives it that name. It also drops the comments that tell the user's bundler what is free of
// side effects, so a call stands in for each until the end. Classes get such a comment too, since a
// bundler takes a computed key for a side effect. No line moves, so the source map holds.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, resolve } from "node:path";
import { install, root } from "./install.mjs";

install();
export const esbuild = createRequire(import.meta.url)("esbuild");

/** They have one length, and the second must stand nowhere else, not even in embedded bytes. */
const PURE = "/*@__PURE__*/", STAND_IN = "__PURE_CALL__";

const DECLARATION = /^(export )?(class|function\*?) (\w+)([^]*?^\})$/gm;
const COMPUTED_KEY = /^ {2}(get |\*)?\[/m;

const modules = new Map();

/** The code of a file, without types. */
export function moduleOf(file) {
  const path = resolve(root, file);
  if (!modules.has(path)) {
    const options = {
      loader: "ts",
      target: "es2022",
      sourcemap: "inline",
      sourcefile: basename(path),
    };
    modules.set(path, esbuild.transformSync(readFileSync(path, "utf8"), options).code);
  }
  if (modules.get(path).includes(STAND_IN)) {
    throw new Error(`Cannot build: ${file} has ${STAND_IN}`);
  }
  return modules.get(path);
}

/** A plugin that prepares each file, so that `publicNames` are kept. */
export function preparing(publicNames) {
  // V8 reads a function in brackets once, and an arrow function twice.
  const pure = (value) => `${STAND_IN}(function () { return ${value}; })()`;
  const rewrite = (whole, exported = "", keyword, name, rest) => {
    const isPublic = exported && publicNames.has(name);
    if (!isPublic && !(keyword === "class" && COMPUTED_KEY.test(rest))) return whole;
    const value = isPublic ? `Object.values({ ${name}: ${keyword}${rest} })[0]` : keyword + rest;
    // A static block hands private members to other files, which need it run.
    return `${exported}const ${name} = ${rest.includes("\n  static {") ? value : pure(value)};`;
  };
  return {
    name: "preparing",
    setup(build) {
      build.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
        contents: moduleOf(path).replace(DECLARATION, rewrite)
          .replace(
            /^(\w.* = )\/\* @__PURE__ \*\/ (.*|.*\[\n[^]*?^\].*);$/gm,
            (_, start, value) => `${start}${pure(value)};`,
          ),
      }));
    },
  };
}

/** Minified code, with its comments back. */
export function finished(code) {
  return code.replaceAll(STAND_IN, PURE);
}
