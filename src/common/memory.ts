import { totalmem } from "node:os";
import { LimitError } from "./errors";

function gigabytes(bytes: number): string {
  return `${(bytes / 2 ** 30).toFixed(1)} GB`;
}

/** Asking the system reads files, and growing buffers ask often. */
let available: number | undefined;

/** Refuses work that cannot fit, before the system kills the process for trying. */
export function checkMemory(what: string, bytes: number, advice: string): void {
  available ??= Math.min(totalmem(), process.constrainedMemory?.() || Infinity);
  if (bytes <= 0.8 * available) return;
  throw new LimitError(
    `${what} needs about ${gigabytes(bytes)} of memory, and this machine has ${gigabytes(available)}. ${advice}`,
  );
}
