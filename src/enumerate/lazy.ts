/**
 * The base of hand-written iterators. Like generators, they get `take`, `map` and the other
 * iterator helpers from a runtime that has them.
 */
export const Lazy = (globalThis.Iterator ?? Object) as unknown as new <T>() => Omit<
  IteratorObject<T, undefined>,
  "next" | typeof Symbol.iterator
>;
