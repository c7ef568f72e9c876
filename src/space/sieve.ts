/** Some clients, and for each the unweighted length within which a site serves it. One may be listed twice. */
export interface Reaches {
  readonly clients: readonly number[];
  readonly limits: readonly number[];
}

export interface Sifted {
  readonly sites: Int32Array;
  /** Site k serves the reaches `items[starts[k]]` up to `items[starts[k + 1]]`, by their positions. */
  readonly starts: Int32Array;
  readonly items: Int32Array;
  /** Rough microseconds. */
  readonly effort: number;
}

/** Which sites a sieve may offer, and which of them it may take for one another. */
export interface SieveSetting {
  readonly banned: readonly number[];
  /** A site may go once this many others, none of them dearer, serve all the reaches that it does. */
  readonly copies: number;
  /** Per site. Absent where all cost the same. */
  readonly costs?: Float64Array;
}

/** Narrows the sites down to those worth having for a few clients. */
export interface Sieve {
  /** The `kept` sites stay in any case, unless they are banned. */
  sift(reaches: Reaches, kept: readonly number[]): Sifted;
}

/** All but the banned sites, in rising order. */
export function sitesWithout(siteCount: number, banned: readonly number[]): Int32Array {
  const isBanned = new Uint8Array(siteCount);
  for (const site of banned) isBanned[site] = 1;
  const sites = new Int32Array(siteCount);
  let count = 0;
  for (let site = 0; site < siteCount; site++) if (isBanned[site] === 0) sites[count++] = site;
  return sites.subarray(0, count);
}
