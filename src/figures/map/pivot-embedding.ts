import { range } from "../../common/numbers";
import { Distances } from "../../space/distances";
import type { Geometry } from "../../space/geometry";
import { type GraphDrawing, layFlat } from "./graph-drawing";

const PIVOTS = 16;
const POWER_ROUNDS = 200;

/** Every place's distance to each of a few sites that lie far apart. It takes one search for each. */
function pivotColumns(distances: Distances): Float64Array[] {
  const { clientCount, siteCount, clientsAreSites } = distances.geometry;
  const firstSite = clientsAreSites ? 0 : clientCount;
  const nearest = new Float64Array(siteCount).fill(Number.MAX_VALUE);
  let pivot = 0;
  return range(Math.min(PIVOTS, siteCount)).map(() => {
    // Completes the search towards the pivot, from which the single distances are then read.
    distances.clientsWithin(pivot, Infinity);
    const column = new Float64Array(firstSite + siteCount).map((_, node) =>
      node < firstSite ? distances.unweighted(node, pivot) : distances.betweenSites(node - firstSite, pivot),
    );
    const longest = column.reduce((most, length) => (length < Infinity ? Math.max(most, length) : most), 0);
    const lengths = column.map((length) => Math.min(length, 1.1 * longest));
    for (let site = 0; site < siteCount; site++)
      nearest[site] = Math.min(nearest[site], lengths[firstSite + site]);
    pivot = nearest.reduce((best, length, site) => (length > nearest[best] ? site : best), 0);
    return lengths;
  });
}

function dot(one: ArrayLike<number>, other: ArrayLike<number>): number {
  let sum = 0;
  for (let at = 0; at < one.length; at++) sum += one[at] * other[at];
  return sum;
}

/** Positions for a graph that is too large for all its pairs, by pivot MDS (Brandes and Pich 2006). */
export function embedByPivots(geometry: Geometry): GraphDrawing {
  const squares = pivotColumns(new Distances(geometry)).map((column) => {
    const mean = dot(column, column) / column.length;
    return column.map((length) => length * length - mean);
  });
  const rowMeans = squares[0].map(
    (_, node) => squares.reduce((sum, column) => sum + column[node], 0) / squares.length,
  );
  const columns = squares.map((column) => column.map((square, node) => square - rowMeans[node]));
  const products = columns.map((one) => columns.map((other) => dot(one, other)));
  const axes: number[][] = [];
  const [x, y] = [1, 2].map((seed) => {
    let axis = columns.map((_, pivot) => Math.sin(seed * (pivot + 1)));
    let strength = 1;
    for (let round = 0; round < POWER_ROUNDS; round++) {
      const image = products.map((row) => dot(row, axis));
      const rest = axes.reduce(
        (left, done) => left.map((value, at) => value - dot(image, done) * done[at]),
        image,
      );
      strength = Math.hypot(...rest) || 1;
      axis = rest.map((value) => value / strength);
    }
    axes.push(axis);
    // Without this root, the longer axis would be stretched twice.
    const scale = strength ** -0.25;
    return rowMeans.map(
      (_, node) => scale * columns.reduce((sum, column, at) => sum + column[node] * axis[at], 0),
    );
  });
  layFlat({ x, y });
  const size = x.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
  const round = (value: number): number => Math.round((1e5 * value) / size) / 1e5 + 0;
  return { x: x.map(round), y: y.map(round) };
}
