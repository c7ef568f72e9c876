import { countAmounts, totalOf } from "../common/amounts";
import { checkChoice } from "../common/checks";
import { InputError } from "../common/errors";
import { justBelow } from "../common/numbers";
import type { InstanceData } from "../instance/instance-data";
import type { Geometry } from "../space/geometry";

export interface ByParameter {
  /** What counts as covered or left out. Default: `"demand"` where the instance has demands, else `"clients"`. */
  by?: "demand" | "clients";
}

export type By = Required<ByParameter>;

export function checkBy({ name, geometry: { demand } }: InstanceData, given: unknown): By["by"] {
  const by = checkChoice("by", given ?? (demand ? "demand" : "clients"), ["demand", "clients"] as const);
  if (by === "clients" || demand?.some((amount) => amount > 0)) return by;
  const fault = demand ? `all demands of ${name} are 0` : `${name} has no demands`;
  throw new InputError(
    `by: "demand" adds up demands, but ${fault}. Give the instance a demand column, or use by: "clients".`,
  );
}

const countedDemands = new WeakMap<Float64Array, { weights: Float64Array; step: number }>();

function countDemands(demand: Float64Array): { weights: Float64Array; step: number } {
  const whole = demand.every(Number.isInteger) && demand.reduce((sum, each) => sum + each) < 2 ** 52;
  if (whole) return { weights: demand, step: 1 };
  const { amounts, step } = countAmounts([...demand], [Infinity]);
  // A demand too small to show in the total must still be covered by a share of 1.
  return { weights: amounts.map((steps, client) => steps || Math.sign(demand[client])), step };
}

/** Clients or their demands as whole numbers of one step, so that they add up exactly. */
export class Headcount {
  /** Per client, in steps. */
  readonly weights: Float64Array;
  readonly total: number;
  private readonly step: number = 1;

  constructor({ demand, clientCount }: Geometry, { by }: By) {
    if (by === "demand" && demand) {
      const counted = countedDemands.get(demand) ?? countDemands(demand);
      countedDemands.set(demand, counted);
      ({ weights: this.weights, step: this.step } = counted);
    } else this.weights = new Float64Array(clientCount).fill(1);
    this.total = this.weights.reduce((sum, weight) => sum + weight, 0);
  }

  /** What some steps are worth, in the user's units. */
  amountOf(steps: number): number {
    return this.step === 1 ? steps : totalOf([[steps, this.step]]);
  }

  /** The most steps that are worth at most this amount. */
  stepsWithin(amount: number): number {
    let steps = Math.min(this.total, Math.floor(amount / this.step) + 2);
    while (steps >= 0 && this.amountOf(steps) > amount) steps--;
    return steps;
  }

  /** The steps that a plan may leave out and still hold the share. */
  allowance(share: number): number {
    const holds = (steps: number): boolean => {
      const { amounts, limits } = countAmounts([[share, this.total]], [steps]);
      return amounts[0] <= limits[0];
    };
    let needed = Math.max(1, Math.floor(share * this.total) - 1);
    while (!holds(needed)) needed++;
    return this.total - needed;
  }

  /** A share that allows these steps to be left out. */
  shareLeaving(steps: number): number {
    let share = (this.total - steps) / this.total;
    while (this.allowance(share) < steps) share = justBelow(share);
    return share;
  }

  /** The steps of the clients that pay more than the radius. */
  beyond(costs: Float64Array, radius: number): number {
    let steps = 0;
    for (let client = 0; client < costs.length; client++) {
      if (costs[client] > radius || costs[client] === Infinity) steps += this.weights[client];
    }
    return steps;
  }

  /** The least radius that leaves out no more than the allowance. */
  radiusLeaving(costs: Float64Array, allowance: number): number {
    const radii = costs.slice().sort();
    let [low, high] = [0, radii.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.beyond(costs, radii[middle]) <= allowance) high = middle;
      else low = middle + 1;
    }
    return this.beyond(costs, radii[low]) <= allowance ? radii[low] : Infinity;
  }
}
