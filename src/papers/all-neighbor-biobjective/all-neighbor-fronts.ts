import { withSession } from "../../engines/milp/session";
import type { AllNeighborSpec } from "../../problems/all-neighbor";
import { evaluate } from "../../problems/evaluate";
import { alternateBisections, widestCap } from "../toolkit/exact/alternate-bisections";
import { type CoverVerdict, coverFormulation, findCover } from "../toolkit/exact/cover-bisection";
import type { Formulation } from "../toolkit/exact/formulation";
import { greedyCover } from "../toolkit/exact/greedy-cover";
import { allOpenBound } from "../toolkit/exact/quick-bounds";
import type { FrontAlgorithm } from "../toolkit/paper";
import { countBelow } from "../toolkit/rising-values";

/** Algorithm 2, on DC-MSCLP. */
export const traceAgainstUndisrupted: FrontAlgorithm<AllNeighborSpec> = (proof, log) =>
  alternateBisections(proof, log, (reach, { objective, against }) => {
    const { p, r } = proof.spec;
    const cover = coverFormulation(reach, objective, r);
    for (const client of reach.clients) cover.terms(reach.within(client, against)).atLeast(1);
    const values = greedyCover(cover);
    return values && cover.openIn(values).length <= p ? cover.planOf(values) : findCover(proof, cover, p);
  });

/** Algorithm 3: a bisection for each p, which starts below every cover of at most that size met so far. */
export const traceAgainstP: FrontAlgorithm<AllNeighborSpec> = (proof, log) => {
  const { distances, spec } = proof;
  const reach = proof.reach();
  const { levels } = reach;
  /** By the size of a cover: the least rank of its radius. */
  const met: number[] = new Array(distances.siteCount + 1).fill(levels.length);
  /** By rank: the size of the least cover. */
  const fewest = new Map<number, number>();
  const record = (cover: Formulation, values: Float64Array | undefined): number => {
    if (!values) return Infinity;
    const centers = cover.openIn(values);
    const objective = evaluate(distances, spec, { centers });
    log.add({ centers }, { objective, against: centers.length });
    met[centers.length] = Math.min(met[centers.length], countBelow(levels, objective));
    return centers.length;
  };
  const fits = (rank: number, p: number): CoverVerdict => {
    if (!fewest.has(rank)) {
      const cover = coverFormulation(reach, levels[rank], spec.r);
      if (record(cover, greedyCover(cover)) <= p) return true;
      const { status, values } = withSession(cover, (session) =>
        session.solveMilp({ shouldStop: proof.isOver }),
      );
      const size = record(cover, values);
      if (status === "stopped") return undefined;
      fewest.set(rank, size);
      log.refute({ objective: widestCap(reach, rank), against: Math.min(size - 1, spec.p) });
    }
    return (fewest.get(rank) as number) <= p;
  };

  const floor = countBelow(levels, allOpenBound(reach, spec.r));
  log.refute({ objective: widestCap(reach, floor - 1), against: spec.p });
  for (let p = spec.r, high = levels.length; p <= spec.p && high > floor; p++) {
    for (let low = floor; ; ) {
      high = Math.min(high, ...met.slice(0, p + 1));
      if (low >= high) break;
      const rank = (low + high) >> 1;
      const verdict = proof.isOver() ? undefined : fits(rank, p);
      if (verdict === undefined) return;
      if (!verdict) low = rank + 1;
    }
  }
};
