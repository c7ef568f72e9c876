import { constants, isUtf8 } from "node:buffer";
import { TextDecoder } from "node:util";
import { quote } from "../../common/checks";
import { InputError } from "../../common/errors";
import { checkLimit, LIMITS } from "../../instance/limits";
import { Lines } from "./lines";

const CHUNK_BYTES = 1 << 24;
/** What other code pages look like when read as Western: runs of accents, symbols inside words, controls. */
const MISREAD =
  /[¡-\uffff]{4}|\p{L}[£¥³¹¼¾¿¯±¶¡¢¤¦§¨¬‚„†‡ˆ‰‹›ƒ]\p{L}|[£¥³¼¯]\p{Ll}|\p{Ll}[ŽŠŒŸ]|Ã[\u00a0-¿]|[\u0080-\u009f]/u;

function markedEncoding(bytes: Buffer): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? "utf-8" : undefined;
}

/** Without a mark, UTF-16 shows in the zero halves of digits and delimiters. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const start = bytes.subarray(0, 2000);
  const zeros = [0, 0];
  for (const [index, byte] of start.entries()) if (byte === 0) zeros[index % 2]++;
  if (Math.max(...zeros) < start.length / 8 || Math.min(...zeros) >= Math.max(...zeros) / 4) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

export function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new InputError(
      `Unknown encoding ${quote(encoding)}. Use a name such as "utf-8", "windows-1250" or "shift_jis".`,
    );
  }
}

function transcode(path: string, bytes: Buffer, encoding: string): Buffer {
  const decoder = decoderFor(encoding);
  const chunks: Buffer[] = [];
  try {
    // Streaming also avoids Node's short cut that takes Windows-1252 for Latin-1.
    for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
      chunks.push(Buffer.from(decoder.decode(bytes.subarray(start, start + CHUNK_BYTES), { stream: true })));
    }
    decoder.decode();
  } catch (cause) {
    throw new InputError(
      `${path} is not valid ${encoding} text: it is truncated, or needs another encoding.`,
      { cause },
    );
  }
  const size = chunks.reduce((total, chunk) => total + chunk.length, 0);
  checkLimit(path, size, LIMITS.fileBytes, "bytes as UTF-8");
  return Buffer.concat(chunks);
}

/** A file that is UTF-8 but for a few bytes would be garbled by any code page. */
function checkNotMixed(path: string, bytes: Buffer): void {
  const lines = new Lines(path, bytes);
  let validLead = 0;
  let place = "";
  for (let line = lines.nextFilled(); line !== undefined; line = lines.nextFilled()) {
    for (const { 0: character, index } of line.matchAll(/[^ -~\t]/g)) {
      if (character >= "\x80") validLead += character === "\ufffd" ? -1 : 1;
      if (character === "\ufffd") place ||= `line ${lines.number}, column ${index + 1}`;
    }
  }
  if (validLead < 0) return;
  throw new InputError(
    `${path}, ${place}: this byte is not UTF-8, though the rest of the file seems to be. ` +
      'Retype the character, or name the file\'s code page, as in encoding: "windows-1252".',
  );
}

function checkWestern(path: string, text: Buffer): void {
  const lines = new Lines(path, text);
  for (let line = lines.next(); line !== undefined; line = lines.next()) {
    const at = /[^\0-\x7f]/.test(line) ? line.search(MISREAD) : -1;
    if (at < 0) continue;
    throw new InputError(
      `${path}, line ${lines.number}, column ${at + 1}: the file is not UTF-8, and as Windows-1252 it reads ` +
        `${quote(line.slice(Math.max(0, at - 10), at + 15))}. Name its code page, as in encoding: "windows-1250" ` +
        '(Central European), "windows-1251" (Cyrillic), "macintosh" or "windows-1252".',
    );
  }
}

/** Whether all that is not ASCII is a few accented letters at a time, which needs no closer look. */
function hasOnlyAccents(bytes: Buffer): boolean {
  let run = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] < 0x80) run = 0;
    else if (bytes[at] < 0xc0 || ++run === 4) return false;
  }
  return true;
}

function fromWestern(path: string, bytes: Buffer): Buffer {
  if (hasOnlyAccents(bytes) && bytes.length < constants.MAX_STRING_LENGTH)
    return Buffer.from(bytes.toString("latin1"));
  checkNotMixed(path, bytes);
  const text = transcode(path, bytes, "windows-1252");
  checkWestern(path, text);
  return text;
}

/** Any text file as UTF-8 without a byte-order mark. Large files do not fit a string, so it stays bytes. */
export function toUtf8(path: string, bytes: Buffer, chosen?: string): Buffer {
  const encoding = markedEncoding(bytes) ?? chosen ?? unmarkedUtf16(bytes);
  let text = bytes;
  if (encoding !== undefined && !(encoding === "utf-8" && isUtf8(bytes)))
    text = transcode(path, bytes, encoding);
  const zero = text.subarray(0, 2000).indexOf(0);
  if (zero >= 0) {
    const line = text.toString("latin1", 0, zero).split(/\r\n?|\n/).length;
    throw new InputError(
      `${path}, line ${line}: a NUL byte shows that this is not a text file. Save it as CSV in UTF-8, or as .xlsx.`,
    );
  }
  if (encoding === undefined && !isUtf8(bytes)) text = fromWestern(path, bytes);
  while (markedEncoding(text) === "utf-8") text = text.subarray(3);
  // DOS programs end a file with Ctrl-Z.
  return text.at(-1) === 0x1a ? text.subarray(0, -1) : text;
}
