import { createHash } from "node:crypto";
import { deflateSync, inflateSync } from "node:zlib";

const ARRAY_TYPES = {
  Float64Array,
  Float32Array,
  Int32Array,
  Uint32Array,
  Int16Array,
  Uint16Array,
  Int8Array,
  Uint8Array,
};

/** Little-endian bytes, deflated, in base 64. */
interface PackedArray {
  readonly type: keyof typeof ARRAY_TYPES;
  readonly bytes: string;
}

/** Plain data as JSON. Infinity is `{ $number }`, and a typed array is `{ $array }`, its place in `arrays`. */
export interface Encoded {
  readonly value: unknown;
  readonly arrays: readonly PackedArray[];
}

function mapChildren(value: unknown, change: (child: unknown) => unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(change);
  const present = Object.entries(value).filter(([, child]) => child !== undefined);
  return Object.fromEntries(present.map(([key, child]) => [key, change(child)]));
}

function pack(array: ArrayBufferView): PackedArray {
  const bytes = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
  const type = (array as Float64Array)[Symbol.toStringTag];
  return { type, bytes: deflateSync(bytes, { level: 1 }).toString("base64") };
}

export function encode(data: unknown): Encoded {
  const places = new Map<ArrayBufferView, number>();
  const visit = (value: unknown): unknown => {
    if (typeof value === "number" && !Number.isFinite(value)) return { $number: String(value) };
    if (!ArrayBuffer.isView(value)) return mapChildren(value, visit);
    if (!places.has(value)) places.set(value, places.size);
    return { $array: places.get(value) };
  };
  return { value: visit(data), arrays: [...places.keys()].map(pack) };
}

export function decode({ value: root, arrays }: Encoded): unknown {
  const unpacked = arrays.map(({ type, bytes }) => {
    const { buffer } = new Uint8Array(inflateSync(Buffer.from(bytes, "base64")));
    return new ARRAY_TYPES[type](buffer);
  });
  const visit = (value: unknown): unknown => {
    const tag = value as { $number?: string; $array?: number } | null;
    if (tag?.$number !== undefined) return Number(tag.$number);
    return tag?.$array !== undefined ? unpacked[tag.$array] : mapChildren(value, visit);
  };
  return visit(root);
}

/** For the part of a file that people and other programs read: JSON has no Infinity, so it becomes text. */
export function readable(value: unknown): unknown {
  return typeof value === "number" && !Number.isFinite(value) ? String(value) : mapChildren(value, readable);
}

/** The same JSON whatever order a tool has put the keys in. */
export function canonicalJson(data: unknown): string {
  return JSON.stringify(data, (_key, value) =>
    typeof value === "object" && value !== null && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  );
}

/** A hash of plain data. Experiment logs hold it, so what goes into it must never change. */
export function digestOf(data: unknown): string {
  const hash = (content: string | Uint8Array): string => createHash("sha256").update(content).digest("hex");
  const visit = (value: unknown): unknown =>
    ArrayBuffer.isView(value)
      ? hash(new Uint8Array(value.buffer, value.byteOffset, value.byteLength))
      : mapChildren(value, visit);
  return hash(canonicalJson(readable(visit(data)))).slice(0, 32);
}
