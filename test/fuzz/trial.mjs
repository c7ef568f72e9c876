import { drawAmounts } from "./amounts.mjs";
import { centerSets, overClients } from "./costs.mjs";
import { least, most, range } from "./dice.mjs";
import { SPACES } from "./spaces.mjs";
import { VARIANTS } from "./variants.mjs";

/** A random problem of one variant, or undefined if the variant does not suit the space that was drawn. */
export function drawTrial(dice, { name, kind, size, adopt }) {
  const variant = VARIANTS[name];
  const tiny = size <= 12;
  const separate = Boolean(SPACES[kind].separable) && dice.chance(0.3);
  const few = Math.min(size, variant.mostSites ?? 9);
  const apart = tiny ? dice.between(2, few) : dice.between(10, size);
  const clients = tiny && !separate ? few : size;
  const sites = separate ? apart + Number(apart === clients) : clients;
  const p = dice.between(1, tiny ? sites : Math.ceil(sites / dice.pick([2, 5, 15])));
  const space = SPACES[kind].draw(dice, { clients, sites, separate });
  const trial = { name, kind, variant, tiny, clients, sites, separate, p, ...space };
  if (dice.chance(0.25)) {
    trial.demand = drawAmounts(dice, clients);
    trial.weights = trial.demand.values;
  }
  if (variant.needs && !variant.needs(trial)) return undefined;
  trial.distanceFault = adopt(trial);
  trial.costs = trial.table.map((row, client) =>
    row.map((length) => (length < Infinity ? (trial.weights?.[client] ?? 1) * length : length)),
  );
  const order = dice.shuffle(range(sites));
  trial.planted = { centers: order.slice(0, p) };
  trial.open = order.slice(0, dice.pick([0, 0, 0, 1, Math.min(2, p), dice.between(1, p), p]));
  trial.forbidden = order.slice(p, p + (dice.chance(0.3) ? dice.between(1, Math.ceil(sites / 3)) : 0));
  trial.free = range(sites).filter((site) => !trial.open.includes(site) && !trial.forbidden.includes(site));
  trial.parameters = variant.draw(dice, trial);
  return trial;
}

export function instanceSource({ source, demand, capacity, cost, weights }) {
  const columns = { demand: demand?.values, capacity: capacity?.values, cost: cost?.values };
  return `${source(columns)}${weights ? ".weighted()" : ""}`;
}

/** The same trial with some parameters changed. */
export const varied = (trial, changes) => ({ ...trial, parameters: { ...trial.parameters, ...changes } });

export function isValid(trial, plan) {
  const { centers } = plan;
  const sound =
    new Set(centers).size === centers.length && centers.every((site) => site >= 0 && site < trial.sites);
  const heeds =
    trial.open.every((site) => centers.includes(site)) &&
    !trial.forbidden.some((site) => centers.includes(site));
  return (
    sound &&
    heeds &&
    (trial.variant.valid ? trial.variant.valid(trial, plan) : centers.length === trial.parameters.p)
  );
}

export function scoreOf(trial, plan) {
  const { score, cost } = trial.variant;
  return score ? score(trial, plan) : most(overClients(trial, (client) => cost(trial, plan, client)));
}

/** Every valid plan of a tiny trial with its `value`, best first. */
export function allPlans(trial) {
  const plans = [...(trial.variant.plans?.(trial) ?? centerSets(trial, [trial.parameters.p]))];
  const scored = plans
    .filter((plan) => isValid(trial, plan))
    .map((plan) => ({ ...plan, value: scoreOf(trial, plan) }));
  return scored.sort((a, b) => a.value - b.value || 0);
}

export const optimumOf = (trial, plans = allPlans(trial)) =>
  trial.variant.optimum?.(trial) ?? least(plans.map(({ value }) => value));

/** Whether one value is below another by more than the order of a sum can explain. */
export function isBelow({ variant, costs, box, tolerance = 2e-11 }, value, other) {
  if (!(value < other) || other === Infinity || variant.exact) return value < other;
  const largest = variant.subtracts ? most(costs.flat().filter(Number.isFinite)) * (box ? 100 : 1) : 0;
  return other - value > tolerance * other + 1e-14 * largest;
}

export const differ = (trial, value, other) => isBelow(trial, value, other) || isBelow(trial, other, value);

/** A result's plan by position. */
export function planOf({ centers, hardened, assignment, twins, edgePoints }) {
  const positions = (ids) => ids?.map((id) => id - 1);
  return {
    centers: positions(centers),
    hardened: positions(hardened),
    assignment: positions(assignment),
    twins: positions(twins),
    edgePoints: edgePoints?.map(({ from, to, offset }) => ({ from: from - 1, to: to - 1, offset })),
  };
}

/** A plan by ids, as `start` takes it. */
export function startOf({ centers, hardened, assignment, twins }) {
  const ids = (sites) => sites?.map((site) => site + 1);
  return { centers: ids(centers), hardened: ids(hardened), assignment: ids(assignment), twins: ids(twins) };
}
