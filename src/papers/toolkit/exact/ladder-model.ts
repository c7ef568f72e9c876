import { countBelow } from "../rising-values";
import type { Size } from "../size-limits";
import { Formulation } from "./formulation";
import type { Bracket } from "./model-setting";
import type { Reach } from "./sorted-reach";

/** The radii that a model chooses from, and the covering rows that they need. */
export class Ladder {
  readonly radii: Float64Array;
  /** Whether the last radius stands for everything above the bracket, and so needs no cover. */
  private readonly clamped: boolean;

  constructor(
    private readonly reach: Reach,
    bracket: Bracket,
    /** Whether a client has rows only for the distances in its own row of the matrix. */
    private readonly compact: boolean,
  ) {
    const next = reach.above(Math.max(bracket.lb, bracket.ub));
    this.clamped = bracket.clamp === true && next < Infinity;
    this.radii = Float64Array.from([...reach.ladder(bracket), ...(this.clamped ? [next] : [])]);
  }

  /**
   * Visits the rows "the radius reaches step k, or one of these nearer sites is open". A step past the last
   * radius cannot be reached.
   */
  forEachRow(visit: (client: number, step: number, nearer: Int32Array) => void): void {
    const { reach, radii } = this;
    const last = radii.length - Number(this.clamped);
    for (const client of reach.clients) {
      for (let step = 1; step <= last; step++) {
        const nearer = reach.within(client, radii[step - 1]);
        if (this.compact) step = Math.min(last, countBelow(radii, reach.lengthOf(client, nearer.length)));
        visit(client, step, nearer);
      }
    }
  }

  size(): Size {
    const { reach, radii } = this;
    const size = { columns: radii.length, rows: reach.clients.length * radii.length, nonzeros: 0 };
    if (this.compact) {
      size.rows = radii.length;
      this.forEachRow((_client, _step, nearer) => {
        size.rows++;
        size.nonzeros += nearer.length;
      });
    } else {
      for (const client of reach.clients) {
        for (const length of reach.lengths[client]) size.nonzeros += radii.length - countBelow(radii, length);
      }
    }
    return { ...size, nonzeros: size.nonzeros + size.rows };
  }
}

/** Writes the row of a client and step. `reached` is the step's column, if the radius may rise that far. */
export type StepRow = (model: Formulation, client: number, nearer: Int32Array, reached?: number) => void;

/** A model with a binary column per radius that says "at least this far", each costing its step. */
export function stepModel(reach: Reach, bracket: Bracket, compact: boolean, row: StepRow): Formulation {
  const ladder = new Ladder(reach, bracket, compact);
  const model = new Formulation(reach, bracket, ladder.size());
  const reached = Array.from(ladder.radii, (radius, step) => {
    const cost = (radius - (ladder.radii[step - 1] ?? 0)) / model.unit;
    return model.column(`reaches_${step}`, { cost, lower: Number(step === 0) });
  });
  for (let step = 2; compact && step < reached.length; step++) {
    model
      .term(reached[step - 1])
      .term(reached[step], -1)
      .atLeast(0);
  }
  ladder.forEachRow((client, step, nearer) => row(model, client, nearer, reached[step]));
  return model;
}
