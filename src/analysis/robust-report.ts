import { range } from "../common/numbers";
import type { InstanceData } from "../instance/instance-data";
import { center as classic } from "../problems/center";
import { evaluate, evaluateInTurns } from "../problems/evaluate";
import { Box, type RobustSpec } from "../problems/robust/box";
import type { RobustPlan } from "../problems/robust/hindsight";
import { regretOf } from "../problems/robust/regret";
import type { Plan, Service, SpecWithP } from "../problems/variant";
import type { SolverOptions } from "../solve/options";
import { solve } from "../solve/solve";
import { Distances, weigh } from "../space/distances";

/** The scenario of the largest regret: one client at its high ends, and all else at the low ends. */
export interface WorstScenario {
  readonly client: number;
  /** The client's high demand. */
  readonly demand: number;
  /** The center that serves the client in this scenario. */
  readonly center: number;
  /** The centers to which the client's distance is at its high end. */
  readonly slowed: readonly number[];
  /** The plan's largest demand × distance in this scenario. */
  readonly radius: number;
  /** The least radius that any plan has in this scenario. */
  readonly hindsightRadius: number;
  /** A plan with that radius. It has fewer than p centers where more would not help. */
  readonly hindsightCenters: readonly number[];
  readonly regret: number;
}

export interface RobustReport {
  readonly regret: number;
  /** Absent where the regret is 0, or the plan leaves a client unserved. */
  readonly worstScenario?: WorstScenario;
  /** The plan's largest demand × distance on the nominal data. */
  readonly nominalRadius: number;
  /** The best plan found for the nominal data. Other plans with its radius may have other regrets. */
  readonly nominal?: {
    readonly centers: readonly number[];
    readonly radius: number;
    readonly regret: number;
    readonly proved: boolean;
  };
  /** The price of robustness: by what share `nominalRadius` exceeds the nominal plan's radius. */
  readonly price?: number;
}

export function worstScenario(
  { geometry }: InstanceData,
  spec: RobustSpec,
  plan: RobustPlan,
): WorstScenario | undefined {
  const distances = new Distances(geometry);
  const { client, center, slowed, cost, rival, regret } = range(geometry.clientCount)
    .map((client) => ({ client, ...regretOf(distances, spec, plan, client) }))
    .reduce((worst, other) => (other.regret > worst.regret ? other : worst));
  if (regret === 0 || center === undefined) return undefined;
  return {
    client,
    demand: new Box(distances, spec).demand(client, "high"),
    center,
    slowed,
    radius: cost,
    hindsightRadius: rival.radius,
    hindsightCenters: [...rival.centers].sort((a, b) => a - b),
    regret,
  };
}

/**
 * The instance's own distances times its own demands, or the middles of the intervals where it has none. A
 * pair that the intervals call unreachable is so here too.
 */
function nominalInstance(instance: InstanceData, spec: RobustSpec): InstanceData {
  const { geometry } = instance;
  if ("spread" in spec.distance && geometry.demand)
    return { ...instance, geometry: { ...geometry, weighted: true } };
  const distances = new Distances(geometry);
  const box = new Box(distances, spec);
  const values = new Float64Array(geometry.clientCount * geometry.siteCount);
  for (let client = 0, cell = 0; client < geometry.clientCount; client++) {
    const demand = geometry.demand?.[client] ?? (box.demand(client, "low") + box.demand(client, "high")) / 2;
    for (let site = 0; site < geometry.siteCount; site++, cell++) {
      const reachable = box.distance(client, site, "low") < Infinity;
      values[cell] = reachable ? weigh(demand, distances.unweighted(client, site)) : Infinity;
    }
  }
  return { ...instance, geometry: { ...geometry, space: { kind: "matrix", metric: "matrix", values } } };
}

/** How a plan's centers serve each client on the nominal data. */
export function nominalService(
  instance: InstanceData,
  spec: RobustSpec,
  plan: Plan,
): (client: number) => Service {
  return classic.serve(new Distances(nominalInstance(instance, spec).geometry), spec, plan);
}

/** Sets a robust plan beside the best plan for the nominal data, which it solves for with `options`. */
export async function robustReport(
  instance: InstanceData,
  spec: RobustSpec,
  plan: RobustPlan,
  options: SolverOptions = {},
): Promise<RobustReport> {
  const distances = new Distances(instance.geometry);
  const nominalData = nominalInstance(instance, spec);
  const nominalSpec: SpecWithP = { variant: "center", p: spec.p, open: spec.open, forbidden: spec.forbidden };
  const own = {
    regret: await evaluateInTurns(distances, spec, plan),
    worstScenario: worstScenario(instance, spec, plan),
    nominalRadius: evaluate(new Distances(nominalData.geometry), nominalSpec, plan),
  };
  const found = await solve(nominalData, nominalSpec, { threads: 1, quiet: true, ...options });
  // A solve that is cut short may end above the robust plan, which is then the best known nominal one.
  const radius = Math.min(found.objective, own.nominalRadius);
  const { centers } = found.plan && found.objective === radius ? found.plan : plan;
  const rival: RobustPlan = { centers, hindsight: plan.hindsight };
  const regret = await evaluateInTurns(distances, spec, rival);
  return {
    ...own,
    nominal: { centers, radius, regret, proved: found.lowerBound >= radius },
    price: own.nominalRadius === radius ? 0 : own.nominalRadius / radius - 1,
  };
}
