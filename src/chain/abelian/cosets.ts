import { identityPoints, type PointArray } from "../../common/points.ts";
import { invert, multiply } from "../../perm/images.ts";

/** The cosets of a normal subgroup of small index, numbered from the subgroup on. */
export class Cosets {
  readonly representatives: PointArray[] = [];
  /** For each coset and each generator, the coset of their product. */
  readonly table: number[][] = [];
  readonly #inverses: PointArray[] = [];
  readonly #isMember: (images: PointArray) => boolean;
  readonly #keyOf: (images: PointArray) => number;
  readonly #byKey = new Map<number, number[]>();

  /** `keyOf` is constant on each coset; the more it tells them apart, the less is tested. */
  constructor(
    generators: readonly PointArray[],
    degree: number,
    isMember: (images: PointArray) => boolean,
    keyOf: (images: PointArray) => number = () => 0,
  ) {
    this.#isMember = isMember;
    this.#keyOf = keyOf;
    this.#add(identityPoints(degree));
    for (const representative of this.representatives) {
      this.table.push(generators.map((generator) => {
        const product = multiply(representative, generator);
        return this.#candidates(product).find((coset) => this.#holds(coset, product)) ??
          this.#add(product);
      }));
    }
  }

  /** The coset of a member of the group. */
  of(member: PointArray): number {
    const cosets = this.#candidates(member);
    let i = 0;
    while (i + 1 < cosets.length && !this.#holds(cosets[i], member)) i++;
    return cosets[i];
  }

  /** What each representative does to the cosets. */
  actions(): number[][] {
    const { representatives } = this;
    return representatives.map((b) => representatives.map((a) => this.of(multiply(a, b))));
  }

  /** Generators of the subgroup, by Schreier's lemma. */
  schreierGenerators(generators: readonly PointArray[]): PointArray[] {
    return this.representatives.flatMap((representative, coset) =>
      generators.map((generator, i) => {
        const product = multiply(representative, generator);
        return multiply(product, this.#inverses[this.table[coset][i]]);
      })
    );
  }

  #candidates(images: PointArray): number[] {
    return this.#byKey.get(this.#keyOf(images)) ?? [];
  }

  #holds(coset: number, images: PointArray): boolean {
    return this.#isMember(coset === 0 ? images : multiply(images, this.#inverses[coset]));
  }

  #add(images: PointArray): number {
    const coset = this.representatives.push(images) - 1;
    this.#inverses.push(invert(images));
    this.#byKey.set(this.#keyOf(images), [...this.#candidates(images), coset]);
    return coset;
  }
}
