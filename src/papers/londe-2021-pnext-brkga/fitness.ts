/** Lower is better. The paper has the radius alone, on which most plans of a population tie. */
export interface Fitness {
  radius: number;
  /** Breaks ties: see `crowdingOf`. */
  crowding: number;
}

export const UNFIT: Readonly<Fitness> = { radius: Infinity, crowding: Infinity };

export function compareFitness(one: Fitness, other: Fitness): number {
  if (one.radius !== other.radius) return one.radius < other.radius ? -1 : 1;
  if (one.crowding !== other.crowding) return one.crowding < other.crowding ? -1 : 1;
  return 0;
}

/** How many clients are at the radius or near it: each counts as its share of the radius to the power of 16. */
export function crowdingOf(costs: Float64Array, radius: number): number {
  let crowding = 0;
  for (let client = 0; client < costs.length; client++) {
    let share = costs[client] === radius ? 1 : costs[client] / radius;
    share *= share;
    share *= share;
    share *= share;
    crowding += share * share;
  }
  return crowding;
}
