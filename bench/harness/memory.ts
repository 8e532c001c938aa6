import process from "node:process";

/** Sets this process's peak to its present size, and returns how to read it. Linux alone can. */
function resetPeak(): () => number {
  try {
    Deno.writeTextFileSync("/proc/self/clear_refs", "5");
    return () => Number(/VmHWM:\s*(\d+)/.exec(Deno.readTextFileSync("/proc/self/status"))![1]);
  } catch {
    // The peak since the start, so the figure may be too high, and never too low.
    return () => process.resourceUsage().maxRSS;
  }
}

/** By how many bytes the resident size of this process, at its peak in `work`, passes its idle size. */
export function peakAboveIdle(work: () => void): number {
  (globalThis as { gc?: () => void }).gc?.();
  const peakKiB = resetPeak();
  const idle = Deno.memoryUsage().rss;
  work();
  return Math.max(0, 1024 * peakKiB() - idle);
}
