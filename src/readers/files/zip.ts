import { inflateRawSync } from "node:zlib";
import { checkLimit, LIMITS } from "../../instance/limits";

const END_OF_DIRECTORY = Buffer.from("PK\x05\x06", "latin1");
const DIRECTORY_ENTRY = 0x02014b50;
const [STORED, DEFLATED] = [0, 8];
/** The field's true value is in a Zip64 extension. */
const ELSEWHERE = 0xffffffff;

export interface ZipEntry {
  readonly name: string;
  readonly method: number;
  readonly size: number;
  readonly offset: number;
}

export function isZip(bytes: Buffer): boolean {
  return bytes.toString("latin1", 0, 4) === "PK\x03\x04";
}

export function zipEntries(zip: Buffer): ZipEntry[] {
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0) throw new Error("its table of contents is missing");
  const entries: ZipEntry[] = [];
  for (
    let at = zip.readUInt32LE(end + 16);
    at + 46 <= zip.length && zip.readUInt32LE(at) === DIRECTORY_ENTRY;
  ) {
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    entries.push({
      name: zip.toString("utf8", at + 46, nameEnd),
      method: zip.readUInt16LE(at + 10),
      size: zip.readUInt32LE(at + 24),
      offset: zip.readUInt32LE(at + 42),
    });
    at = nameEnd + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
  }
  return entries;
}

/** An entry's content, which may be no larger than it declares, or than `spare` where it declares nothing. */
export function unzip(
  zip: Buffer,
  { name, method, size, offset }: ZipEntry,
  spare: number = LIMITS.workbookBytes,
): Buffer {
  const data = zip.subarray(offset + 30 + zip.readUInt16LE(offset + 26) + zip.readUInt16LE(offset + 28));
  if (size === 0 || (method === STORED && size <= data.length)) return data.subarray(0, size);
  if (method !== DEFLATED) throw new Error(`${name} is packed by an unusual method; unpack the file first`);
  return inflateRawSync(data, { maxOutputLength: size === ELSEWHERE ? spare : size });
}

/** How many more bytes the entries may unpack to than they declare. */
export function checkDeclaredSize(path: string, entries: readonly ZipEntry[]): number {
  const declared = entries.reduce((total, { size }) => total + (size === ELSEWHERE ? 0 : size), 0);
  checkLimit(path, declared, LIMITS.workbookBytes, "bytes when unpacked");
  return LIMITS.workbookBytes - declared;
}

/** Checks that a zipped workbook unpacks, and within the limit, since the workbook reader trusts both. */
export function checkZip(path: string, zip: Buffer): void {
  const entries = zipEntries(zip);
  let spare = checkDeclaredSize(path, entries);
  for (const entry of entries) {
    if (entry.method !== DEFLATED || entry.offset === ELSEWHERE) continue;
    const { length } = unzip(zip, entry, spare);
    if (entry.size === ELSEWHERE) spare -= length;
  }
}
