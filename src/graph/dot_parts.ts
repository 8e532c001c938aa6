import { show } from "../common/checks.ts";

/** The value of an attribute. It is stored, and drawn, as its text. */
export type DotValue = string | number | bigint | boolean;

/** The text of a name or value. */
export function textOf(value: DotValue, action: string, what: string): string {
  if (["string", "number", "bigint", "boolean"].includes(typeof value)) return String(value);
  throw new TypeError(`Cannot ${action}: ${what} is ${show(value)}, not text or a number`);
}

/** Graphviz attributes: what a graph, a node and an edge have in common. */
export class DotAttributes {
  readonly #values = new Map<string, string>();

  /**
   * Sets an attribute, replacing an earlier value, and returns `this`. Without a value the
   * attribute is a flag, and is set to `"true"`. O(1).
   *
   * @throws {TypeError} If the key is not text, or the value is an object or `null`.
   * @throws {RangeError} If the key is empty, or is a statement such as `node [shape=box]`.
   */
  set(key: string, value: DotValue = true): this {
    if (typeof key !== "string") {
      throw new TypeError(`Cannot set an attribute: key ${show(key)} is not text`);
    }
    if (key === "") throw new RangeError("Cannot set an attribute: the key is empty");
    if (/^\s*(node|edge)\s*\[/.test(key)) {
      throw new RangeError(
        `Cannot set an attribute: ${show(key)} is a statement; use nodeDefaults or edgeDefaults`,
      );
    }
    this.#values.set(key, textOf(value, `set attribute ${show(key)}`, "the value"));
    return this;
  }

  /** The value of an attribute, or `undefined` if it is not set. O(1). */
  get(key: string): string | undefined {
    return this.#values.get(key);
  }

  /** A copy of the attributes, in the order in which they were first set. Linear time. */
  attributes(): Map<string, string> {
    return new Map(this.#values);
  }
}

/** A node of a {@linkcode Dot}, as returned by its `addNode`. */
export class DotNode extends DotAttributes {
  readonly #name: string;

  /** A node that belongs to no graph. */
  constructor(name: string) {
    super();
    this.#name = name;
  }

  /** The name, which is also what is drawn unless the node has a `label`. */
  get name(): string {
    return this.#name;
  }

  /** A short description, for `console.log`. */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `DotNode(${show(this.#name)})`;
  }
}

/** An edge of a {@linkcode Dot}, as returned by its `addEdge`. */
export class DotEdge extends DotAttributes {
  readonly #from: string;
  readonly #to: string;

  /** An edge that belongs to no graph. */
  constructor(from: string, to: string) {
    super();
    this.#from = from;
    this.#to = to;
  }

  /** The name of the node where the edge starts. */
  get from(): string {
    return this.#from;
  }

  /** The name of the node where the edge ends. */
  get to(): string {
    return this.#to;
  }

  /** A short description, for `console.log`. */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `DotEdge(${show(this.#from)}, ${show(this.#to)})`;
  }
}

/** Sets the attributes of `source` on `target`, and returns `target`. */
export function copyAttributes<T extends DotAttributes>(source: DotAttributes, target: T): T {
  for (const [key, value] of source.attributes()) target.set(key, value);
  return target;
}
