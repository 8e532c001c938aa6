// Groups that are large in different ways, each as its degree and generators.

const range = (n: number) => [...Array(n).keys()];
const dense = (n: number, image: (x: number) => number) => ({
  points: range(n),
  images: range(n).map(image),
});
const cycle = (...points: number[]) => ({ points, images: [...points.slice(1), points[0]] });

export const GROUPS = {
  /** That of a path whose vertices each bear two leaves. Its chain does not fit any limit here. */
  leaves(n = 10_000) {
    const turn = dense(3 * n, (x) => 3 * (n - 1 - Math.floor(x / 3)) + x % 3);
    return [3 * n, [turn, ...range(n).map((i) => cycle(3 * i + 1, 3 * i + 2))]];
  },
  factors: (n = 3000) => [
    3 * n,
    range(n).flatMap((i) => [cycle(3 * i, 3 * i + 1), cycle(3 * i, 3 * i + 1, 3 * i + 2)]),
  ],
  trivial: (n = 500_000) => [n, []],
  symmetric: (n = 200_000) => [n, [dense(n, (x) => (x + 1) % n), cycle(0, 1)]],
  alternating: (n = 10_001) => [n, [dense(n, (x) => (x + 1) % n), cycle(0, 1, 2)]],
  dihedral: (n = 200_000) => [n, [dense(n, (x) => (x + 1) % n), dense(n, (x) => n - 1 - x)]],
  /** Its chain puts off finding a base. */
  pairs(n = 300) {
    const pairs = range(n).flatMap((b) => range(b).map((a) => [a, b]));
    const number = (a, b) => a < b ? b * (b - 1) / 2 + a : number(b, a);
    const onPairs = (g) => dense(pairs.length, (x) => number(...pairs[x].map(g)));
    return [pairs.length, [onPairs((x) => (x + 1) % n), onPairs((x) => x < 2 ? 1 - x : x)]];
  },
  /** The Weyl group of type D, whose chain puts off finding its transversals. */
  signs: (n = 10_000) => [2 * n, [
    dense(2 * n, (x) => (x + 2) % (2 * n)),
    { points: [0, 1, 2, 3], images: [2, 3, 0, 1] },
    { points: [0, 1, 2, 3], images: [1, 0, 3, 2] },
  ]],
};
