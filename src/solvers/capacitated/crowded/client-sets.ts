/** A set of clients has a bit for each. */
export type ClientSet = Int32Array;

export const emptySet = (clientCount: number): ClientSet => new Int32Array((clientCount + 31) >> 5);

export const has = (set: ClientSet, client: number): boolean => (set[client >> 5] & (1 << client)) !== 0;

export function include(set: ClientSet, client: number): void {
  set[client >> 5] |= 1 << client;
}

export function exclude(set: ClientSet, client: number): void {
  set[client >> 5] &= ~(1 << client);
}

/** The first client among some bits of a set's word. */
export const firstIn = (word: number, bits: number): number => 32 * word + 31 - Math.clz32(bits & -bits);

export function forEachClient(set: ClientSet, visit: (client: number) => void): void {
  for (let word = 0; word < set.length; word++) {
    for (let rest = set[word]; rest !== 0; rest &= rest - 1) visit(firstIn(word, rest));
  }
}

/** The demand of the clients in both sets. */
export function sharedDemand(one: ClientSet, other: ClientSet, demand: Float64Array): number {
  let sum = 0;
  for (let word = 0; word < one.length; word++) {
    for (let rest = one[word] & other[word]; rest !== 0; rest &= rest - 1) sum += demand[firstIn(word, rest)];
  }
  return sum;
}
