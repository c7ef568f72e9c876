import type { LinearModel } from "./linear-model";

/**
 * Checks a solution exactly against a one-sided row of whole numbers. If it breaks the row, the model gains an
 * extended cover inequality (Balas 1975), which only counts columns, and the answer is true.
 */
export function cutOverload(model: LinearModel, row: number, values: Float64Array): boolean {
  const [start, end] = [model.rowStarts[row], model.rowStarts[row + 1]];
  const columns = model.columns.slice(start, end);
  if (!columns.every((column) => model.integer[column])) return false;
  const sign = model.rowUpper[row] < Infinity ? 1 : -1;
  let room = BigInt(Math.floor(sign > 0 ? model.rowUpper[row] : -model.rowLower[row]));
  // A column with a negative coefficient takes up room by being 0.
  const items = columns.map((column, index) => {
    const coefficient = sign * model.coefficients[start + index];
    if (coefficient < 0) room -= BigInt(coefficient);
    const packed = values[column] > 0.5 === coefficient > 0;
    return { column, size: Math.abs(coefficient), direction: Math.sign(coefficient), packed };
  });
  const cover = new Set<(typeof items)[number]>();
  for (const item of items.filter(({ packed }) => packed).sort((a, b) => b.size - a.size)) {
    if (room < 0n) break;
    cover.add(item);
    room -= BigInt(item.size);
  }
  if (room >= 0n) return false;
  const [largest] = cover;
  const members = items.filter((item) => cover.has(item) || item.size >= largest?.size);
  for (const { column, direction } of members) model.term(column, direction);
  model.atMost(cover.size - 1 - members.filter(({ direction }) => direction < 0).length);
  return true;
}
