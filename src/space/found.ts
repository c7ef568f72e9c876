/** How many of the rising lengths are at most `limit`. */
export function countWithin(lengths: Float64Array, limit: number): number {
  let low = 0;
  for (let high = lengths.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (lengths[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Sites or clients with their unweighted lengths. */
export interface PlacesByLength {
  readonly places: Int32Array;
  readonly lengths: Float64Array;
}

/** The sites or clients that a question found: the first `count` entries. It is reused, to allocate nothing. */
export class Found implements PlacesByLength {
  readonly places: Int32Array;
  readonly lengths: Float64Array;
  count = 0;

  constructor(capacity: number) {
    this.places = new Int32Array(capacity);
    this.lengths = new Float64Array(capacity);
  }

  add(place: number, length: number): void {
    this.places[this.count] = place;
    this.lengths[this.count++] = length;
  }

  /** A copy, nearest first and ties by position, so that it is the same for every kind of space. */
  sorted(): PlacesByLength {
    // Sorting bare numbers and then placing the sites is several times faster than a sort with a comparator.
    const lengths = this.lengths.slice(0, this.count).sort();
    const places = new Int32Array(this.count);
    const placed = new Int32Array(this.count + 1);
    for (let rank = 0; rank < this.count; rank++) {
      const end = countWithin(lengths, this.lengths[rank]);
      places[end - ++placed[end]] = this.places[rank];
    }
    for (let end = 2; end <= this.count; end++) {
      if (placed[end] > 1) places.subarray(end - placed[end], end).sort();
    }
    return { places, lengths };
  }
}
