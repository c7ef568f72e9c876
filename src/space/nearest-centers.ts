/**
 * Each client's `depth` nearest centers, nearest first, in rows of `depth` entries. Of equally near ones the
 * earlier in `centers` comes first. A row with too few in reach ends in −1 and Infinity.
 */
export class NearestCenters {
  /** Positions in `centers`. */
  readonly slots: Int32Array;
  /** Unweighted. */
  readonly lengths: Float64Array;

  constructor(
    clientCount: number,
    readonly centers: ArrayLike<number>,
    readonly depth: number,
  ) {
    this.slots = new Int32Array(clientCount * depth).fill(-1);
    this.lengths = new Float64Array(clientCount * depth).fill(Infinity);
  }

  /** The length of the client's last entry, beyond which no center can enter. */
  farthest(client: number): number {
    return this.lengths[(client + 1) * this.depth - 1];
  }

  /** Enters a center that is not in the client's row. Returns whether it is near enough. */
  offer(client: number, slot: number, length: number): boolean {
    return this.lift(client * this.depth, (client + 1) * this.depth - 1, slot, length);
  }

  /** The same for a center that may be there with a longer length. */
  improve(client: number, slot: number, length: number): boolean {
    const first = client * this.depth;
    let at = first;
    while (at < first + this.depth - 1 && this.slots[at] !== slot) at++;
    return this.lift(first, at, slot, length);
  }

  /** Whether `improve` might change the client's row, if the lengths in it are the shortest. */
  accepts(client: number, slot: number, length: number): boolean {
    return length <= this.farthest(client) && Number.isNaN(this.lengthTo(client, slot));
  }

  /** The length to the center in this slot, or NaN if it is not in the client's row. */
  lengthTo(client: number, slot: number): number {
    for (let at = client * this.depth, end = at + this.depth; at < end; at++) {
      if (this.slots[at] === slot) return this.lengths[at];
    }
    return Number.NaN;
  }

  /** The client's row as sites. */
  centersOf(client: number): number[] {
    const row: number[] = [];
    for (let at = client * this.depth, end = at + this.depth; at < end && this.slots[at] >= 0; at++) {
      row.push(this.centers[this.slots[at]]);
    }
    return row;
  }

  private lift(first: number, from: number, slot: number, length: number): boolean {
    const { slots, lengths } = this;
    if (length > lengths[from] || (length === lengths[from] && slot >= slots[from])) return false;
    let at = from;
    for (
      ;
      at > first && (length < lengths[at - 1] || (length === lengths[at - 1] && slot < slots[at - 1]));
      at--
    ) {
      slots[at] = slots[at - 1];
      lengths[at] = lengths[at - 1];
    }
    slots[at] = slot;
    lengths[at] = length;
    return true;
  }
}
