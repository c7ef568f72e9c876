import { quote } from "../../common/checks";
import { isId } from "../../instance/given";
import type { Id } from "../../instance/instance-data";
import { checkLimit, LIMITS } from "../../instance/limits";
import { cellError, isBlank, skipAdvice, type Table } from "./table";

/** Only a number that prints as it was typed: 7, but not 007 or 7.0. */
const PLAIN_INTEGER = /^(0|-?[1-9]\d{0,14})$/;

function hashOf(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash ^ (hash >>> 15);
}

/** The distinct ids of a column, in order of appearance. A Map was the slowest part of reading a million rows. */
export class IdColumn {
  private readonly ids: Id[] = [];
  /** Open addressing. Each slot is a position plus one, then that id's hash. */
  private slots = new Int32Array(64);

  /** `advice` follows the message about a bad id. */
  constructor(
    private readonly table: Table,
    private readonly advice = "",
  ) {}

  get count(): number {
    return this.ids.length;
  }

  /** The id's position, which is the old `count` if it is new. */
  add(cell: unknown, line: number, column: number): number {
    if (!isId(cell)) {
      const fault = isBlank(cell) ? "the id is empty." : `${quote(cell)} cannot be an id; write it as text.`;
      throw cellError(this.table, line, column, fault + this.advice + skipAdvice(this.table, line));
    }
    const { ids, slots } = this;
    const text = String(cell);
    const hash = hashOf(text);
    const mask = slots.length - 1;
    let slot = (hash << 1) & mask;
    for (; slots[slot] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot + 1] === hash && String(ids[slots[slot] - 1]) === text) return slots[slot] - 1;
    }
    checkLimit(this.table.source, ids.length + 1, LIMITS.points, "ids");
    slots[slot] = ids.push(cell);
    slots[slot + 1] = hash;
    if (4 * ids.length > slots.length) this.grow();
    return ids.length - 1;
  }

  private grow(): void {
    const old = this.slots;
    const slots = new Int32Array(2 * old.length);
    const mask = slots.length - 1;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from] === 0) continue;
      let slot = (old[from + 1] << 1) & mask;
      while (slots[slot] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
    this.slots = slots;
  }

  finish(): Id[] {
    const { ids } = this;
    if (this.table.typed) return ids;
    return ids.every((id) => PLAIN_INTEGER.test(String(id))) ? ids.map(Number) : ids.map(String);
  }
}
