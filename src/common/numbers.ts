const bytes = new Float64Array(1);
const bits = new BigInt64Array(bytes.buffer);

/** The largest double below a non-negative one, so that "< value" can be asked as "≤". */
export function justBelow(value: number): number {
  if (value <= 0) return -Number.MIN_VALUE;
  bytes[0] = value;
  bits[0] -= 1n;
  return bytes[0];
}

/** 0, 1, … count − 1. */
export function range(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

/** The same as a typed array. */
export function indices(count: number): Int32Array {
  const all = new Int32Array(count);
  for (let index = 0; index < count; index++) all[index] = index;
  return all;
}

/** Memory that worker threads read without a copy. */
export function sharedFloats(length: number): Float64Array {
  return new Float64Array(new SharedArrayBuffer(8 * length));
}
