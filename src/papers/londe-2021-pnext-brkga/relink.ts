import { MOVE, type Moves } from "../toolkit/search/heuristic";
import { type Chromosome, type Decoder, geneOrder, swapKeys } from "./decoder";
import { compareFitness, type Fitness, UNFIT } from "./fitness";

/** Kendall's distance: the share of the pairs of genes that two chromosomes order differently. */
export function rankDistance(one: Int32Array, other: Int32Array): number {
  let discordant = 0;
  for (let first = 0; first < one.length; first++) {
    for (let second = 0; second < first; second++) {
      if (one[first] < one[second] !== other[first] < other[second]) discordant++;
    }
  }
  return discordant / ((one.length * (one.length - 1)) / 2);
}

/**
 * Implicit path relinking. Each step makes the best key swap that puts a gene at its rank in the guide;
 * then base and guide change roles. Returns the best chromosome on the way.
 */
export function* relink(
  decoder: Decoder,
  ends: readonly Chromosome[],
  pathShare: number,
): Moves<Chromosome | undefined> {
  let [base, guide] = ends.map((end) => ({ ...end, keys: end.keys.slice() }));
  let best: Chromosome | undefined;
  for (let steps = Math.ceil(pathShare * base.keys.length); steps > 0; steps--) {
    const [order, wanted] = [geneOrder(base.keys), geneOrder(guide.keys)];
    const centers = new Set(order.slice(0, decoder.picks));
    let chosen = -1;
    let least: Fitness = UNFIT;
    for (let rank = 0; rank < order.length; rank++) {
      if (order[rank] === wanted[rank]) continue;
      const step = { ...base };
      if (centers.has(order[rank]) !== centers.has(wanted[rank])) {
        yield MOVE;
        swapKeys(base.keys, order[rank], wanted[rank]);
        decoder.score(step, least.radius);
        swapKeys(base.keys, order[rank], wanted[rank]);
      }
      if (chosen < 0 || compareFitness(step, least) < 0) [chosen, least] = [rank, step];
    }
    if (chosen < 0) break;
    swapKeys(base.keys, order[chosen], wanted[chosen]);
    Object.assign(base, least);
    if (!best || compareFitness(base, best) < 0) best = { ...base, keys: base.keys.slice() };
    [base, guide] = [guide, base];
  }
  return best;
}
