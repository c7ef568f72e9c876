import { LimitError } from "../common/errors";

export const LIMITS = {
  points: 5_000_000,
  matrixCells: 200_000_000,
  edges: 20_000_000,
  columns: 1_000_000,
  fileBytes: 2_000_000_000,
  lineBytes: 50_000_000,
  /** JSON, map files and workbooks are parsed whole, at several times their size in memory. */
  jsonBytes: 400_000_000,
  kmlBytes: 50_000_000,
  workbookBytes: 400_000_000,
} as const;

export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function checkLimit(source: string, count: number, most: number, things: string): void {
  if (count <= most) return;
  // Readers stop counting one past the limit.
  const size = count === most + 1 ? `at least ${grouped(count)}` : grouped(count);
  throw new LimitError(`${source} has ${size} ${things}, and the limit is ${grouped(most)}.`);
}

export function checkMatrixSize(source: string, clientCount: number, siteCount: number): void {
  checkLimit(source, Math.max(clientCount, siteCount), LIMITS.points, "points");
  const cells = `distances (${grouped(clientCount)} × ${grouped(siteCount)})`;
  checkLimit(source, clientCount * siteCount, LIMITS.matrixCells, cells);
}
