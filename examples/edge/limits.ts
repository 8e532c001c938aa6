/** What one request may cost. Fit these to the time and memory that your platform allows. */
export const LIMITS = {
  maxBodyBytes: 2 ** 18,
  maxElements: 32,
  /** Of the generators, and of each element. */
  parsing: { maxDegree: 4096, maxEntries: 2 ** 18 },
  group: { maxWork: 2e8, maxBytes: 2 ** 24 },
} as const;
