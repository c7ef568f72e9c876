export const range = (count) => Array.from({ length: count }, (_, index) => index);
export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const least = (values) => values.reduce((low, value) => Math.min(low, value), Infinity);
export const most = (values) => values.reduce((high, value) => Math.max(high, value), 0);

export function* subsets(items, size, first = 0, chosen = []) {
  if (size === 0) yield chosen;
  for (let at = first; size > 0 && at + size <= items.length; at++) {
    yield* subsets(items, size - 1, at + 1, [...chosen, items[at]]);
  }
}

/** Seeded random numbers of the fuzzer's own, so that a case is the same for every build. */
export class Dice {
  constructor(...seeds) {
    this.state = 0;
    for (const seed of seeds) this.state = (this.fraction() * 2 ** 32) ^ seed;
  }

  fraction() {
    this.state = (this.state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  }

  /** A whole number, both ends included. */
  between(low, high) {
    return low + Math.floor(this.fraction() * (high - low + 1));
  }

  chance(share) {
    return this.fraction() < share;
  }

  pick(items) {
    return items[this.between(0, items.length - 1)];
  }

  shuffle(items) {
    const keyed = items.map((item) => [this.fraction(), item]);
    return keyed.sort((a, b) => a[0] - b[0]).map(([, item]) => item);
  }
}

/** A value as source code. A function stands for the code that it returns. */
export function code(value) {
  if (typeof value === "function") return value();
  if (typeof value === "string") return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(code).join(", ")}]`;
  if (typeof value !== "object") return String(value);
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return `{ ${fields.map(([key, field]) => `${key}: ${code(field)}`).join(", ")} }`;
}
