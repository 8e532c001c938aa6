// Shows what is known of a group, or why its text cannot be read.

import type { Facts } from "../workers/group.ts";
import type { Fault } from "../workers/protocol.ts";
import { byId, html, row } from "./dom.ts";

/** Longer lists are cut short, so that a huge group does not freeze the page. */
const MAX_ITEMS = 200;
/** The characters shown on each side of a fault. */
const CONTEXT = 30;

function shorten<T>(items: readonly T[], write: (item: T) => string = String): string[] {
  const rest = items.length - MAX_ITEMS;
  return [...items.slice(0, MAX_ITEMS).map(write), ...rest > 0 ? [`and ${rest} more`] : []];
}

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** Such as "{1–4, 7}". */
function writeOrbit(orbit: number[]): string {
  const runs: [first: number, last: number][] = [];
  for (const point of orbit.toSorted((a, b) => a - b)) {
    const run = runs.at(-1);
    if (run?.[1] === point - 1) run[1] = point;
    else runs.push([point, point]);
  }
  const write = ([a, b]: number[]) => a === b ? `${a}` : `${a}${b === a + 1 ? ", " : "–"}${b}`;
  return `{${shorten(runs, write).join(", ")}}`;
}

/** Shows a number with commas between its thousands, where alone it may break across lines. */
export function showNumber(id: string, digits: string): void {
  const head = digits.length % 3 || 3, rest = digits.slice(head);
  // A number that fills many lines may break anywhere, and is spared an element for each comma.
  const tail = rest.length > 3 * MAX_ITEMS
    ? [rest.replace(/.../g, ",$&")]
    : (rest.match(/.../g) ?? []).flatMap((three) => [",", html("wbr", {}), three]);
  byId(id).replaceChildren(digits.slice(0, head), ...tail);
}

export function showFacts(facts: Facts): void {
  const { format, base, degree, generatorCount, strategy, factors } = facts;
  showNumber("order", facts.order);
  const powers = factors.map(([prime, exponent], i) =>
    html(
      "span",
      {},
      `${i > 0 ? " · " : ""}${prime}`,
      exponent > 1 ? html("sup", {}, `${exponent}`) : "",
    )
  );
  byId("factors").replaceChildren(...powers.length > 0 ? powers : ["none"]);
  byId("reading").textContent = `${format}: ${counted(generatorCount, "generator")} on ` +
    `${counted(degree, "point")}, numbered from ${base}` +
    facts.notes.map((note) => `. Note, ${note}`).join("");
  byId("orbits").textContent = shorten(facts.orbits, writeOrbit).join(" ") || "none";
  byId("proof").textContent = `${facts.proof.join("; ") || "none needed"} (found with ${strategy})`;
  byId("chain").replaceChildren(
    row(["Base point", ...shorten(facts.basePoints)]),
    row(["Orbit length", ...shorten(facts.orbitLengths)]),
  );
}

/** Shows a fault in the text, or clears it. One with a position is marked, here and in the field. */
export function showFault(fault?: Fault): void {
  const field = byId<HTMLTextAreaElement>("text"), place = byId("fault");
  field.ariaInvalid = String(fault?.line !== undefined);
  place.replaceChildren(...fault ? [fault.message] : []);
  if (fault?.line === undefined || fault.column === undefined) return;

  const lines = field.value.split("\n"), line = lines[fault.line - 1] ?? "", at = fault.column - 1;
  const culprit = [...line.slice(at, at + 2)][0] ?? " ", end = at + culprit.length;
  const before = (at > CONTEXT ? "…" : "") + line.slice(Math.max(0, at - CONTEXT), at);
  const after = line.slice(end, end + CONTEXT) + (line.length > end + CONTEXT ? "…" : "");
  const jump = html("button", {}, `Go to line ${fault.line}, column ${fault.column}`);
  const start = lines.slice(0, fault.line - 1).reduce((sum, { length }) => sum + length + 1, 0);
  jump.onclick = () => {
    field.setSelectionRange(start + at, start + end);
    field.focus();
  };
  place.append(html("pre", {}, before, html("mark", {}, culprit), after), jump);
}
