// The chain kernels; ../../chain_kernels.ts describes them and their memory. T is the type of a
// point.

const WIDTH: usize = 0, STRIDE: usize = 4, TALLY: usize = 8, TOP: usize = 12;
const NEXT: usize = 0, POINT: usize = 4, PRODUCTS: usize = 8, STEPS: usize = 12;
const LIST: usize = 16, SIZE: usize = 20, GENERATOR: usize = 24, DONE: usize = 28;
const OLD: usize = 32, LABEL: usize = 36;

/** Up to this many points, swizzling every 16 images beats looking up each point. */
const SWIZZLE_POINTS: usize = 160;

function pointAt<T>(list: usize, index: usize): usize {
  return usize(load<T>(list + (index << alignof<T>())));
}

// A swizzle gives 0 for an index outside 0 to 15. So with the indices lowered by 16 for each
// further vector of images, exactly one vector answers for each lane.
function swizzleAll(target: usize, source: usize, perm: usize, size: usize, stride: usize): void {
  const sixteen = i8x16.splat(16);
  let i: usize = 0;
  for (; i + 32 <= size; i += 32) {
    let x = v128.load(source + i), y = v128.load(source + i, 16);
    let images = v128.load(perm);
    let left = i8x16.swizzle(images, x), right = i8x16.swizzle(images, y);
    for (let j: usize = 16; j < stride; j += 16) {
      images = v128.load(perm + j);
      x = i8x16.sub(x, sixteen);
      y = i8x16.sub(y, sixteen);
      left = v128.or(left, i8x16.swizzle(images, x));
      right = v128.or(right, i8x16.swizzle(images, y));
    }
    v128.store(target + i, left);
    v128.store(target + i, right, 16);
  }
  if (i === size) return;
  let x = v128.load(source + i);
  let last = i8x16.swizzle(v128.load(perm), x);
  for (let j: usize = 16; j < stride; j += 16) {
    x = i8x16.sub(x, sixteen);
    last = v128.or(last, i8x16.swizzle(v128.load(perm + j), x));
  }
  v128.store(target + i, last);
}

/** The address of the image of one point of a tuple. */
function imageAt<T>(perm: usize, tuple: usize, index: usize): usize {
  return perm + (pointAt<T>(tuple, index) << alignof<T>());
}

// There is no gather, but loading straight into lanes leaves one store for each vector.
function lookUpAll<T>(target: usize, source: usize, perm: usize, size: usize): void {
  for (const end = source + size; source < end; source += 16, target += 16) {
    let x = v128.load_splat<T>(imageAt<T>(perm, source, 0));
    x = v128.load_lane<T>(imageAt<T>(perm, source, 1), x, 1);
    x = v128.load_lane<T>(imageAt<T>(perm, source, 2), x, 2);
    x = v128.load_lane<T>(imageAt<T>(perm, source, 3), x, 3);
    if (sizeof<T>() < 4) {
      x = v128.load_lane<T>(imageAt<T>(perm, source, 4), x, 4);
      x = v128.load_lane<T>(imageAt<T>(perm, source, 5), x, 5);
      x = v128.load_lane<T>(imageAt<T>(perm, source, 6), x, 6);
      x = v128.load_lane<T>(imageAt<T>(perm, source, 7), x, 7);
    }
    if (sizeof<T>() < 2) {
      x = v128.load_lane<T>(imageAt<T>(perm, source, 8), x, 8);
      x = v128.load_lane<T>(imageAt<T>(perm, source, 9), x, 9);
      x = v128.load_lane<T>(imageAt<T>(perm, source, 10), x, 10);
      x = v128.load_lane<T>(imageAt<T>(perm, source, 11), x, 11);
      x = v128.load_lane<T>(imageAt<T>(perm, source, 12), x, 12);
      x = v128.load_lane<T>(imageAt<T>(perm, source, 13), x, 13);
      x = v128.load_lane<T>(imageAt<T>(perm, source, 14), x, 14);
      x = v128.load_lane<T>(imageAt<T>(perm, source, 15), x, 15);
    }
    v128.store(target, x);
  }
}

