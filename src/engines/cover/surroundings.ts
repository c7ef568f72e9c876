import { doubled } from "../../common/doubled";
import type { Incidence } from "./incidence";

/** Words to keep before starting afresh. */
const MOST_WORDS = 1 << 24;

/**
 * For a row, the rows that share a column with it, and which of its columns cover each of them. A search
 * keeps returning to the same few rows, so these are worked out once, on first use.
 */
export class Surroundings {
  /**
   * A row's block: the number of neighbours, the neighbours, and then for every 32 of its columns a word of
   * bits per neighbour.
   */
  blocks: Int32Array;
  /** Entries visited so far. */
  work = 0;
  private size = 1;
  private readonly blockAt: Int32Array;
  /** Per row: whether it is among the present neighbours. */
  private readonly listed: Uint8Array;
  private readonly neighbours: Int32Array;
  private readonly bits: Int32Array;

  /** Fresh memory is slow to touch, so it takes over that of a search which has ended. */
  constructor(
    private readonly incidence: Incidence,
    spare: Int32Array = new Int32Array(4096),
  ) {
    this.blocks = spare;
    const { count } = incidence.rows;
    this.blockAt = new Int32Array(count);
    this.listed = new Uint8Array(count);
    this.neighbours = new Int32Array(count);
    this.bits = new Int32Array(count);
  }

  /** Where the row's block begins. Read `blocks` only afterwards. */
  of(row: number): number {
    if (this.blockAt[row] === 0) this.add(row);
    return this.blockAt[row];
  }

  private add(row: number): void {
    const { rows, columns } = this.incidence;
    const { starts, ends, items } = columns;
    const { listed, neighbours, bits } = this;
    if (this.size > MOST_WORDS) {
      this.blockAt.fill(0);
      this.size = 1;
    }
    const first = rows.starts[row];
    const length = rows.ends[row] - first;
    const wordCount = (length + 31) >> 5;
    // The words go to a scratch area first, since the number of neighbours is known only at the end.
    const scratch = this.size + 1 + (wordCount + 1) * rows.count;
    if (scratch + wordCount * rows.count > this.blocks.length) {
      this.blocks = doubled(this.blocks, scratch + wordCount * rows.count);
    }
    const { blocks } = this;
    let count = 0;
    const counts: number[] = [];
    for (let word = 0; word < wordCount; word++) {
      for (let option = 32 * word; option < length && option < 32 * word + 32; option++) {
        const column = rows.items[first + option];
        const bit = 1 << option;
        for (let entry = starts[column], end = ends[column]; entry < end; entry++) {
          const other = items[entry];
          if (listed[other] === 0) {
            neighbours[count++] = other;
            listed[other] = 1;
          }
          bits[other] |= bit;
        }
        this.work += ends[column] - starts[column];
      }
      for (let rank = 0; rank < count; rank++) {
        blocks[scratch + word * rows.count + rank] = bits[neighbours[rank]];
        bits[neighbours[rank]] = 0;
      }
      counts.push(count);
    }
    let next = this.size;
    this.blockAt[row] = next;
    blocks[next++] = count;
    for (let rank = 0; rank < count; rank++) {
      blocks[next++] = neighbours[rank];
      listed[neighbours[rank]] = 0;
    }
    for (let word = 0; word < wordCount; word++) {
      for (let rank = 0; rank < count; rank++) {
        blocks[next++] = rank < counts[word] ? blocks[scratch + word * rows.count + rank] : 0;
      }
    }
    this.size = next;
  }
}
