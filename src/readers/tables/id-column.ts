import { quote } from "../../common/checks";
import { isId } from "../../instance/given";
import type { Id } from "../../instance/instance-data";
import { checkLimit, LIMITS } from "../../instance/limits";
import { cellError, incompleteAdvice, isBlank, skipAdvice, type Table } from "./table";

/** Only a number that prints as it was typed: 7, but not 007 or 7.0. */
const PLAIN_INTEGER = /^(0|-?[1-9]\d{0,14})$/;

/** The value of a plain whole number of up to 7 digits, or −1. */
function smallNumber(text: string): number {
  if (text.length === 0 || text.length > 7 || (text.charCodeAt(0) === 48 && text.length > 1)) return -1;
  let value = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return -1;
    value = 10 * value + digit;
  }
  return value;
}

function hashOf(text: string, foldsCase: boolean): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < text.length; at++) {
    let code = text.charCodeAt(at);
    if (foldsCase && code > 64) code = code < 128 ? code | 32 : text[at].toLowerCase().charCodeAt(0);
    hash = Math.imul(hash ^ code, 0x01000193);
  }
  return hash ^ (hash >>> 15);
}

/** Cells as ids: numbers only if all are plain whole numbers. */
export function typedIds(table: Table, cells: Id[]): Id[] {
  if (
    table.typed ||
    cells.every((id) => typeof id === "number" && Number.isSafeInteger(id) && Math.abs(id) < 1e15)
  )
    return cells;
  return cells.every((id) => PLAIN_INTEGER.test(String(id))) ? cells.map(Number) : cells.map(String);
}

/** The distinct ids of a column, in order of appearance. A Map was the slowest part of reading a million rows. */
export class IdColumn {
  readonly cells: Id[] = [];
  /** Open addressing. Each slot is a position plus one, then that id's hash. */
  private slots: Int32Array;
  /** Per small number, its position plus one. Networks have millions of them, and they need no hash. */
  private numbered = new Int32Array(0);
  private hashed = 0;
  /** The hash ignores letter case until it has found two ids that differ in nothing else. */
  private foldsCase = true;

  /** `advice` follows the message about a bad id. */
  constructor(
    private readonly table: Table,
    private readonly advice = "",
    expected = 0,
  ) {
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(4 * expected + 64)));
  }

  get count(): number {
    return this.cells.length;
  }

  /** The id's position, which is the old `count` if it is new. */
  add(cell: unknown, line: number, column: number): number {
    const number = smallNumber(
      typeof cell === "string" ? cell : typeof cell === "number" ? String(cell) : "",
    );
    if (number < 0) return this.addText(cell, line, column);
    if (number >= this.numbered.length) {
      const longer = new Int32Array(2 * number + 64);
      longer.set(this.numbered);
      this.numbered = longer;
    }
    this.numbered[number] ||= this.push(this.table.typed ? (cell as Id) : number);
    return this.numbered[number] - 1;
  }

  private push(id: Id): number {
    if (this.cells.length === LIMITS.points)
      checkLimit(this.table.source, LIMITS.points + 1, LIMITS.points, "ids");
    return this.cells.push(id);
  }

  private addText(cell: unknown, line: number, column: number): number {
    const { cells, slots, table } = this;
    if (!isId(cell)) {
      const [fault, remedy] = isBlank(cell)
        ? ["the id is empty.", incompleteAdvice(table, line)]
        : [`${quote(cell)} cannot be an id; write it as text.`, skipAdvice(table, line)];
      throw cellError(table, line, column, fault + this.advice + remedy);
    }
    const text = typeof cell === "string" ? cell : String(cell);
    const hash = hashOf(text, this.foldsCase);
    const mask = slots.length - 1;
    let slot = (hash << 1) & mask;
    for (; slots[slot] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot + 1] !== hash) continue;
      const known = cells[slots[slot] - 1];
      if (known === cell || String(known) === text) return slots[slot] - 1;
      if (!this.foldsCase) continue;
      if (String(known).toLowerCase() === text.toLowerCase()) {
        const ids = `the ids ${quote(known)} and ${quote(cell)} (${table.rowWord} ${line})`;
        table.notes?.warn(table.source, `${ids} differ only in letter case, and count as two places.`);
        return this.heedCase().add(cell, line, column);
      }
    }
    slots[slot] = this.push(cell);
    slots[slot + 1] = hash;
    if (4 * ++this.hashed > slots.length) this.grow();
    return cells.length - 1;
  }

  private heedCase(): this {
    this.foldsCase = false;
    this.slots.fill(0);
    this.numbered.fill(0);
    this.hashed = 0;
    for (const cell of this.cells.splice(0)) this.add(cell, 0, 0);
    return this;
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
    return typedIds(this.table, this.cells);
  }
}
