// Makes the calls for one large input under small limits, and prints a line for each: how it ended,
// by how much the process grew, and its processor time in units of 10^8 images in a plain loop.

import { LimitError, Perm } from "@schreier/core";
import process from "node:process";
import { peakAboveIdle } from "../../bench/harness/memory.ts";
import { fromMoves } from "../../src/chain/moves.ts";
import { seededPrng } from "../../src/common/random.ts";
import { groupOfElements } from "../../src/group/perm_group.ts";
import { schreier } from "../cli/harness.ts";
import { groupCalls, otherCalls } from "./calls.ts";
import { groupCommands, otherCommands } from "./commands.ts";
import { GROUPS } from "./groups.ts";

const [subject, kind, limitsText, only = ""] = Deno.args, limits = JSON.parse(limitsText);

function timeOf(work: () => void): number {
  const start = process.cpuUsage();
  work();
  return process.cpuUsage(start).user;
}

const unit = 4 * timeOf(() => {
  const images = new Uint16Array(2500).map((_, x) => 7 * x % 2500), product = images.slice();
  for (let i = 0; i < 1e4; i++) for (let x = 0; x < 2500; x++) product[x] = images[product[x]];
});

function report(label: string, call: () => void): void {
  if (!label.includes(only)) return;
  let outcome = "answered", time;
  const bytes = peakAboveIdle(() =>
    time = timeOf(() => {
      try {
        call();
      } catch (error) {
        outcome = error instanceof LimitError ? error.option : String(error).slice(0, 200);
      }
    })
  );
  console.log(JSON.stringify({ label, outcome, bytes, time: time / unit }));
}

function runCommand([args, input]): void {
  const flagOf = (option) => `--${option.replace(/[A-Z]/, (x) => `-${x.toLowerCase()}`)}`;
  const flags = Object.entries(limits).flatMap(([option, value]) => [flagOf(option), `${value}`]);
  report(args.join(" ").slice(0, 60), () => {
    const { status, stderr } = schreier([...args, ...flags], input, { write() {} });
    if (status < 2) return;
    const option = ["maxWork", "maxBytes"].find((option) => stderr.includes(flagOf(option)));
    throw option ? new LimitError(stderr, option, 0) : new Error(stderr);
  });
}

function callsOn(degree: number, moves) {
  const elements = moves.map((each) => fromMoves(each, degree));
  const [group, twin] = [0, 1].map(() => groupOfElements(elements, { degree, ...limits }));
  if (subject === "leaves") return groupCalls(group, twin, Perm.fromCycles([[1, 2]]), limits);
  // Otherwise every question would be refused before its own work began.
  for (const each of [group, twin]) each.order({ maxWork: Infinity, maxBytes: 2 ** 30 });
  const member = groupOfElements(elements, { degree }).random({ prng: seededPrng(1) });
  return groupCalls(group, twin, member, limits);
}

const group = GROUPS[subject]?.();
if (kind === "commands") (group ? groupCommands(...group) : otherCommands()).forEach(runCommand);
else {
  const calls = group ? callsOn(...group) : otherCalls(limits);
  for (const [label, call] of Object.entries(calls)) report(label, call);
}
