// Work that takes many WebAssembly memories, or large ones. It runs in Deno and in a browser.

/** What `answersWith` must give: n^n maps, 20!/2, and the order of PSL(2,p). */
export const EXPECTED = {
  semigroups: ["3125"],
  large: "823543",
  squares: ["2,0,1"],
  single: 14,
  orders: ["24", "1216451004088320000", String(20011n * (20011n ** 2n - 1n) / 2n)],
};

/** The answers, after `count` semigroups and as many batch arrays have been made and kept. */
export function answersWith(library, count) {
  const { alternatingGroup, Perm, Perm16, Perm16Array, PermGroup, Semigroup, Transf } = library;
  const maps = (n) => {
    const points = [...Array(n).keys()];
    const lists = [points.map((x) => (x + 1) % n), points.with(0, 1).with(1, 0), points.with(0, 1)];
    return new Semigroup(lists.map((images) => Transf.from(images)));
  };
  const p = 20011, field = [...Array(p).keys()], inverses = [0, 1];
  for (let x = 2; x < p; x++) inverses[x] = (p - Math.floor(p / x)) * inverses[p % x] % p;
  const line = [
    Perm.from([...field.map((x) => (x + 1) % p), p]),
    Perm.from([...field.map((x) => x === 0 ? p : p - inverses[x]), 0]),
  ];

  const cycle = Perm16.from([1, 2, 0]), bytes = new Uint8Array(16 * 40_000);
  for (let at = 0; at < bytes.length; at += 16) bytes.set(cycle.toArray(), at);
  const kept = Array.from({ length: count }, () => {
    const semigroup = maps(5), cycles = Perm16Array.fromBytes(bytes);
    semigroup.size();
    return { semigroup, squares: cycles.mul(cycles) };
  });
  const groups = [library.symmetricGroup(4), alternatingGroup(20), new PermGroup(line)];
  return {
    orders: groups.map((group) => String(group.order())),
    large: String(maps(7).size()),
    single: cycle.cycleCount(),
    semigroups: [...new Set(kept.map(({ semigroup }) => String(semigroup.size())))],
    squares: [...new Set(kept.map(({ squares }) => String(squares.get(39_999).toArray(3))))],
  };
}
