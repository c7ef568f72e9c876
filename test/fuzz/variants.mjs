import { drawAmounts, limitAround, total } from "./amounts.mjs";
import { code, least, most, range, subsets, sum } from "./dice.mjs";
import { absoluteOptimum, edgePointLengths } from "./oracles/absolute.mjs";
import { packings } from "./oracles/packing.mjs";
import { regret } from "./oracles/regret.mjs";

/*
 * The oracle's idea of each variant, written from the papers' definitions. `draw` gives its parameters. A client's
 * `cost` under a plan, of which the largest counts, or a `score` of the whole plan gives the objective. By default
 * any exactly p centers are a plan; `valid` and `plans` say otherwise. `row` is a client's covering row for CBC.
 */

const weigh = ({ weights }, client, length) =>
  length < Infinity ? (weights?.[client] ?? 1) * length : length;
const lengthsTo = (trial, client, sites) =>
  sites.map((site) => trial.table[client][site]).sort((a, b) => a - b);
const kth = (trial, client, sites, k) =>
  weigh(trial, client, lengthsTo(trial, client, sites)[k - 1] ?? Infinity);
export const nearest = (trial, { centers }, client) => kth(trial, client, centers, 1);
export const overClients = (trial, cost) => range(trial.clients).map(cost);
export const costsUnder = (trial, { centers }, k = 1) =>
  overClients(trial, (client) => kth(trial, client, centers, k));

function closestSum(trial, { centers }, client) {
  const { alpha } = trial.parameters;
  return centers.length < alpha
    ? Infinity
    : weigh(trial, client, sum(lengthsTo(trial, client, centers).slice(0, alpha)));
}

function allBest(items, keyOf) {
  const best = least(items.map(keyOf));
  return items.filter((item) => keyOf(item) === best);
}

export function* centerSets({ open, free }, sizes) {
  for (const size of sizes)
    for (const more of subsets(free, size - open.length)) yield { centers: [...open, ...more] };
}

const withCount =
  (name) =>
  (dice, { p }) => ({ p, [name]: dice.between(1, Math.min(p, 4)) });
const sitesAreClients = (trial) => !trial.separate;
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

