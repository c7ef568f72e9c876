import { checkLimit, LIMITS } from "../../instance/limits";

const LF = 10;
const CR = 13;

/** The lines of UTF-8 text, ended by LF, CRLF or CR. */
export class Lines {
  /** Of the line last returned, from 1. */
  number = 0;
  private position = 0;
  private nextLf = -1;
  private nextCr = -1;

  constructor(
    readonly path: string,
    private readonly text: Buffer,
  ) {}

  get bytesLeft(): number {
    return Math.max(0, this.text.length - this.position);
  }

  private find(byte: number): number {
    const found = this.text.indexOf(byte, this.position);
    return found < 0 ? this.text.length : found;
  }

  /** Moves past a line and returns where it ended. */
  private advance(): number {
    if (this.nextLf < this.position) this.nextLf = this.find(LF);
    if (this.nextCr < this.position) this.nextCr = this.find(CR);
    const end = Math.min(this.nextLf, this.nextCr);
    this.position = end + (this.nextLf === end + 1 ? 2 : 1);
    this.number++;
    return end;
  }

  /** Passes empty lines quickly, so that a file of nothing else cannot stall the reader. */
  skipEmpty(): void {
    const { text } = this;
    for (let byte = text[this.position]; byte === LF || byte === CR; byte = text[++this.position]) {
      if (byte === LF || text[this.position + 1] !== LF) this.number++;
    }
  }

  next(): string | undefined {
    const start = this.position;
    if (start >= this.text.length) return undefined;
    const end = this.advance();
    if (end - start > LIMITS.lineBytes) {
      checkLimit(`${this.path}, line ${this.number},`, end - start, LIMITS.lineBytes, "bytes");
    }
    return this.text.toString("utf8", start, end);
  }

  /** The next line that holds something, trimmed. */
  nextFilled(): string | undefined {
    for (;;) {
      this.skipEmpty();
      const line = this.next()?.trim();
      if (line !== "") return line;
    }
  }

  /** Uses up the text, counting lines with more than `filler` bytes. Stops one past `limit`. */
  count(limit: number, filler: Buffer): number {
    const { text } = this;
    const isFiller = new Uint8Array(256);
    for (const byte of [LF, CR, ...filler]) isFiller[byte] = 1;
    for (let count = 0; ; count++) {
      while (this.position < text.length && isFiller[text[this.position]]) this.position++;
      if (this.position >= text.length || count > limit) return count;
      this.advance();
    }
  }
}