function apply<T>(target: usize, source: usize, perm: usize, size: usize): void {
  const stride = load<usize>(STRIDE);
  if (sizeof<T>() > 1 || stride > SWIZZLE_POINTS) lookUpAll<T>(target, source, perm, size);
  else if ((stride | size) > 16) swizzleAll(target, source, perm, size, stride);
  else v128.store(target, i8x16.swizzle(v128.load(perm), v128.load(source)));
}

function invert<T>(target: usize, perm: usize): void {
  const count = load<usize>(STRIDE) >> alignof<T>();
  for (let i: usize = 0; i < count; i += 2) {
    store<T>(target + (pointAt<T>(perm, i) << alignof<T>()), i);
    store<T>(target + (pointAt<T>(perm, i + 1) << alignof<T>()), i + 1);
  }
}

function sift<T>(level: usize, tuple: usize, origin: usize, size: usize): i32 {
  const isPerm = size === load<usize>(STRIDE);
  let products = 0;
  for (let index: usize = 0; level !== 0; level = load<usize>(level, NEXT), index++) {
    const root = load<usize>(level, POINT);
    // Following the one point apart lets the next step be found while the product still runs.
    let point = pointAt<T>(tuple, isPerm ? root : index);
    while (point !== root) {
      const step = load<usize>(load<usize>(level, STEPS) + (point << 2));
      if (step === 0) {
        store<i32>(TALLY, products);
        return i32(level);
      }
      point = pointAt<T>(step, point);
      apply<T>(tuple, tuple, step, size);
      store<i32>(level, load<i32>(level, PRODUCTS) + 1, PRODUCTS);
      products++;
    }
  }
  store<i32>(TALLY, products);
  for (let i: usize = 0; i < size; i += 16) {
    if (v128.any_true(v128.xor(v128.load(tuple + i), v128.load(origin + i)))) return -1;
  }
  return 0;
}

function escapes<T>(steps: usize, list: usize, count: usize, perm: usize): bool {
  for (let i: usize = 0; i < count; i++) {
    if (load<usize>(steps + (pointAt<T>(perm, pointAt<T>(list, i)) << 2)) === 0) return true;
  }
  return false;
}

function grow<T>(
  steps: usize,
  list: usize,
  count: usize,
  labels: usize,
  maxCount: usize,
  maxDepth: i32,
): usize {
  let depth = 0;
  for (let head: usize = 0; count < maxCount; depth++) {
    if (depth === maxDepth) {
      depth = -1;
      break;
    }
    const end = count;
    for (let label = labels; load<usize>(label) !== 0 && count < maxCount; label += 4) {
      const perm = load<usize>(label);
      const back = load<usize>(perm - 4);
      for (let i = head; i < end; i++) {
        const image = pointAt<T>(perm, pointAt<T>(list, i));
        if (load<usize>(steps + (image << 2)) !== 0) continue;
        store<usize>(steps + (image << 2), back);
        store<T>(list + (count++ << alignof<T>()), image);
      }
    }
    if (count === end) break;
    head = end;
  }
  store<i32>(TALLY, depth);
  return count;
}

/** As `apply`, for permutations of 16 or 32 bytes. */
function multiplySmall(target: usize, source: usize, perm: usize, stride: usize): void {
  const low = v128.load(perm), x = v128.load(source);
  if (stride === 16) return v128.store(target, i8x16.swizzle(low, x));
  const high = v128.load(perm, 16), y = v128.load(source, 16), sixteen = i8x16.splat(16);
  v128.store(target, v128.or(i8x16.swizzle(low, x), i8x16.swizzle(high, i8x16.sub(x, sixteen))));
  v128.store(
    target,
    v128.or(i8x16.swizzle(low, y), i8x16.swizzle(high, i8x16.sub(y, sixteen))),
    16,
  );
}

/** The base point of a level. Past the last it is some point, which spares a branch. */
function rootOf(level: usize, stride: usize): usize {
  return load<usize>(level, POINT) & (stride - 1);
}

