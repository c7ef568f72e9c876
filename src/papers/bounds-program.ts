import { LimitError } from "../common/errors";
import { loadMilpSolver } from "../engines/milp/highs";
import { withSession } from "../engines/milp/session";
import type { Spec } from "../problems/variant";
import type { Link } from "../runtime/link";
import { Run } from "../runtime/run";
import type { Geometry } from "../space/geometry";
import { BOUND_LISTS, type Bound } from "./exact/bound-lists";
import { modelsOf } from "./exact/model-list";
import type { BoundRow } from "./lower-bounds";
import { Formulation } from "./toolkit/exact/formulation";
import type { Bracket } from "./toolkit/exact/model-setting";
import { Proof } from "./toolkit/exact/proof";
import { Reach } from "./toolkit/exact/sorted-reach";

export interface BoundsInput {
  readonly geometry: Geometry;
  readonly spec: Spec;
  readonly names: readonly string[];
  readonly lb: number | undefined;
  readonly ub: number | undefined;
}

/** A proof that reports to nobody. */
function privateProof({ geometry, spec }: BoundsInput, stopped: () => boolean): Proof {
  const limits = { target: -Infinity, iterations: Infinity };
  const settings = { geometry, spec, seed: 0, thread: 0, threadCount: 1, parameters: {}, ...limits };
  const nothing = (): undefined => undefined;
  return new Proof(
    "bounds()",
    new Run(settings, { stopped, send: nothing, receive: nothing, wait: nothing }),
  );
}

function measure(bound: Bound, proof: Proof, reach: () => Reach, bracket: Bracket): Partial<BoundRow> {
  if (bound.compute || !bound.method) {
    const value = bound.compute?.(proof, reach) ?? proof.run.lowerBound;
    return { value, note: Number.isNaN(value) ? "needs every client to be a site" : "" };
  }
  const model = modelsOf(proof.spec.variant)[bound.method].build(proof, { ...bracket, clamp: bound.clamp });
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
  const list = BOUND_LISTS[input.spec.variant];
  const first = privateProof(input, stopped);
  list?.start?.(first);
  const { lowerBound, upperBound } = first.run;
  const ub = input.ub ?? Math.max(upperBound, input.lb ?? 0);
  const bracket = { lb: input.lb ?? (lowerBound < Infinity ? Math.min(lowerBound, ub) : 0), ub };
  let table: Reach | undefined;
  const reach = (): Reach => {
    table ??= new Reach(first, upperBound);
    return table;
  };
  for (const bound of list?.bounds ?? []) {
    if (!input.names.includes(bound.name) || stopped()) continue;
    const started = performance.now();
    let row: Partial<BoundRow>;
    try {
      row = measure(bound, privateProof(input, stopped), reach, bracket);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      row = { note: error.message.replace(/^"[^"]*" is /, "") };
    }
    link.send({ bound: bound.name, ...bracket, ...row, seconds: (performance.now() - started) / 1000 });
  }
}
