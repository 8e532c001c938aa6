// Which members of the engine have short names in the npm package, and what those are.
//
// A member's name is changed if the engine declares it outside the public types. It stays if the
// engine spells it as a string, or if a value takes it from such a type to another type, or back.

import { createRequire } from "node:module";
import { root } from "./install.mjs";

const ts = createRequire(import.meta.url)("typescript");

/** The files whose objects reach a user only as public types, and Wasm only as `…Exports`. */
const ENGINE = /^\/src\/((chain|search|group)\/|common\/(meter|union_find)|kernels\/.*chain)/;

/** Minifiers use the first of these most, so they compress best. */
const LETTERS = [..."etrnisaolucmhfdpbgyxwvkzjq"];
const SHORT_NAMES = [
  ...LETTERS,
  ...LETTERS.map((letter) => letter.toUpperCase()),
  ...LETTERS.flatMap((second) => LETTERS.slice(0, 14).map((first) => first + second)),
];

export function walk(node, visit) {
  visit(node);
  ts.forEachChild(node, (child) => walk(child, visit));
}

/** The `T` of a key in `T["key"]` or `Pick<T, "key">`. */
function ownerOfKey({ literal, parent }) {
  const user = ts.isUnionTypeNode(parent) ? parent.parent : parent;
  return ts.isStringLiteral(literal) ? user.objectType ?? user.typeArguments?.[0] : undefined;
}

/** The name of the member that a node declares or uses, if it does. */
export function memberName(node) {
  if (ts.isLiteralTypeNode(node)) return ownerOfKey(node) && node.literal;
  const isPattern = ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent);
  const isMember = ts.isPropertyAccessExpression(node) || ts.isObjectLiteralElement(node) ||
    ts.isClassElement(node) || ts.isTypeElement(node);
  const name = isPattern || isMember ? node.propertyName ?? node.name : undefined;
  return name && ts.isMemberName(name) && !node.dotDotDotToken ? name : undefined;
}

/** The declared members of a type, or of any in a union. */
function membersOf(type) {
  const types = type?.isUnion() ? type.types : [type];
  return types.flatMap((x) => x?.getProperties() ?? []).filter(({ declarations }) => declarations);
}

/** The member that a node means; undefined if the types do not say. */
function memberOf(node, checker) {
  const name = memberName(node).text;
  if (ts.isPropertyAccessExpression(node)) return checker.getSymbolAtLocation(node);
  const owner = ts.isBindingElement(node) ? node.parent : node.literal && ownerOfKey(node);
  if (owner) return checker.getTypeAtLocation(owner).getProperty(name);
  const isInLiteral = ts.isObjectLiteralExpression(node.parent);
  const expected = isInLiteral ? membersOf(checker.getContextualType(node.parent)) : [];
  return expected.find((member) => member.name === name) ?? node.symbol;
}

/** What the source does with the names of members. */
function survey(program) {
  const checker = program.getTypeChecker();
  const exported = new Set(
    program.getRootFileNames()
      .flatMap((path) => checker.getExportsOfModule(program.getSourceFile(path).symbol))
      .flatMap((symbol) => ts.skipAlias(symbol, checker).declarations),
  );
  const isInEngine = (node) => ENGINE.test(node.getSourceFile().fileName.slice(root.length));
  const isOutside = (node) => exported.has(node) || /Exports$/.test(node.name?.text);
  const isHidden = (node) => isInEngine(node) && !ts.findAncestor(node, isOutside);
  const isInternal = (member) => member?.declarations?.every(isHidden) ?? false;

  /** For each name, the nodes in which it is internal. */
  const uses = new Map();
  /** The names that must stay, and those that any object may be asked for. */
  const kept = new Set(), roaming = new Set();
  /** The names of each type's members. */
  const shapes = [];

  function noteMember(node, name) {
    const member = memberOf(node, checker);
    if (isInternal(member)) {
      uses.set(name, [...uses.get(name) ?? [], node]);
      if (member.flags & ts.SymbolFlags.Optional && !name.startsWith("#")) roaming.add(name);
    } else if (member ? member.declarations?.some(isHidden) : isInEngine(node)) {
      kept.add(name); // Its declarations lie on both sides, or are unknown.
    }
  }

  function noteFlow(source, target) {
    for (const member of membersOf(target)) {
      const given = membersOf(source).filter(({ name }) => name === member.name);
      if (given.some((x) => isInternal(x) !== isInternal(member))) kept.add(member.name);
    }
  }

  function noteShape(node) {
    const namesOf = (type) => membersOf(type).map(({ name }) => name);
    const names = namesOf(checker.getTypeAtLocation(node));
    shapes.push(names, ts.isClassLike(node) ? namesOf(checker.getTypeOfSymbol(node.symbol)) : []);
    // A spread may bring members that its type does not show.
    if (isInEngine(node) && node.properties?.some(ts.isSpreadAssignment)) {
      for (const name of names) roaming.add(name);
    }
  }

  function visit(node) {
    const isLiteral = ts.isObjectLiteralExpression(node);
    if (memberName(node)) noteMember(node, memberName(node).text);
    if (ts.isStringLiteral(node) && !ts.isLiteralTypeNode(node.parent) && isInEngine(node)) {
      kept.add(node.text);
    }
    if (isLiteral || ts.isObjectTypeDeclaration(node)) noteShape(node);
    if (ts.isHeritageClause(node)) {
      const own = checker.getTypeAtLocation(node.parent);
      for (const parent of node.types) noteFlow(own, checker.getTypeAtLocation(parent));
    } else if (ts.isExpressionNode(node) && !isLiteral) {
      noteFlow(checker.getTypeAtLocation(node), checker.getContextualType(node));
    }
  }

  for (const file of program.getSourceFiles()) if (!file.isDeclarationFile) walk(file, visit);
  for (const name of kept) uses.delete(name);
  return { uses, shapes, roaming };
}

/** The short name for each node that declares or uses a member which has one. */
export function chooseShortNames(program) {
  const { uses, shapes, roaming } = survey(program);
  // Names that no object has together may share a short one.
  const shorts = new Map();
  for (const [name] of [...uses].sort(([, a], [, b]) => b.length - a.length)) {
    const homes = shapes.filter((members) => roaming.has(name) || members.includes(name));
    const taken = new Set([...roaming, ...homes.flat()].flatMap((x) => [x, shorts.get(x)]));
    shorts.set(name, SHORT_NAMES.find((short) => !taken.has(short)));
  }
  return new Map([...uses].flatMap(([name, nodes]) => nodes.map((x) => [x, shorts.get(name)])));
}
