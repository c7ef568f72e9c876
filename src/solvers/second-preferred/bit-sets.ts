export function addSite(bits: Int32Array, site: number, start = 0): void {
  bits[start + (site >> 5)] |= 1 << site;
}

export function hasSite(bits: Int32Array, site: number, start = 0): boolean {
  return ((bits[start + (site >> 5)] >>> site) & 1) === 1;
}

export function isSubset(small: Int32Array, large: Int32Array): boolean {
  for (let word = 0; word < small.length; word++) if (small[word] & ~large[word]) return false;
  return true;
}

export function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The lowest site among some bits of a set's word. */
export function lowestSite(word: number, bits: number): number {
  return 32 * word + 31 - Math.clz32(bits & -bits);
}
