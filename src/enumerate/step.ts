// The inner loop of enumeration. It is stepLexicographic again, kept apart so that the engine sees
// one type of array and no comparator.

/**
 * Advances the first `length` keys to the next arrangement, and returns the first position that
 * changed, or -1 after the last. The unused keys follow them in increasing order, before and after.
 */
export function stepKeys(keys: Int32Array, length: number): number {
  const last = keys.length - 1;
  if (length <= last) {
    if (length === 0) return -1;
    if (keys[length - 1] < keys[last]) return raiseLast(keys, length);
    // With the unused keys decreasing, all n keys are the last sequence that starts this way.
    reverseKeys(keys, length);
  }
  let pivot = last - 1;
  while (pivot >= 0 && keys[pivot] >= keys[pivot + 1]) pivot--;
  if (pivot < 0) return -1;
  let heir = last;
  while (keys[heir] <= keys[pivot]) heir--;
  swapKeys(keys, pivot, heir);
  reverseKeys(keys, pivot + 1);
  return pivot;
}

/** Exchanges the last key in use with the first greater unused one, found by bisection. */
function raiseLast(keys: Int32Array, length: number): number {
  let low = length, high = keys.length - 1;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (keys[middle] > keys[length - 1]) high = middle;
    else low = middle + 1;
  }
  swapKeys(keys, length - 1, low);
  return length - 1;
}

/** Reverses the keys from `start` on. */
export function reverseKeys(keys: Int32Array, start: number): void {
  for (let i = start, j = keys.length - 1; i < j; i++, j--) swapKeys(keys, i, j);
}

function swapKeys(keys: Int32Array, i: number, j: number): void {
  const key = keys[i];
  keys[i] = keys[j];
  keys[j] = key;
}
