// Results on standard output, and notes and progress on standard error.

import { harmless } from "../formats/text/fault.ts";
import type { Progress } from "../group/mod.ts";
import type { System } from "./system.ts";

/** Work that ends sooner shows no progress. */
const QUIET_MS = 300;
const REFRESH_MS = 100;
const BUFFER_SIZE = 1 << 16;
const ERASE_LINE = "\r\x1b[K";

export class Output {
  readonly #system: System;
  #buffer = "";
  #isProgressShown = false;

  constructor(system: System) {
    this.#system = system;
  }

  /** Adds a line to the results. */
  line(text: string): void {
    this.text(`${text}\n`);
  }

  text(text: string): void {
    this.#buffer += text;
    if (this.#buffer.length >= BUFFER_SIZE) this.flush();
  }

  /** Adds a line of JSON, in which a bigint is a string of digits. */
  json(value: unknown): void {
    this.line(JSON.stringify(value, (_, item) => typeof item === "bigint" ? String(item) : item));
  }

  /** Tells the user something that is no result and no failure. */
  note(text: string): void {
    this.eraseProgress();
    this.#system.writeError(`schreier: note: ${harmless(text, 1000)}\n`);
  }

  flush(): void {
    const text = this.#buffer;
    this.#buffer = "";
    this.eraseProgress();
    if (text !== "") this.#system.write(text);
  }

  /** A callback that keeps one line of progress up to date, or undefined without a terminal. */
  progress(): ((progress: Progress) => void) | undefined {
    const system = this.#system;
    if (!system.isTerminal("stderr")) return undefined;
    let due = system.now() + QUIET_MS;
    return (progress) => {
      if (system.now() < due) return;
      due = system.now() + REFRESH_MS;
      this.#isProgressShown = true;
      system.writeError(ERASE_LINE + describe(progress));
    };
  }

  eraseProgress(): void {
    if (this.#isProgressShown) this.#system.writeError(ERASE_LINE);
    this.#isProgressShown = false;
  }
}

/** Short enough not to wrap, for only the last row of a wrapped line could be erased. */
function describe({ phase, work, bytes, lowerBound }: Progress): string {
  // A number of h hexadecimal digits is at least 16^(h - 1); decimal digits cost more to find.
  const exponent = Math.floor((lowerBound.toString(16).length - 1) * Math.log10(16));
  const bound = exponent < 15 ? lowerBound : `10^${exponent}`;
  const cost = `work ${work.toExponential(1)}, ${Math.ceil(bytes / 2 ** 20)} MiB`;
  return `${phase}: order >= ${bound}, ${cost}`.slice(0, 79);
}
