import type { Lists } from "./matrix";

/**
 * Finds the lists that lie inside a given one. Each list is filed under its rarest item only, so a query
 * meets just the lists filed under the query's own items.
 */
export class SubsetIndex {
  /** The lists that the last `findInside` found. */
  readonly found: Int32Array;
  /** The coefficient of each item in the last query. */
  readonly queryCoefficients: Int32Array;
  private readonly firstFiled: Int32Array;
  private readonly nextFiled: Int32Array;
  private readonly inQuery: Int32Array;
  /** An item that the list had and a recent query lacked. It usually settles the next query too. */
  private readonly telltale: Int32Array;

  constructor(
    private readonly lists: Lists,
    private readonly owners: Lists,
  ) {
    this.found = new Int32Array(lists.count);
    this.nextFiled = new Int32Array(lists.count);
    this.telltale = new Int32Array(lists.count);
    this.firstFiled = new Int32Array(owners.count).fill(-1);
    this.inQuery = new Int32Array(owners.count).fill(-1);
    this.queryCoefficients = new Int32Array(lists.coefficients ? owners.count : 0);
  }

  /** The list must not be empty. */
  file(list: number): void {
    const { starts, items } = this.lists;
    const ownerStarts = this.owners.starts;
    let rarest = 0;
    let fewest = 0x7fffffff;
    for (let entry = starts[list], end = starts[list + 1]; entry < end; entry++) {
      const item = items[entry];
      const count = ownerStarts[item + 1] - ownerStarts[item];
      if (count < fewest) {
        fewest = count;
        rarest = item;
      }
    }
    this.nextFiled[list] = this.firstFiled[rarest];
    this.firstFiled[rarest] = list;
    this.telltale[list] = items[starts[list + 1] - 1];
  }

  /** Fills `found` with up to `most` filed lists inside `query`. Lists marked `retired` are unfiled on sight. */
  findInside(query: number, retired: Uint8Array, most: number): number {
    const { starts, items, coefficients } = this.lists;
    const { firstFiled, nextFiled, inQuery, telltale, found } = this;
    const queryEnd = starts[query + 1];
    for (let entry = starts[query]; entry < queryEnd; entry++) {
      inQuery[items[entry]] = query;
      if (coefficients) this.queryCoefficients[items[entry]] = coefficients[entry];
    }
    let count = 0;
    for (let entry = starts[query]; entry < queryEnd; entry++) {
      const item = items[entry];
      for (let list = firstFiled[item], previous = -1; list >= 0; list = nextFiled[list]) {
        if (retired[list]) {
          if (previous < 0) firstFiled[item] = nextFiled[list];
          else nextFiled[previous] = nextFiled[list];
          continue;
        }
        previous = list;
        if (inQuery[telltale[list]] !== query) continue;
        let own = starts[list];
        const end = starts[list + 1];
        while (own < end && inQuery[items[own]] === query) own++;
        if (own < end) telltale[list] = items[own];
        else {
          found[count++] = list;
          if (count === most) return count;
        }
      }
    }
    return count;
  }
}

/** The lists in rising order of size, by counting sort. */
export function bySize({ starts, count }: Lists): Int32Array {
  let largest = 0;
  for (let list = 0; list < count; list++) largest = Math.max(largest, starts[list + 1] - starts[list]);
  const next = new Int32Array(largest + 2);
  for (let list = 0; list < count; list++) next[starts[list + 1] - starts[list] + 1]++;
  for (let size = 0; size <= largest; size++) next[size + 1] += next[size];
  const order = new Int32Array(count);
  for (let list = 0; list < count; list++) order[next[starts[list + 1] - starts[list]]++] = list;
  return order;
}
