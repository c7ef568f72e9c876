import { range } from "../../common/numbers";
import type { CoverMatrix } from "../../engines/cover/matrix";
import { LinearModel } from "../../engines/milp/linear-model";
import type { TotalProblem } from "./total-problem";

const VIOLATION = 1e-7;

/**
 * Medal's Appendix A model, with its assignment variables projected out. A client that counts k centers pays at
 * least k·D less (D − distance) for each open site nearer than D, whatever D is. These rows are added on demand.
 */
export class TotalModel {
  readonly model = new LinearModel();
  /** Per client: the sites in reach, nearest first. */
  private readonly byDistance: Int32Array[];
  private readonly added = new Set<number>();

  /** Distances are counted in `unit`s, to keep the solver's tolerances meaningful. */
  constructor(
    private readonly problem: TotalProblem,
    private readonly matrix: CoverMatrix,
    private readonly unit: number,
  ) {
    const { distances, rule } = problem;
    const { model } = this;
    const [forced, banned] = [new Set(rule.forced), new Set(rule.banned)];
    for (const column of range(rule.columnCount)) {
      model.addColumn({ lower: Number(forced.has(column)), upper: Number(!banned.has(column)) });
    }
    const lengths = new Float64Array(distances.siteCount);
    this.byDistance = range(distances.clientCount).map((client) => {
      model.addColumn({ cost: 1, upper: Infinity, integer: false });
      distances.fillRow(client, lengths);
      const sites = range(lengths.length).filter((site) => lengths[site] < Infinity && !banned.has(site));
      return Int32Array.from(sites.sort((a, b) => lengths[a] - lengths[b]));
    });
    this.writeRules();
  }

  /** Adds the most violated row of each client. Returns how many there were. */
  separate(values: Float64Array): number {
    const { distances, neighbors, rule } = this.problem;
    const before = this.model.rowCount;
    for (const [client, sites] of this.byDistance.entries()) {
      let [paid, missing, rank] = [0, neighbors, -1];
      while (missing > VIOLATION && ++rank < sites.length) {
        const share = Math.min(
          missing,
          this.columnsOf(sites[rank]).reduce((open, column) => open + values[column], 0),
        );
        paid += (share * distances.between(client, sites[rank])) / this.unit;
        missing -= share;
      }
      if (paid > values[rule.columnCount + client] + VIOLATION)
        this.writeCut(client, Math.min(rank, sites.length - 1));
    }
    return this.model.rowCount - before;
  }

  /** The columns that open a site, of which a plan takes at most one. */
  private columnsOf(site: number): number[] {
    const { distances, rule } = this.problem;
    const hardened = distances.siteCount + site;
    return hardened < rule.columnCount && !rule.forced.includes(site) ? [site, hardened] : [site];
  }

  private writeRules(): void {
    const { model, problem } = this;
    const { rows, demands, costs } = this.matrix;
    for (let row = 0; row < rows.count; row++) {
      for (let entry = rows.starts[row]; entry < rows.starts[row + 1]; entry++) {
        model.term(rows.items[entry], rows.coefficients?.[entry] ?? 1);
      }
      model.atLeast(demands[row]);
    }
    for (const [column, cost] of costs.entries()) model.term(column, cost);
    const { budget } = problem.rule;
    if (problem.rule.costs) model.atMost(budget);
    else model.equals(budget);
    for (const columns of range(problem.distances.siteCount).map((site) => this.columnsOf(site))) {
      if (columns.length > 1) model.terms(columns).atMost(1);
    }
    // The caps need not put enough centers in reach.
    const allowed = problem.distances.siteCount - problem.forbiddenCount;
    for (const sites of this.byDistance.filter(({ length }) => length < allowed)) {
      model.terms([...sites].flatMap((site) => this.columnsOf(site))).atLeast(problem.neighbors);
    }
  }

  private writeCut(client: number, rank: number): void {
    const { distances, neighbors, rule } = this.problem;
    const key = client * distances.siteCount + rank;
    if (this.added.has(key)) return;
    this.added.add(key);
    const sites = this.byDistance[client];
    const lengthTo = (site: number): number => distances.between(client, site) / this.unit;
    const reach = lengthTo(sites[rank]);
    for (const site of sites.subarray(0, rank))
      this.model.terms(this.columnsOf(site), reach - lengthTo(site));
    this.model.term(rule.columnCount + client).atLeast(neighbors * reach);
  }
}
