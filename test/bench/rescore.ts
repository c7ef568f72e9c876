import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { dataFolder } from "../support/public-data";

// Nothing here comes from src/, so a fault in a reader or an evaluator cannot confirm itself.

function textOf(name) {
  const files = readdirSync(dataFolder, { recursive: true });
  return readFileSync(
    join(
      dataFolder,
      files.find((file) => [`${name}.txt`, `${name}.tsp`].includes(basename(file))),
    ),
    "utf8",
  );
}

const rowsOf = (text) =>
  text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.trim().split(/\s+/).map(Number));

/** Of an edge that is listed twice, the last counts. */
function graphLengths(text) {
  const [[count], ...edges] = rowsOf(text);
  const neighbors = Array.from({ length: count + 1 }, () => new Map());
  for (const [from, to, length] of edges) {
    neighbors[from].set(to, length);
    neighbors[to].set(from, length);
  }
  const lengthsFrom = (source) => {
    const lengths = new Array(count + 1).fill(Infinity).with(source, 0);
    const changed = new Set([source]);
    for (const vertex of changed) {
      changed.delete(vertex);
      for (const [next, length] of neighbors[vertex]) {
        if (lengths[vertex] + length >= lengths[next]) continue;
        lengths[next] = lengths[vertex] + length;
        changed.add(next);
      }
    }
    return lengths;
  };
  const known = [];
  const between = (point, center) => {
    known[center] ??= lengthsFrom(center);
    return known[center][point];
  };
  return { count, between };
}

function planeLengths(text) {
  const points = rowsOf(text.split("NODE_COORD_SECTION")[1].split("EOF")[0]);
  const between = (one, other) =>
    Math.sqrt(
      (points[one - 1][1] - points[other - 1][1]) ** 2 + (points[one - 1][2] - points[other - 1][2]) ** 2,
    );
  return { count: points.length, between };
}

/** Distances between the points of a public instance, numbered from 1. */
export const lengthsOf = (name) => (name.startsWith("pmed") ? graphLengths : planeLengths)(textOf(name));

export function rescore({ variant, n, metric, alpha, centers }, { count, between }) {
  const rising = (point) => centers.map((center) => between(point, center)).sort((a, b) => a - b);
  const nearest = (point) =>
    centers.reduce((least, center) => Math.min(least, between(point, center)), Infinity);
  const costOf = {
    center: nearest,
    alphaNeighbor: (point) => (centers.includes(point) ? 0 : rising(point)[alpha - 1]),
    alphaClosest: (point) =>
      rising(point)
        .slice(0, alpha)
        .reduce((sum, length) => sum + length),
    nextCenter(point) {
      const first = nearest(point);
      return (
        first +
        Math.min(
          ...centers.filter((center) => between(point, center) === first).map((center) => rising(center)[1]),
        )
      );
    },
  }[variant];
  let worst = 0;
  for (let point = 1; point <= Math.min(n, count); point++) worst = Math.max(worst, costOf(point));
  return metric === "euclidean-rounded" ? Math.round(worst) : worst;
}
