import { drawAmounts, limitAround, total } from "./amounts.mjs";
import { allBest, centerSets, kth, nearest, overClients, weigh } from "./costs.mjs";
import { most, range, subsets } from "./dice.mjs";
import { packings } from "./oracles/packing.mjs";

const someRadius = (dice, trial) => {
  const client = dice.between(0, trial.clients - 1);
  const radii = trial.table[client]
    .filter((length) => length < Infinity)
    .map((length) => weigh(trial, client, length));
  return radii.length > 0 ? dice.pick(radii) : 1;
};

/** What counts as covered: each client's steps of demand, or 1. */
function shares(dice, trial) {
  const by = dice.pick(["demand", "clients"]);
  trial.demand ??= drawAmounts(dice, trial.clients);
  if (total(trial.demand.steps) === 0n || by === "clients") {
    trial.shares = { steps: overClients(trial, () => 1n), typed: Number };
    return "clients";
  }
  trial.shares = trial.demand;
  return by;
}

/** In hundredths of a step. */
function spending({ cost, hundredths }, { centers, hardened = [] }) {
  const of = (sites) => total(sites.map((site) => cost?.steps[site] ?? 1n));
  return 100n * of(centers) + (hundredths ?? 0n) * of(hardened);
}

/** The variants that add up money or demand. */
export const VARIANTS_WITH_AMOUNTS = {
  capacitated: {
    draw(dice, trial) {
      trial.demand ??= drawAmounts(dice, trial.clients);
      const { centers } = trial.planted;
      const assignment = overClients(trial, (client) =>
        dice.chance(0.2) ? dice.pick(centers) : allBest(centers, (site) => trial.table[client][site])[0],
      );
      const loadOf = (site) => total(trial.demand.steps.filter((_, client) => assignment[client] === site));
      const steps = range(trial.sites).map((site) =>
        limitAround(dice, loadOf(centers.includes(site) ? site : dice.pick(centers)), !trial.tiny),
      );
      trial.capacity = { steps, values: steps.map((many) => trial.demand.typed(many)) };
      trial.planted = { centers, assignment };
      return { p: trial.p };
    },
    valid: ({ parameters, demand, capacity }, { centers, assignment }) =>
      centers.length <= parameters.p &&
      assignment?.every((site) => centers.includes(site)) &&
      centers.every(
        (site) => total(demand.steps.filter((_, at) => assignment[at] === site)) <= capacity.steps[site],
      ),
    plans: (trial) =>
      packings(
        trial,
        centerSets(trial, [Math.min(trial.parameters.p, trial.open.length + trial.free.length)]),
      ),
    score: (trial, { assignment }) => most(assignment.map((site, client) => trial.costs[client][site])),
    assigns: "whole",
  },
  hardening: {
    mostSites: 7,
    draw(dice, trial) {
      const hardeningCost = dice.pick([0, 0.07, 0.1, 0.25, 0.5, 1, 1.15, 2, Infinity]);
      if (hardeningCost < Infinity) trial.hundredths = BigInt(Math.round(100 * hardeningCost));
      if (dice.chance(0.7)) trial.cost = drawAmounts(dice, 4 * trial.sites);
      if (trial.cost) trial.cost.values.length = trial.sites;
      const { centers } = trial.planted;
      // Then the open sites leave nothing of the budget but the rounding of their sum.
      const usedUp = dice.chance(0.25);
      if (usedUp)
        Object.assign(trial, { open: centers, free: trial.free.filter((site) => !centers.includes(site)) });
      const share = hardeningCost < Infinity && !usedUp ? dice.pick([0, 0.5]) : 0;
      trial.planted = {
        centers,
        hardened: centers.filter(() => dice.chance(share)),
      };
      const spent = spending(trial, trial.planted);
      // A budget has at most 15 digits, so a large one is in whole steps.
      const shift = spent < 10n ** 14n ? 1n : 100n;
      trial.budget = usedUp ? spent : shift * limitAround(dice, (spent + shift - 1n) / shift, !trial.tiny);
      const budget = trial.cost ? trial.cost.typed(trial.budget, -2) : Number(trial.budget) / 100;
      return {
        budget,
        failures: dice.between(0, usedUp ? 0 : dice.pick([3, centers.length - 1])),
        hardeningCost,
        costs: trial.cost ? "site" : "unit",
      };
    },
    valid: (trial, plan) =>
      spending(trial, plan) <= trial.budget &&
      (plan.hardened ?? []).every((site) => plan.centers.includes(site) && trial.hundredths !== undefined),
    *plans(trial) {
      for (const { centers } of centerSets(trial, range(trial.sites + 1))) {
        if (spending(trial, { centers }) > trial.budget) continue;
        for (const count of range(trial.hundredths === undefined ? 1 : centers.length + 1)) {
          for (const hardened of subsets(centers, count)) yield { centers, hardened };
        }
      }
    },
    cost: (trial, { centers, hardened = [] }, client) =>
      Math.min(kth(trial, client, hardened, 1), kth(trial, client, centers, trial.parameters.failures + 1)),
    row: ({ failures }) => ({ demand: failures + 1, hardens: true }),
    ties: true,
    fails: true,
  },
  cover: {
    draw(dice, trial) {
      if (dice.chance(0.6)) trial.cost = drawAmounts(dice, trial.sites);
      return {
        radius: someRadius(dice, trial),
        r: dice.pick([1, 1, 2, 3]),
        costs: trial.cost ? "site" : undefined,
      };
    },
    valid: () => true,
    plans: (trial) => centerSets(trial, range(trial.sites + 1)),
    score(trial, { centers }) {
      const { radius, r } = trial.parameters;
      if (overClients(trial, (client) => kth(trial, client, centers, r)).some((cost) => cost > radius))
        return Infinity;
      return trial.cost?.typed(total(centers.map((site) => trial.cost.steps[site]))) ?? centers.length;
    },
    exact: true,
  },
  maxCover: {
    draw: (dice, trial) => ({ p: trial.p, radius: someRadius(dice, trial), by: shares(dice, trial) }),
    score: (trial, plan) =>
      trial.shares.typed(
        total(
          trial.shares.steps.filter((_, client) => nearest(trial, plan, client) > trial.parameters.radius),
        ),
      ),
  },
  partialCenter: {
    draw: (dice, trial) => ({
      p: trial.p,
      share: dice.pick([0.1, 0.5, 0.6, 0.7, 0.75, 0.9, 1]),
      by: shares(dice, trial),
    }),
    score(trial, plan) {
      const { steps } = trial.shares;
      const costs = overClients(trial, (client) => nearest(trial, plan, client));
      let missing = BigInt(Math.round(100 * trial.parameters.share)) * total(steps);
      for (const client of range(trial.clients).sort((a, b) => costs[a] - costs[b] || 0)) {
        missing -= 100n * steps[client];
        if (missing <= 0n) return costs[client];
      }
      return Infinity;
    },
  },
};
