import { quote } from "../../common/checks";
import { isId } from "../given";
import type { Id } from "../instance-data";
import { checkLimit, LIMITS } from "../limits";
import { cellError, isBlank, skipAdvice, type Table } from "./table";

/** Only a number that prints as it was typed: 7, but not 007 or 7.0. */
const PLAIN_INTEGER = /^(0|-?[1-9]\d{0,14})$/;

/** The distinct ids of a column, in order of appearance. */
export class IdColumn {
  private readonly ids: Id[] = [];
  private readonly positions = new Map<Id, number>();
  private allIntegers = true;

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
    const text = String(cell);
    const isInteger = PLAIN_INTEGER.test(text);
    const key = isInteger ? Number(text) : text;
    const position = this.positions.get(key);
    if (position !== undefined) return position;
    checkLimit(this.table.source, this.ids.length + 1, LIMITS.points, "ids");
    this.allIntegers &&= isInteger;
    this.positions.set(key, this.ids.length);
    return this.ids.push(this.table.typed ? cell : key) - 1;
  }

  finish(): Id[] {
    return this.table.typed || this.allIntegers ? this.ids : this.ids.map(String);
  }
}
