import type { Chain } from "../chain.ts";
import type { Probe, Space, Word } from "../table/space.ts";
import { AbelianLayer } from "./abelian_layer.ts";
import { AffineSpace } from "./affine.ts";
import type { Layer, Setting } from "./layer.ts";
import type { Outline, Section } from "./outline.ts";
import { probesOfCell, SimpleLayer } from "./simple_layer.ts";

/**
 * The layers of an outline, with their probes in one tuple. The outline's rest comes last, as a
 * layer that holds nothing. An element of a layer is multiplied only into the probes below it.
 */
export class Sifter {
  readonly layers: readonly Layer[];
  /** The number of layers, and one more if there is a rest. */
  readonly length: number;
  readonly #space: Space;
  /** Where the probes of each layer start, in bytes. */
  readonly #starts: number[] = [0];
  readonly #probes: number;
  /** Their images under the word that is being sifted. */
  readonly #tuple: number;

  constructor(setting: Setting, { sections, rest }: Outline) {
    const space = this.#space = setting.space, starts = this.#starts;
    const counts = sections.map(({ cells, local }) =>
      cells.count * (local instanceof AffineSpace ? 1 : probesOfCell(local))
    );
    for (const count of [...counts, rest.length]) {
      starts.push(starts.at(-1)! + space.tupleBytes(count));
    }
    const probes = this.#probes = space.allocate(starts.at(-1)!);
    this.#tuple = space.allocate(starts.at(-1)!);
    this.layers = sections.map((section, i) => {
      const start = probes + starts[i];
      space.pad(start, counts[i], section.offset + section.cells.points[0]);
      return section.local instanceof AffineSpace
        ? new AbelianLayer(setting, section as Section<AffineSpace>, start)
        : new SimpleLayer(setting, section as Section<Chain>, start);
    });
    space.points.set(rest, probes + starts[sections.length] >> space.shift);
    space.pad(probes + starts[sections.length], rest.length, rest[0]);
    this.length = sections.length + Math.sign(rest.length);
  }

  /**
   * Appends to a word the elements that divide it in the layers from `from` up to `end`. Returns
   * the first layer where they fail, or else -1; with `goesOn`, each only cancels what it can.
   */
  sift(word: Word, from: number, end: number, goesOn: boolean = false): number {
    const space = this.#space, starts = this.#starts, tuple = this.#tuple;
    if (from >= end) return -1;
    space.evaluate(word, tuple + starts[from], this.#slice(from, end));
    for (let depth = from; depth < end; depth++) {
      if (this.#isFixed(depth)) continue;
      if (depth === this.layers.length) return depth;
      const layer = this.layers[depth], known = word.length;
      if (!layer.divide(tuple + starts[depth], word) && !goesOn) return depth;
      const start = starts[layer.isExact ? depth + 1 : depth], bytes = starts[end] - start;
      for (let i = known; bytes > 0 && i < word.length; i++) {
        space.multiply(tuple + start, tuple + start, word[i], bytes);
      }
      if (!goesOn && !layer.isExact && !this.#isFixed(depth)) return depth;
    }
    return -1;
  }

  #isFixed(depth: number): boolean {
    const tuple = this.#tuple + this.#starts[depth];
    return this.#space.sift(0, tuple, this.#slice(depth, depth + 1)) === 0;
  }

  #slice(from: number, end: number): Probe {
    const starts = this.#starts;
    return { address: this.#probes + starts[from], bytes: starts[end] - starts[from] };
  }
}
