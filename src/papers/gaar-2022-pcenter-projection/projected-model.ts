import { range } from "../../common/numbers";
import { withSession } from "../../engines/milp/session";
import type { Plan, SpecWithP } from "../../problems/variant";
import { exact } from "../toolkit/exact/exact-method";
import { type Formulation, padded } from "../toolkit/exact/formulation";
import { farthestFirst, leastBy, NearestLengths, randomClient } from "../toolkit/exact/greedy-starts";
import type { Proof } from "../toolkit/exact/proof";
import { branch, learn } from "../toolkit/exact/solve-model";
import type { Chosen } from "../toolkit/parameter-reader";
import { type Cut, CutPool, type Point } from "./projection-cuts";

type Keys = "separation" | "cutsPerRound" | "rounds" | "stalls" | "stallsBeforeGrowth";

/** Goes through the sites by falling value, and opens those that bring the worst-served client nearer. */
function roundPoint(proof: Proof<SpecWithP>, { sites }: Point): Plan {
  const { distances, spec } = proof;
  const near = new NearestLengths(proof, 1);
  const clients = range(distances.clientCount);
  const findWorst = (): number => leastBy(clients, (client) => -near.at(client, 0)) as number;
  for (let worst = findWorst(), size = -1; near.centers.size > size; ) {
    size = near.centers.size;
    for (const site of sites) {
      if (near.centers.size === spec.p || distances.between(worst, site) >= near.at(worst, 0)) continue;
      near.open(site);
      worst = findWorst();
    }
  }
  return padded(proof, near.centers);
}

class Projection {
  private readonly pool: CutPool;
  /** The clients that the scheme "fixedCustomer" cuts on. */
  private readonly fixed = new Set<number>();

  constructor(
    private readonly proof: Proof<SpecWithP>,
    private readonly parameters: Chosen<Keys>,
  ) {
    this.pool = new CutPool(proof);
    const { plan, clients } = farthestFirst(proof, randomClient(proof));
    proof.offer(plan);
    for (const client of clients) this.fixed.add(client);
  }

  /** Cuts on relaxations, lifting all cuts whenever the bound has risen. */
  cutAtRoot(): void {
    const { proof, pool, parameters } = this;
    let [round, stalled, value, going] = [0, 0, -Infinity, true];
    while (going && !proof.isOver()) {
      const model = pool.model();
      withSession(model, (session) => {
        while (going && proof.run.lowerBound === model.bracket.lb) {
          going = round++ < parameters.rounds && stalled < parameters.stalls;
          const answer = going ? session.solveLp(proof.isOver) : undefined;
          if (answer) learn(proof, model, answer);
          if (!answer?.values || !answer.rowDuals || proof.isOver()) {
            going = false;
            return;
          }
          const { values, rowDuals } = answer;
          const radius = model.lengthOf(answer.objective);
          stalled = radius > value + model.tolerance ? 0 : stalled + 1;
          value = radius;
          const sites = pool.sites
            .filter((site) => values[site] > 1e-9)
            .sort((a, b) => values[b] - values[a]);
          const point = { sites, shares: sites.map((site) => values[site]) };
          proof.offer(roundPoint(proof, point));
          const cuts = this.select(point, radius + model.tolerance, stalled >= parameters.stallsBeforeGrowth);
          for (const cut of cuts) pool.add(cut, model);
          const lifted = proof.run.lowerBound > model.bracket.lb;
          if (lifted) pool.purge(rowDuals);
          going = lifted || cuts.length > 0;
        }
      });
    }
  }

  /** Solves the cuts so far in integers, and cuts off the plans that it meets. Returns whether it finished. */
  branch(): boolean {
    const { proof, pool } = this;
    const model: Formulation = pool.model();
    const plans = new Map<string, Plan>();
    const { status } = branch(proof, model, (plan) => plans.set(plan.centers.join(), plan));
    for (const { centers } of plans.values()) {
      const point = { sites: centers, shares: centers.map(() => 1) };
      for (const cut of this.select(point, proof.run.lowerBound, true)) pool.add(cut);
    }
    return status !== "stopped";
  }

  /** The paper's two separation schemes. */
  private select(point: Point, radius: number, grow: boolean): Cut[] {
    const { fixed, pool, proof, parameters } = this;
    const { distances, run } = proof;
    const violated: Cut[] = [];
    for (let client = 0; client < distances.clientCount; client++) {
      const cut = pool.separate(client, point);
      if (cut.value > radius && cut.level > run.lowerBound) violated.push(cut);
    }
    violated.sort((a, b) => b.value - a.value || 0);
    if (parameters.separation === "maxViolated") return violated.slice(0, parameters.cutsPerRound);
    const admitted: number[] = [];
    const isApart = (client: number): boolean =>
      !distances.geometry.clientsAreSites ||
      admitted.every((other) => distances.between(other, client) > run.lowerBound);
    const most = grow ? parameters.cutsPerRound : 1;
    for (const { client } of violated) {
      if (admitted.length < most && !fixed.has(client) && isApart(client)) admitted.push(client);
    }
    for (const client of admitted) fixed.add(client);
    return violated.filter(({ client }) => fixed.has(client));
  }
}

/** The classic model projected onto its site columns, with cuts lifted by the lower bound. */
export const projection = exact<SpecWithP, Keys>({
  onDemand: true,
  parameters: (read) => ({
    separation: read.oneOf("separation", "fixedCustomer", "maxViolated"),
    cutsPerRound: read.whole("cutsPerRound", 100, 1),
    rounds: read.whole("rounds", 1000, 0),
    stalls: read.whole("stalls", 100, 1),
    stallsBeforeGrowth: read.whole("stallsBeforeGrowth", 5, 0),
  }),
  solve(proof, parameters) {
    const method = new Projection(proof, parameters);
    do method.cutAtRoot();
    while (!proof.isOver() && method.branch());
  },
});
