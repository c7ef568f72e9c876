import { readFileSync, statSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { InputError, LimitError, PCenterError } from "../../common/errors";
import { checkLimit, grouped, LIMITS } from "../../instance/limits";

const MEGABYTE = 1_000_000;
/** The most that deflate can shrink anything. */
const BEST_RATIO = 1032;

function gunzip(path: string, packed: Buffer): Buffer {
  const limit = Math.min(LIMITS.fileBytes, Math.max(250 * MEGABYTE, 100 * packed.length));
  const tooLarge = (size: string) =>
    new LimitError(
      `${path} expands to ${size} bytes, past the limit for a gzip file of its size, or is damaged. ` +
        `Unpack it first: a plain file may have ${grouped(LIMITS.fileBytes)} bytes.`,
    );
  // The trailer gives the size, but only of the last member and only modulo 4 GiB.
  const trailer = packed.length >= 18 ? packed.readUInt32LE(packed.length - 4) : 0;
  const declared = trailer <= BEST_RATIO * packed.length ? trailer : 0;
  if (declared > limit) throw tooLarge(grouped(declared));
  const maxOutputLength = Math.min(limit, Math.max(declared, 100 * MEGABYTE, 20 * packed.length));
  try {
    return gunzipSync(packed, { maxOutputLength, chunkSize: 1 << 18 });
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    if (code === "ERR_BUFFER_TOO_LARGE") throw tooLarge(`over ${grouped(maxOutputLength)}`);
    throw new InputError(`${path} is a damaged or truncated gzip file: ${message}.`, { cause });
  }
}

function readPlain(path: string): Buffer {
  try {
    const stats = statSync(path);
    if (!stats.isFile())
      throw new InputError(`${path} is ${stats.isDirectory() ? "a folder, " : ""}not a file.`);
    checkLimit(path, stats.size, LIMITS.fileBytes, "bytes");
    return readFileSync(path);
  } catch (cause) {
    if (cause instanceof PCenterError) throw cause;
    throw new InputError(`Cannot read ${path}: ${(cause as Error).message}`, { cause });
  }
}

/** A file's content, unpacked if it is gzipped. */
export function readBytes(path: string): Buffer {
  const bytes = readPlain(path);
  return bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzip(path, bytes) : bytes;
}
