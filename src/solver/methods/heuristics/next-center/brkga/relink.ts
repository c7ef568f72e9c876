import { MOVE, type Moves } from "../../define";
import { type Chromosome, type Decoder, geneOrder, swapKeys } from "./decoder";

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
  let [base, guide] = ends.map(({ keys, cost }) => ({ keys: keys.slice(), cost }));
  let best: Chromosome | undefined;
  for (let steps = Math.ceil(pathShare * base.keys.length); steps > 0; steps--) {
    const [order, wanted] = [geneOrder(base.keys), geneOrder(guide.keys)];
    const centers = new Set(order.slice(0, decoder.picks));
    let chosen = -1;
    let least = Infinity;
    for (let rank = 0; rank < order.length; rank++) {
      if (order[rank] === wanted[rank]) continue;
      let { cost } = base;
      if (centers.has(order[rank]) !== centers.has(wanted[rank])) {
        yield MOVE;
        swapKeys(base.keys, order[rank], wanted[rank]);
        cost = decoder.costOf(base.keys);
        swapKeys(base.keys, order[rank], wanted[rank]);
      }
      if (chosen < 0 || cost < least) [chosen, least] = [rank, cost];
    }
    if (chosen < 0) break;
    swapKeys(base.keys, order[chosen], wanted[chosen]);
    base.cost = least;
    if (!best || least < best.cost) best = { keys: base.keys.slice(), cost: least };
    [base, guide] = [guide, base];
  }
  return best;
}
