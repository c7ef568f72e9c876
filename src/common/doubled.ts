import { checkMemory } from "./memory";

/** The buffers, the transpose and the first reduced copy. */
const BYTES_PER_ENTRY = 32;

/** A longer copy of a buffer of a covering matrix, if the machine has room for what follows from it. */
export function doubled(values: Int32Array, atLeast = 0): Int32Array<ArrayBuffer> {
  const length = Math.max(2 * values.length, atLeast);
  checkMemory("The covering matrix", length * BYTES_PER_ENTRY, "Use fewer candidate sites.");
  const larger = new Int32Array(length);
  larger.set(values);
  return larger;
}