// A point at its root is multiplied by the identity like any other. So no branch depends on the
// points of a member, and the processor overlaps one sift with the next.
function siftsSmall(level: usize, perm: usize, identity: usize, stride: usize): bool {
  for (let point = pointAt<u8>(perm, rootOf(level, stride)); level !== 0;) {
    const step = load<usize>(load<usize>(level, STEPS) + (point << 2));
    if (step === 0) return false;
    level = load<usize>(level, NEXT);
    point = pointAt<u8>(step, pointAt<u8>(perm, rootOf(level, stride)));
    inline.always(multiplySmall(perm, perm, step, stride));
  }
  const first = v128.xor(v128.load(perm), v128.load(identity)), last = stride - 16;
  return !v128.any_true(
    v128.or(first, v128.xor(v128.load(perm + last), v128.load(identity + last))),
  );
}

export function chainNextOutsider(level: usize, target: usize, identity: usize): bool {
  const stride = load<usize>(STRIDE), next = load<usize>(level, NEXT);
  const steps = load<usize>(level, STEPS), list = load<usize>(level, LIST);
  let pairs = 0, later = load<usize>(level, LABEL);
  for (let done = load<usize>(level, DONE); done < load<usize>(level, SIZE);) {
    const point = pointAt<u8>(list, done), isOld = done < load<usize>(level, OLD);
    const back = load<usize>(steps + (point << 2)), forth = load<usize>(back - 4);
    for (; later !== 0; pairs++) {
      const label = later;
      later = isOld ? 0 : load<usize>(label - 8);
      const image = pointAt<u8>(label, point), step = load<usize>(steps + (image << 2));
      if (step === 0) {
        const further = load<usize>(TOP) + 16, inverse = further + stride + 16;
        const size = load<usize>(level, SIZE);
        store<usize>(TOP, inverse + stride);
        multiplySmall(further, forth, label, stride);
        multiplySmall(inverse, load<usize>(label - 4), back, stride);
        store<usize>(further - 4, inverse);
        store<usize>(inverse - 4, further);
        store<usize>(steps + (image << 2), inverse);
        store<u8>(list + size, image);
        store<usize>(level, size + 1, SIZE);
        continue;
      }
      inline.always(multiplySmall(target, forth, label, stride));
      inline.always(multiplySmall(target, target, step, stride));
      if (inline.always(siftsSmall(next, target, identity, stride))) continue;
      store<usize>(level, later, LABEL);
      store<i32>(TALLY, pairs);
      return true;
    }
    store<usize>(level, ++done, DONE);
    later = load<usize>(level, GENERATOR);
  }
  store<i32>(TALLY, pairs);
  return false;
}

export function chainApply(target: usize, source: usize, perm: usize, size: usize): void {
  const width = load<i32>(WIDTH);
  if (width === 1) apply<u8>(target, source, perm, size);
  else if (width === 2) apply<u16>(target, source, perm, size);
  else apply<u32>(target, source, perm, size);
}

export function chainInvert(target: usize, perm: usize): void {
  const width = load<i32>(WIDTH);
  if (width === 1) invert<u8>(target, perm);
  else if (width === 2) invert<u16>(target, perm);
  else invert<u32>(target, perm);
}

export function chainSift(level: usize, tuple: usize, origin: usize, size: usize): i32 {
  const width = load<i32>(WIDTH);
  if (width === 1) return sift<u8>(level, tuple, origin, size);
  if (width === 2) return sift<u16>(level, tuple, origin, size);
  return sift<u32>(level, tuple, origin, size);
}

export function chainEscapes(steps: usize, list: usize, count: usize, perm: usize): bool {
  const width = load<i32>(WIDTH);
  if (width === 1) return escapes<u8>(steps, list, count, perm);
  if (width === 2) return escapes<u16>(steps, list, count, perm);
  return escapes<u32>(steps, list, count, perm);
}

export function chainGrow(
  steps: usize,
  list: usize,
  count: usize,
  labels: usize,
  maxCount: usize,
  maxDepth: i32,
): usize {
  const width = load<i32>(WIDTH);
  if (width === 1) return grow<u8>(steps, list, count, labels, maxCount, maxDepth);
  if (width === 2) return grow<u16>(steps, list, count, labels, maxCount, maxDepth);
  return grow<u32>(steps, list, count, labels, maxCount, maxDepth);
}
