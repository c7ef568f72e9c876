import { quote } from "../../common/checks";
import { InputError } from "../../common/errors";
import { sharedFloats } from "../../common/numbers";
import { checkLimit, grouped, LIMITS } from "../../instance/limits";
import { Lines } from "../files/lines";

export const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

export function splitFields(line: string): string[] {
  return line.split(/[\s,]+/).filter(Boolean);
}

/** Reads a benchmark file's numbers one after another, and knows where it is for the errors. */
export class Fields {
  private readonly lines: Lines;
  private fields: string[] = [];
  private used = 0;

  constructor(
    readonly path: string,
    private readonly text: Buffer,
  ) {
    this.lines = new Lines(path, text);
  }

  error(fault: string): InputError {
    const column = this.used > 0 ? `, column ${this.used}` : "";
    return new InputError(`${this.path}, line ${this.lines.number}${column}: ${fault}`);
  }

  /** Of the whole file, without the blank ones. */
  countLines(): number {
    const lines = new Lines(this.path, this.text);
    let count = 0;
    while (count <= LIMITS.points && lines.nextFilled() !== undefined) count++;
    return count;
  }

  /** The next line as a whole. The line before must be used up. */
  line(): string | undefined {
    this.endLine();
    this.fields = [];
    this.used = 0;
    return this.lines.nextFilled();
  }

  /** Whether anything follows. */
  hasMore(): boolean {
    while (this.used === this.fields.length) {
      const line = this.lines.nextFilled();
      if (line === undefined) return false;
      this.fields = splitFields(line);
      this.used = 0;
    }
    return true;
  }

  /** How many fields are left on the line that the next one is on. */
  width(): number {
    return this.hasMore() ? this.fields.length - this.used : 0;
  }

  word(what: string): string {
    if (this.hasMore()) return this.fields[this.used++];
    throw new InputError(
      `${this.path} is truncated: it ends at line ${this.lines.number}, where ${what} should follow.`,
    );
  }

  restOfLine(): string {
    return this.fields.splice(this.used).join(" ");
  }

  number(what: string, least = -Infinity, most = Infinity): number {
    const word = this.word(what);
    const value = NUMBER.test(word) ? Number(word) + 0 : Number.NaN;
    if (Math.abs(value) <= 1e100 && value >= least && value <= most) return value;
    const bounds =
      most < Infinity ? ` from ${least} to ${most}` : least > -Infinity ? ` of at least ${least}` : "";
    const hint = word === "EOF" ? " The file is truncated, or its header claims too much." : "";
    throw this.error(`${what} must be a number${bounds}, not ${quote(word)}.${hint}`);
  }

  integer(what: string, least: number, most = Infinity): number {
    const value = this.number(what, least, most);
    if (Number.isSafeInteger(value)) return value;
    throw this.error(`${what} must be a whole number, not ${value}.`);
  }

  pointCount(): number {
    const count = this.integer("the number of points", 1);
    checkLimit(this.path, count, LIMITS.points, "points by its header");
    return count;
  }

  /** Refuses a header that claims more numbers than the rest of the file can hold, before any allocation. */
  expect(numberCount: number, claim: string): void {
    if (numberCount <= this.fields.length - this.used + (this.lines.bytesLeft + 1) / 2) return;
    throw new InputError(
      `${this.path} is truncated: by line ${this.lines.number} its header claims ${claim}, ` +
        `but only ${grouped(this.lines.bytesLeft)} bytes follow.`,
    );
  }

  /** Non-negative numbers, over any number of lines. */
  amounts(count: number, what: string): Float64Array {
    const values = sharedFloats(count);
    for (let index = 0; index < count; index++) values[index] = this.number(what, 0);
    return values;
  }

  /** Starts a line that must have exactly these fields. */
  startRecord(layout: readonly string[], what: string): void {
    this.endLine();
    const width = this.width();
    if (width === 0) this.word(what);
    if (width === layout.length) return;
    const truncated =
      this.lines.bytesLeft === 0 || this.fields[0] === "EOF" ? " The file may be truncated." : "";
    throw this.error(
      `expected ${what} as "${layout.join(" ")}", not ${quote(this.fields.join(" "))}.${truncated}`,
    );
  }

  private endLine(): void {
    if (this.used === 0 || this.used === this.fields.length) return;
    throw this.error(`${quote(this.word("more"))} is one value too many.`);
  }

  end(claim: string): void {
    if (this.hasMore())
      throw this.error(`${quote(this.word("more"))} follows the ${claim} that the header claims.`);
  }
}
