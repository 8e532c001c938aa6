// Random numbers and permutations as plain arrays. Stored digests rest on these formulas, so they
// never change, and use nothing of the library.

export const range = (n: number) => [...Array(n).keys()];

/** FNV-1a. */
export function hash(text: string): number {
  let sum = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) sum = Math.imul(sum ^ text.charCodeAt(i), 0x01000193);
  return sum >>> 0;
}

/** A source of integers below a bound: Marsaglia's xorshift, seeded by a text. */
export function dice(seed: string): (bound: number) => number {
  let x = hash(seed) | 1;
  return (bound) => {
    x ^= x << 13;
    x ^= x >>> 17;
    x ^= x << 5;
    return Math.floor((x >>> 0) / 2 ** 32 * bound);
  };
}

export function shuffled<T>(items: T[], below): T[] {
  const list = items.slice();
  for (let i = list.length - 1; i > 0; i--) {
    const j = below(i + 1);
    [list[i], list[j]] = [list[j], list[i]];
  }
  return list;
}

export const product = (a: number[], b: number[]) => a.map((x) => b[x]);

/** The same group on shuffled points. */
export function renumbered(generators: number[][], below): number[][] {
  const names = shuffled(range(generators[0].length), below);
  return generators.map((images) => {
    const result = images.slice();
    images.forEach((image, point) => result[names[point]] = names[image]);
    return result;
  });
}

export function cyclesOf(images: number[]): number[][] {
  const seen = new Set<number>();
  return images.map((_, start) => {
    const cycle = [];
    for (let x = start; !seen.has(x); x = images[x]) seen.add(cycle[cycle.push(x) - 1]);
    return cycle;
  }).filter(({ length }) => length > 0);
}

/** A product of many generators. */
export function member(generators: number[][], below): number[] {
  const slots = [...generators, ...generators];
  let element = slots[0];
  for (let i = 0; i < 20 + 2 * slots.length; i++) {
    const slot = below(slots.length);
    element = product(element, slots[below(slots.length)]);
    slots[slot] = product(slots[slot], element);
  }
  return element;
}

/** A power of a permutation whose order is a prime, or 1. */
export function ofPrimeOrder(images: number[]): number[] {
  const cycles = cyclesOf(images), longest = Math.max(...cycles.map(({ length }) => length));
  let prime = 2, power = 1;
  while (prime < longest && longest % prime !== 0) prime++;
  while (cycles.some(({ length }) => length % (power * prime) === 0)) power *= prime;
  const result = images.map((_, x) => x);
  let exponent = BigInt(power / prime | 0);
  for (const length of new Set(cycles.map(({ length }) => length))) {
    let rest = length;
    while (rest % prime === 0) rest /= prime;
    exponent *= BigInt(rest);
  }
  for (const cycle of cycles) {
    const shift = Number(exponent % BigInt(cycle.length));
    cycle.forEach((x, i) => result[x] = cycle[(i + shift) % cycle.length]);
  }
  return result;
}
