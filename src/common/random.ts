/** A small, fast, seeded generator (sfc32). Different streams of one seed are independent. */
export class Random {
  private readonly state = new Int32Array(4);

  constructor(seed: number, stream = 0) {
    this.state.set([0x9e3779b9 ^ Math.floor(seed / 2 ** 32), seed, Math.imul(stream + 1, 0x85ebca6b), 1]);
    for (let round = 0; round < 15; round++) this.bits();
  }

  /** 30 random bits, which V8 holds without boxing. */
  bits(): number {
    const state = this.state;
    const sum = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + sum;
    return sum >>> 2;
  }

  /** Uniform in [0, 1). */
  fraction(): number {
    return this.bits() / 2 ** 30;
  }

  /** Uniform in 0 … count − 1. */
  below(count: number): number {
    return (this.fraction() * count) | 0;
  }

  pick<T>(items: ArrayLike<T>): T {
    return items[this.below(items.length)];
  }

  /** Shuffles in place. */
  shuffle<List extends { length: number; [index: number]: unknown }>(items: List): List {
    for (let last = items.length - 1; last > 0; last--) {
      const other = this.below(last + 1);
      const item = items[last];
      items[last] = items[other];
      items[other] = item;
    }
    return items;
  }
}
