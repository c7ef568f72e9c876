import { allBest, centerSets, closestSum, kth, lengthsTo, nearest, overClients, weigh } from "./costs.mjs";
import { code, least, most, range, subsets, sum } from "./dice.mjs";
import { absoluteOptimum, edgePointLengths } from "./oracles/absolute.mjs";
import { regret } from "./oracles/regret.mjs";
import { VARIANTS_WITH_AMOUNTS } from "./variants-with-amounts.mjs";

/*
 * The oracle's idea of each variant, written from the papers' definitions. `draw` gives its parameters. A client's
 * `cost` under a plan, of which the largest counts, or a `score` of the whole plan gives the objective. By default
 * any exactly p centers are a plan; `valid` and `plans` say otherwise. `row` is a client's covering row for CBC.
 */

const withCount =
  (name) =>
  (dice, { p }) => ({ p, [name]: dice.between(1, Math.min(p, 4)) });
const sitesAreClients = (trial) => !trial.separate;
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
  ...VARIANTS_WITH_AMOUNTS,
};

/** The source of a problem on the trial's `instance`. */
export function problemSource({ name, parameters, open, forbidden }) {
  const ids = (call, sites) => (sites.length > 0 ? `.${call}(${code(sites.map((site) => site + 1))})` : "");
  return `instance.${name}(${code(parameters)})${ids("open", open)}${ids("forbid", forbidden)}`;
}
