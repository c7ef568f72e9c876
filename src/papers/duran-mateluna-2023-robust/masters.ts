import { range } from "../../common/numbers";
import { LinearModel } from "../../engines/milp/linear-model";
import type { RobustSpec } from "../../problems/robust";
import type { Distances } from "../../space/distances";
import { distinctLevels } from "../toolkit/rising-values";
import type { Size } from "../toolkit/size-limits";

export type MasterName = "RF1" | "RF2" | "RF3" | "RF4" | "RF5";

export interface Scenario {
  /** Demand × distance. */
  readonly costs: Distances;
  /** The optimal radius in hindsight. */
  readonly optimum: number;
}

/** What one scenario adds to a master, at most. */
export function blockSize(name: MasterName, clientCount: number, siteCount: number): Size {
  const pairs = clientCount * siteCount;
  const perRow = {
    RF1: 4,
    RF2: siteCount / 2 + 4,
    RF3: siteCount / 2,
    RF4: (siteCount + pairs) / 2,
    RF5: siteCount / 2,
  };
  return {
    columns: name === "RF3" || name === "RF5" ? 0 : pairs,
    rows: 2 * pairs,
    nonzeros: pairs * perRow[name],
  };
}

/** The least regret over the scenarios added so far (section 3.3). Its first columns open the sites. */
export class Master {
  readonly model = new LinearModel();
  private readonly regret: number;
  /** Per client, the allowed sites that it can reach. */
  private readonly reach: number[][];
  private sharedAssignment: number[][] | undefined;

  /** Costs are counted in `unit`s, to suit the solver's tolerances. */
  constructor(
    private readonly name: MasterName,
    private readonly spec: RobustSpec,
    anyCosts: Distances,
    readonly unit: number,
  ) {
    const { model } = this;
    const sites = range(anyCosts.siteCount);
    const allowed = sites.filter((site) => !spec.forbidden.includes(site));
    for (const site of sites) {
      model.addColumn({ lower: Number(spec.open.includes(site)), upper: Number(allowed.includes(site)) });
    }
    this.regret = model.addColumn({ cost: 1, upper: Infinity, integer: false });
    model.terms(sites).equals(spec.p);
    this.reach = range(anyCosts.clientCount).map((client) =>
      allowed.filter((site) => anyCosts.between(client, site) < Infinity),
    );
    for (const near of this.reach) if (near.length < allowed.length) model.terms(near).atLeast(1);
  }

  add({ costs, optimum }: Scenario): void {
    const rows = this.reach.map((sites, client) =>
      sites.map((site) => costs.between(client, site) / this.unit),
    );
    this[this.name](rows, optimum / this.unit);
  }

  /** The sites that a client reaches at a cost below `level`. */
  private below(client: number, row: readonly number[], level: number): number[] {
    return this.reach[client].filter((_, index) => row[index] < level);
  }

  private newAssignment(): number[][] {
    const { model } = this;
    return this.reach.map((sites) => {
      const columns = sites.map(() => model.addColumn());
      for (const [index, site] of sites.entries()) model.term(columns[index]).term(site, -1).atMost(0);
      model.terms(columns).equals(1);
      return columns;
    });
  }

  /** Classical: an assignment per scenario, or with one stage the same for all. */
  private RF1(rows: readonly number[][], optimum: number): void {
    const assignment = this.sharedAssignment ?? this.newAssignment();
    if (this.spec.stages === 1) this.sharedAssignment = assignment;
    for (const [client, row] of rows.entries()) {
      for (const [index, cost] of row.entries()) this.model.term(assignment[client][index], -cost);
      this.model.term(this.regret).atLeast(-optimum);
    }
  }

  /** After Elloumi and Ales: a column per level says that the radius reaches it. */
  private RF2(rows: readonly number[][], optimum: number): void {
    const { model } = this;
    const levels = distinctLevels(rows.flat());
    const reached = new Map([...levels].map((level) => [level, model.addColumn()]));
    const columns = [...reached.values()];
    for (const [index, column] of columns.entries())
      model.term(column, (levels[index - 1] ?? 0) - levels[index]);
    model.term(this.regret).atLeast(-optimum);
    for (const column of columns.slice(1))
      model
        .term(column - 1)
        .term(column, -1)
        .atLeast(0);
    for (const [client, row] of rows.entries()) {
      for (const level of new Set(row)) {
        model.terms([reached.get(level) ?? 0, ...this.below(client, row, level)]).atLeast(1);
      }
    }
  }

  /** Compact: a client with no center below a level costs at least that level. */
  private RF3(rows: readonly number[][], optimum: number): void {
    for (const [client, row] of rows.entries()) {
      for (const level of new Set(row)) {
        this.model
          .term(this.regret)
          .terms(this.below(client, row, level), level)
          .atLeast(level - optimum);
      }
    }
  }

  /** After Calik and Tansel: one level is the radius. Of the rows with the same sites, the tightest is written. */
  private RF4(rows: readonly number[][], optimum: number): void {
    const { model } = this;
    const levels = distinctLevels(rows.flat());
    const columns = Array.from(levels, () => model.addColumn());
    model.terms(columns).equals(1);
    for (const [index, column] of columns.entries()) model.term(column, -levels[index]);
    model.term(this.regret).atLeast(-optimum);
    for (const [client, row] of rows.entries()) {
      for (const level of new Set(row)) {
        model
          .terms(this.below(client, row, level))
          .terms(columns.slice(0, levels.indexOf(level)), -1)
          .atLeast(0);
      }
    }
  }

  /** After Gaar and Sinnl: each nearer center lowers a client's cost by the difference. */
  private RF5(rows: readonly number[][], optimum: number): void {
    for (const [client, row] of rows.entries()) {
      for (const level of new Set(row)) {
        for (const [index, site] of this.reach[client].entries())
          this.model.term(site, Math.max(0, level - row[index]));
        this.model.term(this.regret).atLeast(level - optimum);
      }
    }
  }
}
