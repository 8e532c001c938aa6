// Writes api.txt: the public declarations of the package built in dist/, and the command's flags.
// With --check it writes nothing, and fails if the record differs.

import ts from "typescript";
import manifest from "../package.json" with { type: "json" };
import { COMMANDS } from "../src/cli/all_commands.ts";
import { ROOT } from "./deno_command.ts";

const RECORD = `${ROOT}api.txt`;

const entries = Object.entries(manifest.exports)
  .filter(([, path]) => path.endsWith(".js"))
  .map(([subpath, path]) => [subpath, ROOT + path.replace(/\.js$/, ".d.ts")]);
const program = ts.createProgram(entries.map(([, path]) => path), {
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  noLib: true,
  types: [],
});
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

function resolved(symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

function byName(a: ts.Symbol, b: ts.Symbol): number {
  return a.name < b.name ? -1 : a.name > b.name ? 1 : 0;
}

/** The top-level statements that declare a symbol. */
function statementsOf(symbol: ts.Symbol): ts.Node[] {
  return (symbol.declarations ?? [])
    .map((node) => ts.isVariableDeclaration(node) ? node.parent.parent : node)
    .filter((node) => ts.isSourceFile(node.parent) && !ts.isModuleDeclaration(node));
}

/** Whether a member is closed to users: `#private`, or tagged as internal. */
function isHidden(node: ts.Node): boolean {
  if (!ts.isClassElement(node)) return false;
  return (node.name !== undefined && ts.isPrivateIdentifier(node.name)) ||
    ts.getJSDocTags(node).some((tag) => tag.tagName.text === "internal");
}

/** The declaration of a symbol as text. Adds the symbols that it names to `named`. */
function declarationOf(symbol: ts.Symbol, named: Set<ts.Symbol>): string {
  const visit = (node: ts.Node): ts.Node | undefined => {
    if (isHidden(node)) return undefined;
    const target = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (target && statementsOf(resolved(target)).length > 0) named.add(resolved(target));
    return ts.visitEachChild(node, visit, undefined);
  };
  return statementsOf(symbol).map((node) =>
    printer.printNode(ts.EmitHint.Unspecified, visit(node)!, node.getSourceFile())
      .replace(/^(export )?(declare )?/, "").replaceAll("    ", "  ")
  ).join("\n");
}

function library(): string[] {
  const subpaths = new Map<ts.Symbol, string[]>();
  for (const [subpath, path] of entries) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(path)!)!;
    for (const name of checker.getExportsOfModule(module)) {
      const symbol = resolved(name);
      const isType = symbol.flags & ts.SymbolFlags.Value &&
        name.declarations!.some(ts.isTypeOnlyExportDeclaration);
      const alias = name.name === symbol.name ? "" : ` as ${name.name}`;
      const place = subpath + alias + (isType ? " (type only)" : "");
      subpaths.set(symbol, [...subpaths.get(symbol) ?? [], place]);
    }
  }
  // The loop also reaches what `declarationOf` adds, such as a base class that is not exported.
  const symbols = new Set(subpaths.keys());
  const texts = new Map<ts.Symbol, string>();
  for (const symbol of symbols) texts.set(symbol, declarationOf(symbol, symbols));
  return [...symbols].sort(byName).map((symbol) => {
    const places = subpaths.get(symbol)?.join("  ");
    return `// ${places ? `from ${places}` : "not exported"}\n${texts.get(symbol)}`;
  });
}

function command(): string[] {
  return Object.entries(COMMANDS).map(([name, { usage, flags }]) => {
    const lines = Object.values(flags).flatMap((table) => Object.entries(table))
      .map(([flag, [value]]) => `  --${flag} ${value}`.trimEnd());
    return [`schreier ${name} ${usage}`, ...lines.sort()].join("\n");
  });
}

const heading = "// The public API, written by the task `api`. Do not edit. See docs/releasing.md.";
const record = `${[heading, ...library(), ...command()].join("\n\n")}\n`;
if (!Deno.args.includes("--check")) {
  Deno.writeTextFileSync(RECORD, record);
} else if (Deno.readTextFileSync(RECORD).replaceAll("\r\n", "\n") !== record) {
  console.error("The public API differs from api.txt: run the task api, and review the change");
  Deno.exitCode = 1;
}
