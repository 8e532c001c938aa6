// Dark enough for lines and text on white, and ordered so that neighbours differ most.
// deno-fmt-ignore
const FIRST_COLORS = [
  0x1b66c9, 0xd92b2b, 0x1e9642, 0xf08400, 0x8a3fd1, 0x009fb0, 0xe0409a, 0x8a5a2b,
  0x8a9900, 0x14286e, 0x7a0f2e, 0x666666, 0x00573f, 0xc9a200, 0x5aa9f0, 0xf5786e,
  0x4b1478, 0x5cc25c, 0xb84a00, 0xb98ae6, 0x3d6b7a, 0xc400d6, 0x4d4d00, 0x000000,
];

/** The colour at `index` as `#rrggbb`. The first 2^21 are all different. */
export function paletteColor(index: number): string {
  const rgb = FIRST_COLORS[index] ?? spreadColor(index);
  return `#${rgb.toString(16).padStart(6, "0")}`;
}

// An odd factor permutes the 21-bit numbers, whose three 7-bit parts become channels from 16 to
// 206. No such channel is a multiple of 3, and each listed colour has a channel that is one or lies
// outside that range.
function spreadColor(index: number): number {
  const bits = Math.imul(index, 0x13c6ef);
  const channel = (shift: number) => 16 + ((((bits >> shift) & 0x7f) * 3) >> 1);
  return channel(14) << 16 | channel(7) << 8 | channel(0);
}
