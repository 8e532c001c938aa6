// Shortens what a user's minifier must leave alone, since it cannot know that nobody else looks:
// the names of the engine's members, and its constants. The result is source again, so that the
// compiler can check that the names still agree.

import { createRequire } from "node:module";
import { chooseShortNames, memberName, walk } from "./short_names.mjs";

const ts = createRequire(import.meta.url)("typescript");

/** The value that a declaration gives a constant of a module, if that is a number like `2 ** 20`. */
function constantOf(declaration) {
  if (!declaration || !ts.isVariableDeclaration(declaration)) return undefined;
  const list = declaration.parent, text = declaration.initializer?.getText() ?? "";
  const isConstant = list.flags & ts.NodeFlags.Const && ts.isSourceFile(list.parent.parent);
  return isConstant && /^\d[\den *]*$/.test(text) ? text : undefined;
}

/** The replacement of part of a node's text, as start, end and new text, if it needs one. */
function editOf(node, short, checker) {
  if (short !== undefined) {
    const name = memberName(node);
    const isVariable = ts.isShorthandPropertyAssignment(node) ||
      ts.isBindingElement(node) && !node.propertyName;
    if (ts.isStringLiteral(name)) return [name.getStart(), name.end, `"${short}"`];
    return [name.getStart(), name.end, isVariable ? `${short}: ${name.text}` : short];
  }
  if (ts.isVariableStatement(node) && !node.modifiers) {
    if (node.declarationList.declarations.every(constantOf)) return [node.pos, node.end, ""];
  }
  if (ts.isIdentifier(node) && ts.isExpressionNode(node) && !ts.isTypeQueryNode(node.parent)) {
    const constant = constantOf(checker.getSymbolAtLocation(node)?.valueDeclaration);
    if (constant) return [node.getStart(), node.end, `(${constant})`];
  }
}

/** A program like the given one, of the shortened source. */
export function shorten(program) {
  const checker = program.getTypeChecker(), shorts = chooseShortNames(program);
  const options = program.getCompilerOptions(), host = ts.createCompilerHost(options);
  host.getSourceFile = (path, target) => {
    const file = program.getSourceFile(path), edits = [];
    if (file.isDeclarationFile) return file;
    walk(file, (node) => edits.push(editOf(node, shorts.get(node), checker)));
    let { text } = file;
    for (const [start, end, replacement] of edits.filter(Boolean).sort(([a], [b]) => b - a)) {
      text = text.slice(0, start) + replacement + text.slice(end);
    }
    return ts.createSourceFile(path, text, target);
  };
  return ts.createProgram(program.getRootFileNames(), options, host);
}
