import { checkIndex } from "../common/checks.ts";
import { lowestBit } from "./masks.ts";
import { BLANK, checkClass, LOAD, Packed, SIZE, stage, STORE } from "./packed.ts";
import { checkDimension, toBit } from "./rows.ts";

/** Where a second matrix is staged. */
const SECOND = 32;

/** The number of rows, and of columns. */
function sideOf(matrix: BMat): number {
  return matrix[SIZE] === 8 ? 8 : 16;
}

/** Stages a matrix, and returns the number of the bit that holds an entry. */
function stageEntry(matrix: BMat, row: number, column: number, action: string): number {
  const side = sideOf(matrix);
  checkIndex(row, side, action, "row");
  checkIndex(column, side, action, "column");
  matrix[STORE](stage, 0);
  return row * side + column;
}

function stagePair(a: BMat, b: BMat, action: string): void {
  checkClass(b, a, action);
  a[STORE](stage, 0);
  b[STORE](stage, SECOND);
}

/** Writes rows to `target`, with zeros after them, and returns it. Unchecked. */
export function setRows<T extends BMat>(target: T, rows: readonly number[]): T {
  const side = sideOf(target);
  for (let i = 0; i < side; i++) {
    const row = i < rows.length ? rows[i] : 0;
    if (side === 8) stage.setUint8(i, row);
    else stage.setUint16(2 * i, row, true);
  }
  return target[LOAD](stage, 0);
}

/**
 * What `BMat8` and `BMat16` share: a square matrix over the boolean semiring, where 1 + 1 = 1. A
 * smaller matrix is the top left corner of one that is otherwise 0. Operands must have one class.
 */
export abstract class BMat extends Packed {
  /** Writes `this.mul(other)` to `target`, which may be either operand, and returns it. */
  abstract mulInto(other: this, target: this): this;

  /** The matrix with rows and columns exchanged. */
  abstract transpose(): this;

  /** The number of rows that are not zero. */
  abstract nonzeroRowCount(): number;

  /** The product: entry (i, j) tells whether row i of this meets column j of `other`. */
  mul(other: this): this {
    return this.mulInto(other, this[BLANK]());
  }

  /** This times the transpose of `other`: whether row i of this meets row j of `other`. */
  mulTransposed(other: this): this {
    checkClass(other, this, "multiply");
    const transpose = other.transpose();
    return this.mulInto(transpose, transpose);
  }

  /** The sum: an entry is set if it is set in either. */
  or(other: this): this {
    stagePair(this, other, "add matrices");
    for (let at = 0; at < this[SIZE]; at += 4) {
      stage.setInt32(at, stage.getInt32(at, true) | stage.getInt32(SECOND + at, true), true);
    }
    return this[BLANK]()[LOAD](stage, 0);
  }

  /**
   * An entry.
   *
   * @throws {RangeError} If the row or the column is out of range.
   */
  get(row: number, column: number): boolean {
    const bit = stageEntry(this, row, column, "get an entry");
    return (stage.getUint8(bit >> 3) >> (bit & 7) & 1) === 1;
  }

  /**
   * Changes an entry of this matrix, and returns the matrix.
   *
   * @throws {RangeError} If the row or the column is out of range.
   */
  set(row: number, column: number, entry: boolean | 0 | 1): this {
    const action = "set an entry";
    const bit = stageEntry(this, row, column, action), at = bit >> 3, shift = bit & 7;
    stage.setUint8(at, stage.getUint8(at) & ~(1 << shift) | toBit(entry, action) << shift);
    return this[LOAD](stage, 0);
  }

  /** Exchanges the contents of two matrices, and returns this. */
  swapInPlace(other: this): this {
    stagePair(this, other, "swap matrices");
    other[LOAD](stage, 0);
    return this[LOAD](stage, SECOND);
  }

  /** The lexicographic order of the entries, read row by row. */
  compare(other: this): -1 | 0 | 1 {
    stagePair(this, other, "compare");
    for (let at = 0; at < this[SIZE]; at += 4) {
      const word = stage.getInt32(at, true), change = word ^ stage.getInt32(SECOND + at, true);
      if (change !== 0) return (word >> lowestBit(change) & 1) === 1 ? 1 : -1;
    }
    return 0;
  }

  /** All rows as integers in which column j is bit j, as `fromRows` reads them. */
  rows(): number[] {
    const side = sideOf(this), rows = new Array<number>(side);
    this[STORE](stage, 0);
    for (let i = 0; i < side; i++) {
      rows[i] = side === 8 ? stage.getUint8(i) : stage.getUint16(2 * i, true);
    }
    return rows;
  }

  /**
   * The entries of the first `dimension` rows and columns, by default of all.
   *
   * @throws {RangeError} If that would leave out an entry that is set.
   */
  toArray(dimension: number = sideOf(this)): boolean[][] {
    const action = "restrict a matrix";
    checkDimension(dimension, sideOf(this), action);
    const rows = this.rows(), corner = rows.slice(0, dimension);
    rows.forEach((row, i) => {
      const column = lowestBit(i < dimension ? row & -1 << dimension : row);
      if (column < 0) return;
      const entry = `entry (${i}, ${column})`;
      throw new RangeError(`Cannot ${action} to dimension ${dimension}: ${entry} is set`);
    });
    return corner.map((row) => corner.map((_, j) => (row >> j & 1) === 1));
  }

  /** All rows as lines of `0` and `1`. */
  override toString(): string {
    return this.toArray().map((row) => row.map(Number).join("")).join("\n");
  }
}
