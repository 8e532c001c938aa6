import { factorial } from "../../src/common/factorial.ts";
import {
  distinctPermutationCursor,
  distinctPermutations,
  permutationCursor,
  permutations,
} from "../../src/enumerate/mod.ts";
import { importPeer, PEER_ABSENT } from "../peers/npm.ts";
import type { Context, ExternalEntry, LocalEntry, Row, Suite } from "../suite.ts";

type Lister = (items: number[], length: number) => Iterable<number[]>;

interface Peers {
  readonly obliterator?: { permutations: Lister };
  readonly generatorics?: { permutation: Lister };
  readonly combinatorics?: {
    Permutation: new (items: number[], length: number) => Iterable<number[]>;
  };
}

// Each entry adds up first × last over its arrangements, whatever their order. Each has a loop of
// its own, so that no entry's call site is slowed by having seen another's iterator.

/** The sum over all arrangements, from the pairs that can stand at the ends. */
function expectedSum(items: readonly number[], arrangements: number): number {
  const sum = items.reduce((total, item) => total + item, 0);
  const squares = items.reduce((total, item) => total + item * item, 0);
  return (sum * sum - squares) * arrangements / (items.length * (items.length - 1));
}

/** The textbook successor on sorted numbers, with no checks, ranges or items apart from keys. */
function bareLoop(sorted: readonly number[]): number {
  const a = sorted.slice(), last = a.length - 1;
  let sum = 0;
  for (;;) {
    sum += a[0] * a[last];
    let i = last - 1, j = last;
    while (i >= 0 && a[i] >= a[i + 1]) i--;
    if (i < 0) return sum;
    while (a[j] <= a[i]) j--;
    const pivot = a[i];
    a[i] = a[j];
    a[j] = pivot;
    for (i++, j = last; i < j; i++, j--) {
      const item = a[i];
      a[i] = a[j];
      a[j] = item;
    }
  }
}

function ownEntries(items: number[], length: number): LocalEntry[] {
  const last = length - 1;
  return [{
    name: "fresh arrays",
    run() {
      let sum = 0;
      for (const a of permutations(items, length)) sum += a[0] * a[last];
      return sum;
    },
  }, {
    name: "cursor",
    run() {
      const cursor = permutationCursor(items, length);
      let sum = 0;
      while (cursor.advance()) sum += cursor.current[0] * cursor.current[last];
      return sum;
    },
  }];
}

function peerEntry<Peer>(
  name: string,
  peer: Peer | undefined,
  run: (peer: Peer) => number,
): LocalEntry | ExternalEntry {
  if (peer === undefined) return { name, measure: () => ({ kind: "absent", reason: PEER_ABSENT }) };
  return { name, run: () => run(peer) };
}

/** The peers as they come: obliterator and generatorics recycle one array. */
function peerEntries(peers: Peers, items: number[], length: number): Row["entries"] {
  const last = length - 1;
  return [
    peerEntry("obliterator", peers.obliterator, (peer) => {
      let sum = 0;
      for (const a of peer.permutations(items, length)) sum += a[0] * a[last];
      return sum;
    }),
    peerEntry("generatorics", peers.generatorics, (peer) => {
      let sum = 0;
      for (const a of peer.permutation(items, length)) sum += a[0] * a[last];
      return sum;
    }),
    peerEntry("js-combinatorics", peers.combinatorics, (peer) => {
      let sum = 0;
      for (const a of new peer.Permutation(items, length)) sum += a[0] * a[last];
      return sum;
    }),
  ];
}

async function* allRows({ quick }: Context): AsyncIterable<Row> {
  const peers: Peers = {
    obliterator: await importPeer("obliterator"),
    generatorics: await importPeer("generatorics"),
    combinatorics: await importPeer("js-combinatorics"),
  };
  for (const [size, length] of quick ? [[7, 7]] : [[9, 9], [24, 4]]) {
    const items = [...Array(size).keys()];
    const operations = Number(factorial(size) / factorial(size - length));
    const bare = size === length ? [{ name: "bare loop", run: () => bareLoop(items) }] : [];
    yield {
      name: size === length ? `${size} items` : `${length} of ${size} items`,
      operations,
      expected: expectedSum(items, operations),
      entries: [...ownEntries(items, length), ...bare, ...peerEntries(peers, items, length)],
    };
  }
}

function* distinctRows({ quick }: Context): Iterable<Row> {
  for (const stock of quick ? [[2, 2, 2, 2]] : [[3, 3, 3, 3], [20, 5]]) {
    const items = stock.flatMap((copies, kind) => Array.from({ length: copies }, () => kind + 1));
    const last = items.length - 1;
    const repeats = stock.reduce((product, copies) => product * factorial(copies), 1n);
    const operations = Number(factorial(items.length) / repeats);
    const fresh = (): number => {
      let sum = 0;
      for (const a of distinctPermutations(items)) sum += a[0] * a[last];
      return sum;
    };
    const recycled = (): number => {
      const cursor = distinctPermutationCursor(items);
      let sum = 0;
      while (cursor.advance()) sum += cursor.current[0] * cursor.current[last];
      return sum;
    };
    yield {
      name: `multiplicities ${stock.join(", ")}`,
      operations,
      expected: expectedSum(items, operations),
      entries: [
        { name: "fresh arrays", run: fresh },
        { name: "cursor", run: recycled },
        { name: "bare loop", run: () => bareLoop(items) },
      ],
    };
  }
}

export const suite: Suite = {
  name: "enumerate",
  description: "Listing arrangements, beside npm packages and a bare in-place loop",
  tables: (context) => [
    { title: "All arrangements, each", baseline: "fresh arrays", rows: () => allRows(context) },
    {
      title: "Distinct arrangements, each",
      baseline: "bare loop",
      rows: () => distinctRows(context),
    },
  ],
};
