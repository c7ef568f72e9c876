/** Many numbers as their few different values. */
export interface Tally {
  readonly distinct: number[];
  /** Beside `distinct`: how often each occurs. */
  readonly repeats: number[];
  /** From one entry per distinct value to one per number. */
  spread(entries: ArrayLike<number>): Float64Array;
}

export function tally(count: number, numberAt: (index: number) => number): Tally {
  const kindOf = new Map<number, number>();
  const kinds = new Int32Array(count);
  const repeats: number[] = [];
  for (let index = 0; index < count; index++) {
    const value = numberAt(index);
    const kind = kindOf.get(value) ?? repeats.push(0) - 1;
    if (repeats[kind]++ === 0) kindOf.set(value, kind);
    kinds[index] = kind;
  }
  const spread = (entries: ArrayLike<number>): Float64Array => {
    const all = new Float64Array(count);
    for (let index = 0; index < count; index++) all[index] = entries[kinds[index]];
    return all;
  };
  return { distinct: [...kindOf.keys()], repeats, spread };
}
