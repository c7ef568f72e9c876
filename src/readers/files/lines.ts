import { checkLimit, LIMITS } from "../../instance/limits";

const LF = 10;
const CR = 13;
const CHUNK_BYTES = 1 << 15;

/** Finds line ends in bytes or text, and never searches the same stretch twice. */
class LineEnds {
  private nextLf = -1;
  private nextCr = -1;

  constructor(private readonly text: Buffer | string) {}

  private find(code: number, character: string, from: number): number {
    const { text } = this;
    const found = typeof text === "string" ? text.indexOf(character, from) : text.indexOf(code, from);
    return found < 0 ? text.length : found;
  }

  after(position: number): number {
    if (this.nextLf < position) this.nextLf = this.find(LF, "\n", position);
    if (this.nextCr < position) this.nextCr = this.find(CR, "\r", position);
    return Math.min(this.nextLf, this.nextCr);
  }
}

/** The lines of UTF-8 text, ended by LF, CRLF or CR. Decoding many at once is far quicker than one by one. */
export class Lines {
  /** Of the line last returned, from 1. */
  number = 0;
  private decodedBytes = 0;
  private chunk = "";
  private at = 0;
  private ends = new LineEnds("");

  constructor(
    readonly path: string,
    private readonly text: Buffer,
  ) {}

  get bytesLeft(): number {
    return this.text.length - this.decodedBytes + Math.max(0, this.chunk.length - this.at);
  }

  /** Whether text is left. It decodes the whole lines that fit a chunk, or else one long line. */
  private fill(): boolean {
    if (this.at < this.chunk.length) return true;
    const { text, decodedBytes: start } = this;
    if (start >= text.length) return false;
    let end = Math.min(start + CHUNK_BYTES, text.length - 1);
    while (end >= start && text[end] !== LF && text[end] !== CR) end--;
    if (end < start) {
      for (end = start; end < text.length && text[end] !== LF && text[end] !== CR; ) end++;
      checkLimit(`${this.path}, line ${this.number + 1},`, end - start, LIMITS.lineBytes, "bytes");
    }
    this.decodedBytes = Math.min(text.length, end + (text[end] === CR && text[end + 1] === LF ? 2 : 1));
    this.chunk = text.toString("utf8", start, this.decodedBytes);
    this.ends = new LineEnds(this.chunk);
    this.at = 0;
    return true;
  }

  /** Passes empty lines quickly, so that a file of nothing else cannot stall the reader. */
  skipEmpty(): void {
    for (; this.fill(); this.at++) {
      const code = this.chunk.charCodeAt(this.at);
      if (code !== LF && code !== CR) return;
      if (code === LF || this.chunk.charCodeAt(this.at + 1) !== LF) this.number++;
    }
  }

  next(): string | undefined {
    if (!this.fill()) return undefined;
    const { chunk, at: start } = this;
    const end = this.ends.after(start);
    this.at = end + (chunk.charCodeAt(end) === CR && chunk.charCodeAt(end + 1) === LF ? 2 : 1);
    this.number++;
    return chunk.slice(start, end);
  }

  /** The next line that holds something, trimmed. */
  nextFilled(): string | undefined {
    for (;;) {
      this.skipEmpty();
      const line = this.next()?.trim();
      if (line !== "") return line;
    }
  }
}

/** Counts the lines with more than `filler` bytes. Stops one past `limit`. */
export function countLines(text: Buffer, limit: number, filler: Buffer): number {
  const isFiller = new Uint8Array(256);
  for (const byte of [LF, CR, ...filler]) isFiller[byte] = 1;
  const ends = new LineEnds(text);
  for (let count = 0, position = 0; ; count++) {
    while (position < text.length && isFiller[text[position]]) position++;
    if (position >= text.length || count > limit) return count;
    // A native search pays only on long lines.
    const near = Math.min(position + 40, text.length);
    while (position < near && text[position] !== LF && text[position] !== CR) position++;
    if (position === near) position = ends.after(position);
  }
}
