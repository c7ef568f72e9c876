import { inflateRawSync } from "node:zlib";
import { checkLimit, LIMITS } from "../../instance/limits";

const END_OF_DIRECTORY = Buffer.from("PK\x05\x06", "latin1");
const DIRECTORY_ENTRY = 0x02014b50;
const DEFLATED = 8;
/** The field's true value is in a Zip64 extension. */
const ELSEWHERE = 0xffffffff;

function* entries(zip: Buffer) {
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0) throw new Error("its table of contents is missing");
  const start = zip.readUInt32LE(end + 16);
  for (let at = start; at + 46 <= zip.length && zip.readUInt32LE(at) === DIRECTORY_ENTRY; ) {
    yield {
      method: zip.readUInt16LE(at + 10),
      size: zip.readUInt32LE(at + 24),
      offset: zip.readUInt32LE(at + 42),
    };
    at += 46 + zip.readUInt16LE(at + 28) + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
  }
}

/** Checks that a zipped workbook unpacks, and within the limit, since the workbook reader trusts both. */
export function checkZip(path: string, zip: Buffer): void {
  const parts = [...entries(zip)];
  const declared = parts.reduce((total, { size }) => total + (size === ELSEWHERE ? 0 : size), 0);
  checkLimit(path, declared, LIMITS.workbookBytes, "bytes when unpacked");
  let spare = LIMITS.workbookBytes - declared;
  for (const { method, size, offset } of parts) {
    if (method !== DEFLATED || size === 0 || offset === ELSEWHERE) continue;
    const data = zip.subarray(offset + 30 + zip.readUInt16LE(offset + 26) + zip.readUInt16LE(offset + 28));
    const { length } = inflateRawSync(data, { maxOutputLength: size === ELSEWHERE ? spare : size });
    if (size === ELSEWHERE) spare -= length;
  }
}
