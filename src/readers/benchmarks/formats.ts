import type { InstanceData } from "../../instance/instance-data";
import { countLines, Lines } from "../files/lines";
import type { BenchmarkFormat } from "../load-options";
import { readPmedcap, readS1, readS2, readSquare } from "./capacitated";
import { readDaskin, readSjc, readSwain } from "./cities";
import { type Fields, NUMBER } from "./fields";
import { readPmed } from "./pmed";
import { readTsplib } from "./tsplib";

type Reader = (fields: Fields, name: string, problem?: number) => InstanceData;

export const BENCHMARK_READERS: Readonly<Record<BenchmarkFormat, Reader>> = {
  tsplib: readTsplib,
  pmed: readPmed,
  pmedcap: readPmedcap,
  s1: readS1,
  s2: readS2,
  sjc: readSjc,
  daskin: readDaskin,
  swain: readSwain,
  square: readSquare,
};

function firstLines(path: string, text: Buffer, count: number): string[] {
  const lines = new Lines(path, text.subarray(0, 1 << 20));
  return Array.from({ length: count }, () => lines.nextFilled()).filter((line) => line !== undefined);
}

/** After "n p". Four numbers are a point, unless they are a row of a 4 × 4 matrix. */
function capacitatedFormat(count: number, rows: string[][]): BenchmarkFormat | undefined {
  if (rows[0].length === 4 && (count !== 4 || rows.length <= 4)) return "sjc";
  if (rows[0].length !== count && (rows[0].length <= 2 || rows[0].length > count)) return undefined;
  const zeroDiagonalFrom = (first: number) =>
    rows.slice(first, first + count).every((row, at) => Number(row[at]) === 0);
  if (zeroDiagonalFrom(0)) return "s1";
  return zeroDiagonalFrom(2) || Number(rows[0][0]) > 0 ? "s2" : "s1";
}

/** The formats that are bare numbers differ in how many stand on the first lines. */
function numericFormat([header, ...rows]: string[][]): BenchmarkFormat | undefined {
  if (!header.every((field) => /^\d+$/.test(field)) || Number(header[0]) === 0) return undefined;
  if (header.length === 3 && (rows[0]?.length ?? 0) <= 3) return "pmed";
  if (rows.length === 0 || !rows[0].every((field) => NUMBER.test(field))) return undefined;
  if (header.length === 2) return capacitatedFormat(Number(header[0]), rows);
  if (header.length > 1) return undefined;
  if (rows[0].length === 2) return rows[1]?.length === 3 ? "pmedcap" : "sjc";
  return rows[0].length === 6 ? "daskin" : undefined;
}

/** "n" or "n p", and then n rows of n. Rows of two or of four after such a header are SJC points. */
function isSquare([header, ...rows]: string[][], text: Buffer): boolean {
  const count = Number(header[0]);
  if (header.length > 2 || count < 3 || (count === 4 && header.length === 2) || rows.length === 0)
    return false;
  const fits = rows.every(
    (row, at) => row.length === count && (count !== 6 || header.length === 2 || Number(row[at]) === 0),
  );
  return fits && countLines(text, count + 1, Buffer.from(" \t")) === count + 1;
}

export function detectBenchmark(path: string, text: Buffer): BenchmarkFormat | undefined {
  const lines = firstLines(path, text, 20);
  if (lines.length === 0) return undefined;
  const isKeyword = (line: string) =>
    /^(DIMENSION\s*:\s*\S+$|EDGE_WEIGHT_TYPE\s*:|NODE_COORD_SECTION$)/i.test(line);
  if (lines.some(isKeyword) || /\.a?tsp(\.gz)?$/i.test(path)) return "tsplib";
  if (/\.[ct]sv(\.gz)?$/i.test(path)) return undefined;
  if (/^\d+(\s+[\d.e-]+){5}\s+</.test(lines[0])) return "daskin";
  if (lines.every((line) => /^\d+(, +[\d.e-]+){3},$/.test(line)) && Number.parseInt(lines[0], 10) === 1)
    return "swain";
  const rows = lines.map((line) => line.split(/\s+/));
  return isSquare(rows, text) ? "square" : numericFormat(rows);
}
