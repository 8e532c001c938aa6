// The native baseline of the batch suite: the three products and the 16x16 transpose, with x86
// intrinsics. WIDTH is 128 (SSSE3, the width of WebAssembly's vectors) or 256 (AVX2, which does the
// same in each half). Elements are laid out as by toBytes(), and the methods are those of
// src/kernels/simd/assembly, whose comments explain them.
//
// Input: the work, the budget in ms, the size of an operand in bytes, and two operands in hex.
// Output: the protocol of docs/harness.md, whose answer is the FNV-1a hash of the result.

#include <immintrin.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#if WIDTH == 256
typedef __m256i vec;
#define OP(name) _mm256_##name
#define BITS(name) _mm256_##name##_si256
#define REPEAT(half) _mm256_broadcastsi128_si256(half)
// One half of each of two successive 16x16 matrices.
#define LOAD_HALF(p) _mm256_loadu2_m128i((const __m128i *)((p) + 32), (const __m128i *)(p))
#define STORE_HALF(p, x) _mm256_storeu2_m128i((__m128i *)((p) + 32), (__m128i *)(p), x)
#else
typedef __m128i vec;
#define OP(name) _mm_##name
#define BITS(name) _mm_##name##_si128
#define REPEAT(half) (half)
#define LOAD_HALF(p) LOAD(p)
#define STORE_HALF(p, x) STORE(p, x)
#endif

#define LOAD(p) BITS(load)((const vec *)(p))
#define STORE(p, x) BITS(store)((vec *)(p), x)
#define AND BITS(and)
#define OR BITS(or)
#define XOR BITS(xor)
#define LOOK_UP OP(shuffle_epi8)

enum { MAX_BYTES = 1 << 20, SAMPLE_PASSES = 64 };

typedef void kernel(uint8_t *out, const uint8_t *a, const uint8_t *b, size_t size);

static void shuffle(uint8_t *out, const uint8_t *a, const uint8_t *b, size_t size) {
#pragma GCC unroll 8
  for (size_t i = 0; i < size; i += sizeof(vec)) STORE(out + i, LOOK_UP(LOAD(b + i), LOAD(a + i)));
}

static void mul8(uint8_t *out, const uint8_t *a, const uint8_t *b, size_t size) {
  const vec zero = BITS(setzero)(), first_rows = REPEAT(_mm_set_epi64x(0x0808080808080808, 0));
  for (size_t i = 0; i < size; i += sizeof(vec)) {
    vec x = LOAD(a + i), y = LOAD(b + i), product = zero;
#pragma GCC unroll 8
    for (int k = 7; k >= 0; k--) {
      vec row = LOOK_UP(y, OP(add_epi8)(first_rows, OP(set1_epi8)(k)));
      product = OR(product, AND(OP(cmpgt_epi8)(zero, x), row));
      x = OP(add_epi8)(x, x);
    }
    STORE(out + i, product);
  }
}

// Lane n of picks[at] is `at` if n has bit (at / 2) % 4, and otherwise looks up 0.
static vec picks[16];

// Lane n is the union, over the bits k of n, of byte at + 2k of `rows`.
static inline vec unions(vec rows, int at) {
  return OR(OR(LOOK_UP(rows, picks[at]), LOOK_UP(rows, picks[at + 2])),
            OR(LOOK_UP(rows, picks[at + 4]), LOOK_UP(rows, picks[at + 6])));
}

