/** The nodes that a search has reached and not yet left, nearest first: a binary heap that grows as needed. */
export class Frontier {
  size = 0;
  private keys = new Float64Array(256);
  private items = new Int32Array(256);

  /** The key of the item that `pop` gives next. */
  get least(): number {
    return this.keys[0];
  }

  push(item: number, key: number): void {
    if (this.size + 1 === this.keys.length) this.grow();
    this.lift(this.size++, item, key);
  }

  pop(): number {
    const { keys, items } = this;
    const first = items[0];
    const size = --this.size;
    // Sinking the hole to the bottom needs no branch that the processor would guess wrong.
    let slot = 0;
    for (let child = 1; child < size; child = 2 * slot + 1) {
      child += Number(keys[child + 1] < keys[child]);
      keys[slot] = keys[child];
      items[slot] = items[child];
      slot = child;
    }
    if (slot < size) this.lift(slot, items[size], keys[size]);
    return first;
  }

  private lift(start: number, item: number, key: number): void {
    const { keys, items } = this;
    let slot = start;
    for (let parent = (slot - 1) >> 1; slot > 0 && keys[parent] > key; parent = (slot - 1) >> 1) {
      keys[slot] = keys[parent];
      items[slot] = items[parent];
      slot = parent;
    }
    keys[slot] = key;
    items[slot] = item;
  }

  private grow(): void {
    const { keys, items } = this;
    this.keys = new Float64Array(2 * keys.length);
    this.items = new Int32Array(2 * keys.length);
    this.keys.set(keys);
    this.items.set(items);
  }
}
