import { InputError } from "../../common/errors";
import { checkLimit, LIMITS } from "../../instance/limits";
import type { Table } from "../tables/table";

const READERS: Readonly<Record<string, (view: DataView, at: number, little: boolean) => number>> = {
  f8: (view, at, little) => view.getFloat64(at, little),
  f4: (view, at, little) => view.getFloat32(at, little),
  i8: (view, at, little) => Number(view.getBigInt64(at, little)),
  u8: (view, at, little) => Number(view.getBigUint64(at, little)),
  i4: (view, at, little) => view.getInt32(at, little),
  u4: (view, at, little) => view.getUint32(at, little),
  i2: (view, at, little) => view.getInt16(at, little),
  u2: (view, at, little) => view.getUint16(at, little),
  i1: (view, at) => view.getInt8(at),
  u1: (view, at) => view.getUint8(at),
};

export function isNpy(bytes: Buffer): boolean {
  return bytes.length > 12 && bytes.toString("latin1", 0, 6) === "\x93NUMPY";
}

/** A two-dimensional array of numbers from numpy.save. */
export function npyGrid(path: string, bytes: Buffer): Table {
  const start = bytes[6] === 1 ? 10 + bytes.readUInt16LE(8) : 12 + bytes.readUInt32LE(8);
  const header = bytes.toString("latin1", 10, Math.min(start, 1000));
  const [, order, type = ""] = /'descr': *'([<>|])([fiu]\d)'/.exec(header) ?? [];
  const [height, width] = (/'shape': *\((\d+), *(\d+),? *\)/.exec(header) ?? []).slice(1).map(Number);
  const [read, size] = [READERS[type], Number(type[1])];
  if (!read || !(height > 0 && width > 0))
    throw new InputError(
      `${path} must hold a NumPy array of numbers with rows and columns, not ${header
        .trim()
        .replace(/^[^{]*/, "")
        .slice(0, 100)}.`,
    );
  checkLimit(path, width, LIMITS.columns, "columns");
  if (start + height * width * size > bytes.length)
    throw new InputError(`${path} is truncated: its header claims ${height} × ${width} numbers.`);
  const view = new DataView(bytes.buffer, bytes.byteOffset + start, bytes.length - start);
  const [rowStep, columnStep] = /'fortran_order': *True/.test(header)
    ? [size, height * size]
    : [width * size, size];
  return {
    source: path,
    rowWord: "row",
    header: [],
    mostRows: () => height,
    *rows() {
      for (let row = 0; row < height; row++) {
        const cells: number[] = [];
        for (let column = 0; column < width; column++)
          cells.push(read(view, row * rowStep + column * columnStep, order !== ">"));
        yield { cells, line: row + 1 };
      }
    },
  };
}