static void mul16(uint8_t *out, const uint8_t *a, const uint8_t *b, size_t size) {
  const vec low_byte = OP(set1_epi16)(255), nibble = OP(set1_epi8)(15);
  for (size_t i = 0; i < size; i += 2 * sizeof(vec)) {
    vec top = LOAD_HALF(a + i), bottom = LOAD_HALF(a + i + 16);
    vec halves[2] = {OP(packus_epi16)(AND(top, low_byte), AND(bottom, low_byte)),
                     OP(packus_epi16)(OP(srli_epi16)(top, 8), OP(srli_epi16)(bottom, 8))};
    vec low = BITS(setzero)(), high = low;
#pragma GCC unroll 2
    for (int h = 0; h < 2; h++) {
      vec rows = LOAD_HALF(b + i + 16 * h);
      vec first = AND(halves[h], nibble), second = AND(OP(srli_epi16)(halves[h], 4), nibble);
      low = OR(low, OR(LOOK_UP(unions(rows, 0), first), LOOK_UP(unions(rows, 8), second)));
      high = OR(high, OR(LOOK_UP(unions(rows, 1), first), LOOK_UP(unions(rows, 9), second)));
    }
    STORE_HALF(out + i, OP(unpacklo_epi8)(low, high));
    STORE_HALF(out + i + 16, OP(unpackhi_epi8)(low, high));
  }
}

// Exchanges the bits `mask` of y with those `shift` above them in x, and interleaves pairs of bytes.
static inline void exchange(vec *x, vec *y, int shift, char mask) {
  vec change = AND(XOR(OP(srli_epi16)(*x, shift), *y), OP(set1_epi8)(mask));
  vec p = XOR(*x, OP(slli_epi16)(change, shift)), q = XOR(*y, change);
  *x = OP(unpacklo_epi16)(p, q), *y = OP(unpackhi_epi16)(p, q);
}

static void transpose16(uint8_t *out, const uint8_t *a, const uint8_t *b, size_t size) {
  (void)b;
  for (size_t i = 0; i < size; i += 2 * sizeof(vec)) {
    vec top = LOAD_HALF(a + i), bottom = LOAD_HALF(a + i + 16);
    vec x = OP(unpacklo_epi8)(top, bottom), y = OP(unpackhi_epi8)(top, bottom);
    exchange(&x, &y, 4, 0x0f);
    exchange(&x, &y, 2, 0x33);
    exchange(&x, &y, 1, 0x55);
    STORE_HALF(out + i, x);
    STORE_HALF(out + i + 16, y);
  }
}

static double now_ns(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return 1e9 * time.tv_sec + time.tv_nsec;
}

static int fail(const char *cause) {
  fprintf(stderr, "Cannot read the input: %s\n", cause);
  return 1;
}

int main(void) {
  static _Alignas(64) uint8_t memory[3 * MAX_BYTES];
  char work[16];
  double budget_ms;
  size_t size;
  if (scanf("%15s %lf %zu", work, &budget_ms, &size) != 3) return fail("the header is missing");
  if (size > MAX_BYTES || size % 64 != 0) return fail("the size is too large or no multiple of 64");
  for (size_t i = 0; i < 2 * size; i++) {
    if (scanf("%2hhx", memory + i) != 1) return fail("an operand is too short");
  }
  // Volatile, so that the compiler cannot merge the passes.
  kernel *volatile run = !strcmp(work, "shuffle")       ? shuffle
                         : !strcmp(work, "mul8")        ? mul8
                         : !strcmp(work, "mul16")       ? mul16
                         : !strcmp(work, "transpose16") ? transpose16
                                                        : NULL;
  if (!run) return fail("the work is unknown");
  for (int at = 0; at < 16; at++) {
    uint8_t *lanes = (uint8_t *)&picks[at];
    for (size_t n = 0; n < sizeof(vec); n++) lanes[n] = n >> (at / 2 % 4) & 1 ? at : 0x80;
  }

  puts("ready");
  uint8_t *out = memory + 2 * size;
  const double end = now_ns() + 1e6 * budget_ms;
  do {
    const double start = now_ns();
    for (int pass = 0; pass < SAMPLE_PASSES; pass++) run(out, memory, memory + size, size);
    const double ns = (now_ns() - start) / SAMPLE_PASSES;
    uint32_t hash = 0x811c9dc5;
    for (size_t i = 0; i < size; i++) hash = (hash ^ out[i]) * 0x01000193;
    printf("sample %.2f %u\n", ns, hash);
  } while (now_ns() < end);
  return 0;
}
