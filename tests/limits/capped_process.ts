// Makes the calls for one large input under small limits, and prints a line for each: how it ended,
// by how much the process grew, and the processor's time in units of 10^8 images in a plain loop.

import { LimitError } from "@schreier/core";
import process from "node:process";
import { peakAboveIdle } from "../../bench/harness/memory.ts";
import { fromMoves, toDense } from "../../src/chain/moves.ts";
import { groupOfElements } from "../../src/group/perm_group.ts";
import { adoptImages } from "../../src/perm/perm.ts";
import { schreier } from "../cli/harness.ts";
import { groupCalls, otherCalls } from "./calls.ts";
import { groupCommands, otherCommands } from "./commands.ts";
import { GROUPS } from "./groups.ts";

const [name, limitsText, only = ""] = Deno.args, limits = JSON.parse(limitsText);

function timeOf(work: () => void): number {
  const start = process.cpuUsage();
  work();
  return process.cpuUsage(start).user;
}

const unit = 4 * timeOf(() => {
  const images = new Uint16Array(2500).map((_, x) => 7 * x % 2500), product = images.slice();
  for (let i = 0; i < 1e4; i++) for (let x = 0; x < 2500; x++) product[x] = images[product[x]];
});

function report(label: string, call: () => string | void): void {
  if (!label.includes(only)) return;
  let outcome, time;
  const bytes = peakAboveIdle(() =>
    time = timeOf(() => {
      try {
        outcome = typeof (outcome = call()) === "string" && label.startsWith("schreier")
          ? outcome
          : "answered";
      } catch (error) {
        outcome = error instanceof LimitError ? error.option : `${error}`.slice(0, 200);
      }
    })
  );
  console.log(JSON.stringify({ label, outcome, bytes, time: time / unit }));
}

function runCommand([args, input]): void {
  const flags = Object.entries(limits).flatMap((
    [option, value],
  ) => [`--${option.replace(/[A-Z]/, (x) => `-${x.toLowerCase()}`)}`, String(value)]);
  report(`schreier ${args.join(" ").slice(0, 60)}`, () => {
    const { status, stderr } = schreier([...args, ...flags], input, { write() {} });
    return status < 2
      ? "answered"
      : /--max-work/.test(stderr)
      ? "maxWork"
      : /--max-bytes/.test(stderr)
      ? "maxBytes"
      : stderr;
  });
}

if (name in GROUPS) {
  const [degree, moves] = GROUPS[name](), elements = moves.map((x) => fromMoves(x, degree));
  const [group, twin] = [0, 1].map(() => groupOfElements(elements, { degree, ...limits }));
  let member = adoptImages(toDense(elements.at(-1) ?? { points: [] }, degree));
  if (name !== "leaves") {
    // Otherwise every question would be refused before its own work began.
    for (const each of [group, twin]) each.order({ maxWork: Infinity, maxBytes: 2 ** 30 });
    member = groupOfElements(elements, { degree }).random({
      prng: (() => {
        let x = 0;
        return () => (x = (x + 0.6180339887) % 1);
      })(),
    });
  }
  const calls = groupCalls({ group, twin, member, limits });
  for (const [label, call] of Object.entries(calls)) report(label, call);
  groupCommands(degree, moves).forEach(runCommand);
} else {
  for (const [label, call] of Object.entries(otherCalls(limits))) report(label, call);
  otherCommands().forEach(runCommand);
}
