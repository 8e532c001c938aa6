// The library's own types of element, each seen as a list of images or of rows.

import { classError, show } from "../common/checks.ts";
import { UNDEFINED } from "../common/partial_maps.ts";
import { BMat16 } from "../packed/bmat16.ts";
import { BMat8 } from "../packed/bmat8.ts";
import { Perm16 } from "../packed/perm16.ts";
import { PPerm16 } from "../packed/pperm16.ts";
import { PTransf16 } from "../packed/ptransf16.ts";
import { Transf16 } from "../packed/transf16.ts";
import { Perm } from "../perm/perm.ts";
import { PPerm } from "../perm/pperm.ts";
import { Transf } from "../perm/transf.ts";
import type { SemigroupTraits } from "./traits.ts";

/** Images, with null for none, or the rows of a matrix. */
export type Entries = (number | null)[];

/** What all these types have. */
export interface Value {
  readonly [Symbol.toStringTag]: string;
  readonly degree?: number;
  mul(other: this): this;
  key(): string;
  clone(): this;
}

/** One of these types, at one degree. */
export interface ElementType<Element> extends Required<SemigroupTraits<Element>> {
  readonly isMatrix: boolean;
  /** Whether the element has the degree. Throws if it has another class. */
  admits(element: Element): boolean;
  entriesOf(element: Element): Entries;
  from(entries: Entries): Element;
}

interface Class {
  from(entries: Entries): Value;
  fromRows?(rows: Entries): Value;
  identity(degree?: number): Value;
}

const CLASSES: readonly unknown[] = /* @__PURE__ */ (() => [
  ...[Transf, Perm, PPerm],
  ...[Transf16, Perm16, PPerm16, PTransf16, BMat8, BMat16],
])();

function entriesOf(value: Value): Entries {
  if (value instanceof BMat8 || value instanceof BMat16) return value.rows();
  const images = (value as unknown as { toArray(): Entries }).toArray();
  const isMarked = value instanceof PPerm16 || value instanceof PTransf16;
  return isMarked ? images.map((image) => image === UNDEFINED ? null : image) : images;
}

/** The type of all these elements. Throws unless they have one class of ours, and one degree. */
export function commonType(elements: readonly Value[], action: string): ElementType<Value> {
  const [first] = elements, maker = first?.constructor as unknown as Class;
  if (!CLASSES.includes(maker)) {
    const given = first?.[Symbol.toStringTag] ? `a ${first[Symbol.toStringTag]}` : show(first);
    const remedy = 'make one with "from" of its class, or give traits';
    throw new TypeError(`Cannot ${action}: ${given} is not a map or a boolean matrix; ${remedy}`);
  }
  const { degree, constructor, [Symbol.toStringTag]: name } = first;
  for (const element of elements) {
    if (element?.constructor !== constructor) {
      throw classError(element, name, `${action} of mixed types`);
    }
    if (element.degree === degree) continue;
    const remedy = `call extend(${Math.max(degree!, element.degree!)}) on the smaller`;
    throw new RangeError(
      `Cannot ${action}: degrees ${degree} and ${element.degree} differ; ${remedy}`,
    );
  }
  return {
    isMatrix: maker.fromRows !== undefined,
    admits(element) {
      if (element?.constructor === constructor) return element.degree === degree;
      throw classError(element, name, "look for an element");
    },
    entriesOf,
    from: (entries) => maker.fromRows?.(entries) ?? maker.from(entries),
    identity: () => maker.identity(degree),
    mul: (a, b) => a.mul(b),
    key: (element) => element.key(),
    clone: (element) => element.clone(),
  };
}
