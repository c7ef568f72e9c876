import { LimitError } from "../common/errors";
import { loadMilpSolver } from "../engines/milp/highs";
import { withSession } from "../engines/milp/session";
import type { Spec } from "../problems/variant";
import type { Link } from "../runtime/link";
import type { Geometry } from "../space/geometry";
import { boundsOf, modelOf, offersFor } from "./registry";
import { Formulation } from "./toolkit/exact/formulation";
import type { Bracket } from "./toolkit/exact/model-setting";
import { type Proof, privateProof } from "./toolkit/exact/proof";
import { Reach } from "./toolkit/exact/sorted-reach";
import type { Bound } from "./toolkit/paper";

export interface BoundRow {
  /** Such as "LB*", or "LP mip-cp1" for a method's relaxation. */
  readonly bound: string;
  /** Author and year. */
  readonly source: string;
  /** NaN where `note` says why there is none; Infinity if no plan is within `ub`. */
  readonly value: number;
  /** The bounds that a relaxation was built on: those given, or else those that the methods start from. */
  readonly lb: number;
  readonly ub: number;
  /** The size of a relaxation; 0 for the other bounds. */
  readonly columns: number;
  readonly rows: number;
  readonly seconds: number;
  readonly note: string;
}

export interface BoundsInput {
  readonly geometry: Geometry;
  readonly spec: Spec;
  readonly names: readonly string[];
  readonly lb: number | undefined;
  readonly ub: number | undefined;
}

function measure(bound: Bound, proof: Proof, reach: () => Reach, bracket: Bracket): Partial<BoundRow> {
  if (bound.compute || !bound.method) {
    const value = bound.compute?.(proof, reach) ?? proof.run.lowerBound;
    return { value, note: Number.isNaN(value) ? "needs every client to be a site" : "" };
  }
  const model = (bound.model ?? modelOf(proof.spec, bound.method)).build(proof, {
    ...bracket,
    clamp: bound.clamp,
  });
  const size = { columns: model.columnCount, rows: model.rowCount };
  const { status, objective } = withSession(model, (session) => {
    // On these models presolve costs more than it saves.
    session.native.options.set("presolve", "off");
    return session.solveLp(proof.isOver);
  });
  if (status === "stopped") return { ...size, note: "the solver gave up" };
  const value = model instanceof Formulation ? model.lengthOf(objective) : objective;
  return { ...size, value: status === "optimal" ? value : Infinity, note: "" };
}

/** Sends a row for each bound that is asked for. */
export async function boundsProgram(input: BoundsInput, link: Link<never, Partial<BoundRow>>): Promise<void> {
  await loadMilpSolver();
  const stopped = (): boolean => link.stopped();
  const first = privateProof("bounds()", input, stopped);
  for (const offer of offersFor(input.spec.variant)) offer.start?.(first);
  const { lowerBound, upperBound } = first.run;
  const ub = input.ub ?? Math.max(upperBound, input.lb ?? 0);
  const bracket = { lb: input.lb ?? (lowerBound < Infinity ? Math.min(lowerBound, ub) : 0), ub };
  let table: Reach | undefined;
  const reach = (): Reach => {
    table ??= new Reach(first, upperBound);
    return table;
  };
  for (const bound of boundsOf(input.spec.variant)) {
    if (!input.names.includes(bound.name) || stopped()) continue;
    const started = performance.now();
    let row: Partial<BoundRow>;
    try {
      row = measure(bound, privateProof("bounds()", input, stopped), reach, bracket);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      row = { note: error.message.replace(/^"[^"]*" is /, "") };
    }
    // A bisection that was cut short has a bound, but not the one of this name.
    if (stopped()) return;
    link.send({ bound: bound.name, ...bracket, ...row, seconds: (performance.now() - started) / 1000 });
  }
}
