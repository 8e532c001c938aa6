import { bitsOf } from "./bits.ts";
import { show } from "./checks.ts";

/** `value` as a bigint. Throws unless it is one already, or a number that is a safe integer. */
export function toBigInt(value: bigint | number, action: string, what: string): bigint {
  if (typeof value === "bigint") return value;
  if (Number.isSafeInteger(value)) return BigInt(value);
  const Fault = typeof value === "number" ? RangeError : TypeError;
  throw new Fault(`Cannot ${action}: ${what} ${show(value)} is not a safe integer or a bigint`);
}

/** `value` as a bigint. Throws unless it is an integer below `count`, and not negative. */
export function toRank(value: bigint | number, count: bigint, action: string): bigint {
  const rank = toBigInt(value, action, "rank");
  if (rank >= 0n && rank < count) return rank;
  const range = count === 0n ? "range, for there are none" : `the range 0 to ${brief(count - 1n)}`;
  throw new RangeError(`Cannot ${action}: rank ${brief(rank)} is out of ${range}`);
}

/** The digits of a bigint, or the first of them when they would flood a message. */
function brief(value: bigint): string {
  // Writing out millions of digits takes seconds.
  const bits = bitsOf(value < 0n ? -value : value);
  if (bits > 1e5) return `${value < 0n ? "-" : ""}10^${Math.round(bits * Math.log10(2))} or so`;
  const digits = String(value);
  return digits.length <= 60 ? digits : `${digits.slice(0, 20)}… (${digits.length} digits)`;
}
