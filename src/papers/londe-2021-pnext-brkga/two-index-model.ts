import type { InstanceData } from "../../instance/instance-data";
import { type NextCenterSpec, nextCenter } from "../../problems/next-center";
import type { Plan } from "../../problems/variant";
import { Distances } from "../../space/distances";
import { wholeModel } from "../toolkit/exact/exact-method";
import { Formulation } from "../toolkit/exact/formulation";
import { descendBySwaps, farthestFirst, leastBy } from "../toolkit/exact/greedy-starts";
import type { Bracket } from "../toolkit/exact/model-setting";
import type { Proof } from "../toolkit/exact/proof";
import type { Reach } from "../toolkit/exact/sorted-reach";
import { countBelow } from "../toolkit/rising-values";

/** The shortest sum of two legs that is at least `value`. */
function nextTrip(reach: Reach, value: number): number {
  let least = Infinity;
  for (const point of reach.clients) {
    for (const [rank, center] of reach.within(point).entries()) {
      const [first, seconds] = [reach.lengths[point][rank], reach.lengths[center]];
      least = Math.min(least, first + (seconds[countBelow(seconds, value - first)] ?? Infinity));
    }
  }
  return least;
}

/** A better plan closes a nearest center of the worst client, or opens a site that shortens one of its legs. */
function excludeTrip(model: Formulation, reach: Reach<NextCenterSpec>, plan: Plan): void {
  const { distances } = reach.setting;
  const serve = nextCenter.serve(distances, reach.spec, plan);
  const worst = leastBy(reach.clients, (client) => -serve(client).cost) as number;
  const [center, backup] = serve(worst).centers;
  const [first, second] = [distances.between(worst, center), distances.between(center, backup)];
  const nearest = plan.centers.filter((site) => distances.between(worst, site) === first);
  const helps = (site: number): boolean =>
    distances.between(worst, site) <= first || nearest.some((from) => distances.between(from, site) < second);
  const helpful = reach.sites.filter((site) => !plan.centers.includes(site) && helps(site));
  model
    .terms(helpful)
    .terms(nearest, -1)
    .atLeast(1 - nearest.length);
}

/** Every point is assigned to the nearest center other than itself: a client's center, or a center's backup. */
function twoIndexModel(reach: Reach<NextCenterSpec>, bracket: Bracket): Formulation {
  const { distances } = reach.setting;
  const pairs = reach.total(bracket.ub);
  const nonzeros = reach.total(bracket.ub, (sites) => sites * (sites / 2 + 9));
  const model = new Formulation(reach, bracket, { columns: pairs, rows: 3 * pairs, nonzeros });
  const legs = reach.clients.map((point) => model.column("leg", { upper: Infinity, integer: false }, point));
  model.countCenters(reach.spec.p);
  for (const point of reach.clients) {
    const sites = reach.within(point, bracket.ub).filter((site) => site !== point);
    const lengths = Array.from(sites, (site) => distances.between(point, site));
    const assigned = model.assign(point, sites, {}, 1);
    for (const [rank, column] of assigned.entries()) model.length(column, lengths[rank]);
    model.term(legs[point], -1).equals(0);
    model.term(legs[point]).atMostRadius();
    for (const [rank, site] of sites.entries()) {
      const length = lengths[rank];
      const farther = assigned.filter((_, other) => lengths[other] > length);
      if (farther.length > 0) model.term(site).terms(farther).atMost(1);
      model.length(assigned[rank], length).length(point, -length).term(legs[site]).atMostRadius();
    }
  }
  model.roundUp = (value) => nextTrip(reach, value);
  model.exclude = (plan) => excludeTrip(model, reach, plan);
  return model;
}

export function startNextCenter(proof: Proof<NextCenterSpec>): Reach<NextCenterSpec> {
  descendBySwaps(proof, farthestFirst(proof, 0).plan);
  return proof.reach();
}

function lacks({ geometry }: InstanceData): string | undefined {
  if (!geometry.clientsAreSites) return "needs every client to be a site";
  if (geometry.weighted) return "needs unweighted distances";
  if (geometry.space.kind !== "matrix") return undefined;
  const distances = new Distances(geometry);
  for (let point = 0; point < distances.clientCount; point++) {
    if (distances.between(point, point) !== 0) return "needs a distance of 0 from each point to itself";
  }
  return undefined;
}

export const mipTwoIndex = wholeModel(startNextCenter, twoIndexModel, { adds: true, lacks });
