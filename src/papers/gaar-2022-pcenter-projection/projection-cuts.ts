import { allowedSites } from "../../problems/allowed-sites";
import type { SpecWithP } from "../../problems/variant";
import { Formulation, type Scope } from "../toolkit/exact/formulation";
import type { Proof } from "../toolkit/exact/proof";
import { checkModelSize } from "../toolkit/size-limits";

/** Radius ≥ level − Σ (level − max(lb, distance)) × open, over the client's sites nearer than the level. */
export interface Cut {
  readonly client: number;
  readonly level: number;
  /** The right side at the point that it was separated for. */
  readonly value: number;
}

/** A point of the model, by its sites with a positive value. */
export interface Point {
  readonly sites: readonly number[];
  readonly shares: readonly number[];
}

/** The lifted cuts of the model PC2 found so far. Distances are computed on demand. */
export class CutPool {
  readonly sites: readonly number[];
  private cuts: Cut[] = [];
  private lengths = new Float64Array(0);

  constructor(private readonly proof: Proof<SpecWithP>) {
    this.sites = allowedSites(proof.distances.siteCount, proof.spec.forbidden);
  }

  /** The client's most violated cut: at the distance where the shares of its nearest sites first add up to 1. */
  separate(client: number, { sites, shares }: Point): Cut {
    const { distances, run } = this.proof;
    if (this.lengths.length < sites.length) this.lengths = new Float64Array(2 * sites.length);
    const { lengths } = this;
    for (let rank = 0; rank < sites.length; rank++) {
      lengths[rank] = Math.max(run.lowerBound, distances.between(client, sites[rank]));
    }
    let [level, value, missing] = [-1, 0, 1];
    while (missing > 1e-6 && level < Infinity) {
      let [next, share] = [Infinity, 0];
      for (let rank = 0; rank < sites.length; rank++) {
        if (lengths[rank] <= level || lengths[rank] > next) continue;
        share = shares[rank] + (lengths[rank] === next ? share : 0);
        next = lengths[rank];
      }
      level = next;
      value += level * (level < Infinity ? Math.min(share, missing) : 1);
      missing -= share;
    }
    return { client, level, value };
  }

  /** Adds the cut to the pool, and to a model of it. */
  add(cut: Cut, model?: Formulation): void {
    this.cuts.push(cut);
    if (model) this.write(cut, model);
  }

  /** Forgets the cuts that the relaxation did not rest on. Row 0 counts the centers. */
  purge(rowDuals: Float64Array): void {
    this.cuts = this.cuts.filter((_, index) => rowDuals[index + 1] !== 0);
  }

  /** The cuts, lifted to the present bound. */
  model(): Formulation {
    const { proof, sites } = this;
    const { bracket } = proof;
    this.cuts = this.cuts.filter(({ level }) => level > bracket.lb);
    const scope: Scope = {
      setting: proof,
      sites,
      whole: false,
      levels: [
        this.cuts.reduce((top, { level }) => (level < Infinity ? Math.max(top, level) : top), bracket.lb),
      ],
      atLeast: (value) => this.atLeast(value),
    };
    const model = new Formulation(scope, bracket, { columns: 1, rows: this.cuts.length, nonzeros: 0 });
    model.radius();
    model.countCenters(proof.spec.p);
    for (const cut of this.cuts) this.write(cut, model);
    return model;
  }

  private write({ client, level }: Cut, model: Formulation): void {
    const { distances, name } = this.proof;
    const { lb, ub } = model.bracket;
    const longest = Math.min(ub, Number.MAX_VALUE);
    for (const site of this.sites) {
      const length = distances.between(client, site);
      if (level > longest) model.term(site, Number(length <= longest));
      else if (length < level) model.length(site, Math.max(lb, length) - level);
    }
    // No better plan serves the client from that far, so the cut becomes a covering row.
    if (level > longest) model.atLeast(1);
    else model.atMostRadius(1, level);
    checkModelSize(name, {
      columns: model.columnCount,
      rows: model.rowCount,
      nonzeros: model.columns.length,
    });
  }

  /** The model knows only the clients with a cut, so its radius is one of their distances. */
  private atLeast(value: number): number {
    let least = Infinity;
    for (const client of new Set(this.cuts.map((cut) => cut.client))) {
      for (const site of this.sites) {
        const length = this.proof.distances.between(client, site);
        if (length >= value && length < least) least = length;
      }
    }
    return least;
  }
}