export const VARIANTS = {
  center: { draw: (_, { p }) => ({ p }), cost: nearest, row: () => ({ demand: 1 }), pairs: true, ties: true },
  allNeighbor: {
    draw: withCount("r"),
    cost: (trial, { centers }, client) => kth(trial, client, centers, trial.parameters.r),
    row: ({ r }) => ({ demand: r }),
    pairs: true,
    ties: true,
    fails: true,
  },
  alphaNeighbor: {
    needs: sitesAreClients,
    draw: withCount("alpha"),
    cost: (trial, { centers }, client) =>
      centers.includes(client) ? 0 : kth(trial, client, centers, trial.parameters.alpha),
    row: ({ alpha }) => ({ demand: alpha, own: alpha }),
    pairs: true,
    ties: true,
    fails: true,
  },
  alphaClosest: { draw: withCount("alpha"), cost: closestSum, pairs: true, assigns: "max" },
  alphaNeighborMedian: {
    draw: withCount("alpha"),
    score: (trial, plan) => sum(overClients(trial, (client) => closestSum(trial, plan, client))),
    assigns: "sum",
  },
  median: {
    draw: (_, { p }) => ({ p }),
    score: (trial, plan) => sum(overClients(trial, (client) => nearest(trial, plan, client))),
    assigns: "sum",
    // On the axis of a front.
    tolerance: 2e-7,
  },
  nextCenter: {
    needs: ({ legs, p }) => legs && p > 1,
    draw: (_, { p }) => ({ p }),
    cost(trial, { centers }, client) {
      const onward = (first) =>
        least(centers.filter((to) => to !== first).map((to) => trial.legs[first][to]));
      const firsts = allBest(centers, (site) => trial.table[client][site]);
      return weigh(trial, client, least(firsts.map((first) => trial.table[client][first] + onward(first))));
    },
    pairs: true,
  },
  secondPreferred: {
    needs: (trial) => sitesAreClients(trial) && trial.p > 1,
    draw(dice, trial) {
      const [a, b, c] = range(3).map(() => dice.between(1, 99));
      const rules = {
        accepts:
          dice.chance(0.4) && `(user, site) => (${a} * user + ${b} * site * site + user * site) % 7 > 0`,
        rank:
          trial.tiny &&
          dice.chance(0.4) &&
          `(user, at, site) => (${a} * user * site + ${b} * at + ${c} * site * at) % 5`,
      };
      const given = Object.entries(rules).filter(([, text]) => text);
      trial.rules = Object.fromEntries(given.map(([name, text]) => [name, new Function(`return ${text}`)()]));
      return {
        p: trial.p,
        twins: dice.chance(0.3),
        ...Object.fromEntries(given.map(([name, text]) => [name, () => text])),
      };
    },
    valid: ({ parameters }, { centers, twins = [] }) =>
      centers.length + twins.length <= parameters.p && (parameters.twins || twins.length === 0),
    *plans(trial) {
      const { p, twins } = trial.parameters;
      for (const { centers } of centerSets(trial, range(p + 1))) {
        for (const count of range(twins ? p - centers.length + 1 : 1)) {
          for (const doubled of subsets(centers, count)) yield { centers, twins: doubled };
        }
      }
    },
    cost(trial, { centers, twins = [] }, user) {
      const { table, rules } = trial;
      const rank = (at) => (site) => rules.rank?.(user + 1, at + 1, site + 1) ?? table[at][site];
      const liked = centers.filter((site) => rules.accepts?.(user + 1, site + 1) ?? true);
      const trips = allBest(liked, rank(user)).map((first) => {
        const seconds = allBest(
          liked.filter((site) => site !== first),
          rank(first),
        );
        const onward = seconds.length > 0 ? most(seconds.map((second) => table[first][second])) : Infinity;
        return table[user][first] + (twins.includes(first) ? 0 : onward);
      });
      return trips.length > 0 ? weigh(trial, user, most(trips)) : Infinity;
    },
  },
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
      trial.planted = {
        centers,
        hardened: centers.filter(() => hardeningCost < Infinity && dice.chance(0.4)),
      };
      const spent = spending(trial, trial.planted);
      // A budget has at most 15 digits, so a large one is in whole steps.
      const shift = spent < 10n ** 14n ? 1n : 100n;
      trial.budget = shift * limitAround(dice, (spent + shift - 1n) / shift, !trial.tiny);
      const budget = trial.cost ? trial.cost.typed(trial.budget, -2) : Number(trial.budget) / 100;
      return { budget, failures: dice.between(0, 3), hardeningCost, costs: trial.cost ? "site" : "unit" };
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
  robust: {
    mostSites: 6,
    needs: ({ weights, tiny }) => !weights && tiny,
    draw(dice, trial) {
      const stretch = (value) => value * dice.pick([1, 1, 1.25, 2, 3]);
      const low = overClients(trial, () => dice.between(0, 9));
      trial.box = {
        demand: { low, high: low.map(stretch) },
        distance: { low: trial.table, high: trial.table.map((row) => row.map(stretch)) },
      };
      return { p: trial.p, ...trial.box, stages: dice.pick([1, 2]) };
    },
    score: (trial, plan) => regret(trial, plan, [...centerSets(trial, [trial.parameters.p])]),
    subtracts: true,
  },
  absoluteCenter: {
    mostSites: 7,
    needs: ({ edges }) => edges,
    draw: (_, { p }) => ({ p }),
    valid: ({ parameters, forbidden }, { centers, edgePoints = [] }) =>
      centers.length + edgePoints.length === parameters.p &&
      edgePoints.every(({ from, to }) => !forbidden.includes(from) && !forbidden.includes(to)),
    score: (trial, { centers, edgePoints = [] }) =>
      most(
        overClients(trial, (client) =>
          weigh(
            trial,
            client,
            least([...lengthsTo(trial, client, centers), ...edgePointLengths(trial, client, edgePoints)]),
          ),
        ),
      ),
    optimum: absoluteOptimum,
    subtracts: true,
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

/** The source of a problem on the trial's `instance`. */
export function problemSource({ name, parameters, open, forbidden }) {
  const ids = (call, sites) => (sites.length > 0 ? `.${call}(${code(sites.map((site) => site + 1))})` : "");
  return `instance.${name}(${code(parameters)})${ids("open", open)}${ids("forbid", forbidden)}`;
}
