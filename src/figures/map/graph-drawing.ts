import { Random } from "../../common/random";
import { Distances } from "../../space/distances";
import type { Geometry } from "../../space/geometry";

const ROUNDS = 40;
const PAIRS_PER_NODE = 60;
/** Places that cannot reach each other are kept this share of the longest distance apart. */
const UNREACHABLE_GAP = 1.1;

export interface GraphDrawing {
  /** The clients, then the sites if they are separate. */
  readonly x: Float64Array;
  readonly y: Float64Array;
}

/** Calls back with two nodes and the distance between them. */
type Visit = (one: number, other: number, length: number) => void;

/** Visits a fresh sample of the pairs whose distance is known, and the edges of a sparse graph. */
function visitPairs(distances: Distances, random: Random, visit: Visit): void {
  const { clientCount, siteCount, clientsAreSites, graph } = distances.geometry;
  const firstSite = clientsAreSites ? 0 : clientCount;
  const sampleSize = PAIRS_PER_NODE * (firstSite + siteCount);
  const lengthOf = (client: number, site: number): number => {
    const there = distances.unweighted(client, site);
    const back = clientsAreSites ? distances.unweighted(site, client) : there;
    return there + back < Infinity ? (there + back) / 2 : Math.min(there, back);
  };
  for (let pair = 0; pair < sampleSize; pair++) {
    const onEdge = graph !== undefined && graph.from.length > 0 && pair % 8 === 0;
    const edge = onEdge ? random.below(graph.from.length) : 0;
    const client = onEdge ? graph.from[edge] : random.below(clientCount);
    const site = onEdge ? graph.to[edge] : random.below(siteCount);
    if (client >= clientCount || site >= siteCount || client === firstSite + site) continue;
    visit(client, firstSite + site, lengthOf(client, site));
  }
}

/** Turns the drawing so that its long side lies across the page. */
export function layFlat({ x, y }: GraphDrawing): void {
  const mean = (values: Float64Array): number =>
    values.reduce((sum, value) => sum + value, 0) / values.length;
  const [middleX, middleY] = [mean(x), mean(y)];
  const [across, up] = [x.map((value) => value - middleX), y.map((value) => value - middleY)];
  const covariance = mean(across.map((value, node) => value * up[node]));
  const excess = mean(across.map((value, node) => value * value - up[node] * up[node]));
  const angle = Math.atan2(2 * covariance, excess) / 2;
  for (let node = 0; node < x.length; node++) {
    x[node] = across[node] * Math.cos(angle) + up[node] * Math.sin(angle);
    y[node] = up[node] * Math.cos(angle) - across[node] * Math.sin(angle);
  }
}

/**
 * Positions whose distances resemble the matrix's, by stochastic gradient descent on the stress
 * (Zheng, Pawar and Goodman 2018). It needs no distances between clients, so a rectangular matrix works too.
 */
export function embed(geometry: Geometry): GraphDrawing {
  const distances = new Distances(geometry);
  const random = new Random(0);
  const nodeCount = geometry.clientCount + (geometry.clientsAreSites ? 0 : geometry.siteCount);
  let longest = 0;
  visitPairs(distances, random, (_one, _other, length) => {
    if (length < Infinity) longest = Math.max(longest, length);
  });
  longest ||= 1;
  const x = Float64Array.from({ length: nodeCount }, () => random.fraction());
  const y = Float64Array.from({ length: nodeCount }, () => random.fraction());
  for (let round = 0; round < ROUNDS; round++) {
    const rate = 1e-4 ** (round / (ROUNDS - 1));
    visitPairs(distances, random, (one, other, length) => {
      const wanted = length === Infinity ? UNREACHABLE_GAP : Math.max(length / longest, 0.01);
      const across = x[one] - x[other];
      const up = y[one] - y[other];
      const drawn = Math.sqrt(across * across + up * up);
      if (drawn === 0 || (length === Infinity && drawn > wanted)) return;
      const step = (Math.min(1, rate / (wanted * wanted)) * (drawn - wanted)) / (2 * drawn);
      x[one] -= step * across;
      y[one] -= step * up;
      x[other] += step * across;
      y[other] += step * up;
    });
  }
  layFlat({ x, y });
  return { x, y };
}
