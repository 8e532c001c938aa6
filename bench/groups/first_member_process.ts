// The process that makes a group and tests one member; see suites/saved.ts.

import { loadGroup, Perm, PermGroup } from "../../mod.ts";
import { reportTimes } from "../harness/contestant_side.ts";

/** A member's images, with those of the generators or with the bytes of the saved group. */
export interface Start {
  readonly member: readonly number[];
  readonly generators?: readonly number[][];
  readonly bytes?: readonly number[];
}

const start: Start = await new Response(Deno.stdin.readable).json();
const member = Perm.from(start.member), bytes = Uint8Array.from(start.bytes ?? []);

// Each side checks its input within the time.
await reportTimes(() => {
  const generators = start.generators?.map((images) => Perm.from(images));
  return BigInt((generators ? new PermGroup(generators) : loadGroup(bytes)).contains(member));
}, 0);
