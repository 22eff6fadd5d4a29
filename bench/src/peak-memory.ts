/**
 * This process's peak memory. On Linux `maxRSS` starts at the size of the parent, which may be far larger, so the
 * kernel's own mark is read there. The function is also copied into probes as text, and so must import nothing.
 */
export function peakKibibytes(): number {
  if (process.platform !== "linux") return process.resourceUsage().maxRSS;
  const status = process.getBuiltinModule("node:fs").readFileSync("/proc/self/status", "utf8");
  return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1]);
}
