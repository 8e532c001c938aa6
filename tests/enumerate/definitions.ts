// Enumeration straight from the definitions, for the tests to compare with.

/** Every way to pick `length` different positions, in lexicographic order. */
export function allArrangements<T>(items: readonly T[], length = items.length): T[][] {
  if (length === 0) return [[]];
  return items.flatMap((item, i) =>
    allArrangements(items.toSpliced(i, 1), length - 1).map((rest) => [item, ...rest])
  );
}

/** The distinct arrangements of digits, in increasing order. */
export function distinctArrangements(
  digits: readonly number[],
  length = digits.length,
): number[][] {
  const words = new Set(allArrangements(digits, length).map((word) => word.join("")));
  return [...words].sort().map((word) => [...word].map(Number));
}

/** The numbers below `count`. */
export function range(count: number): number[] {
  return [...Array(count).keys()];
}

/** Every sorted list of `size` digits that starts at 0 and skips none: each pattern of repeats. */
export function multisets(size: number): number[][] {
  if (size <= 1) return [range(size)];
  return multisets(size - 1).flatMap((list) =>
    [0, 1].map((step) => [...list, list.at(-1)! + step])
  );
}
