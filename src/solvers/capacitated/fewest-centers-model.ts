import { LinearModel } from "../../engines/milp/linear-model";
import { overloadedSites } from "../../problems/capacitated";
import { type PairsInReach, totalDemand } from "./pairs-in-reach";

export interface ModelOptions {
  /** Whether a client may be split between centers, which leaves a relaxation. */
  readonly split?: boolean;
  /** Whether to leave out the assignments to sites that can hold all their clients: an open one takes them. */
  readonly lean?: boolean;
  /** Sites that are known to stay closed. */
  readonly closed?: ReadonlySet<number>;
  /** Names the columns, for export. */
  readonly labels?: { readonly clients: readonly string[]; readonly sites: readonly string[] };
}

/** PC(δ) of Albareda-Sambola (2010): the fewest centers that serve all clients within the radius. */
export class FewestCentersModel {
  readonly model = new LinearModel();
  readonly siteColumns = new Map<number, number>();
  /** Per client, the column that sends it to each site. */
  private readonly choices = new Map<number, Map<number, number>>();
  private readonly unit: number;

  constructor(
    private readonly reach: PairsInReach,
    private readonly options: ModelOptions = {},
  ) {
    const { model, choices } = this;
    this.unit = options.labels ? unitOf(reach) : 1;
    const sites = reach.sites.filter((site) => !options.closed?.has(site));
    for (const client of reach.clients) choices.set(client, new Map());
    for (const site of sites) {
      const name = options.labels && `open_${options.labels.sites[site]}`;
      this.siteColumns.set(site, model.addColumn({ cost: 1, lower: reach.forced[site], name }));
    }
    for (const [site, column] of this.siteColumns) this.addSite(site, column);
    for (const columns of choices.values())
      model.terms(columns.values()).between(1, options.lean ? Infinity : 1);
    const total = totalDemand(reach, reach.clients);
    if (total === 0) return;
    for (const [site, column] of this.siteColumns) model.term(column, reach.room[site] / this.unit);
    model.atLeast((total / this.unit) * (total > Number.MAX_SAFE_INTEGER ? 1 - 1e-12 : 1));
  }

  private addSite(site: number, open: number): void {
    const { model, choices, reach, options } = this;
    const clients = [...reach.clientsOf[site]];
    if (options.lean && reach.ample[site]) {
      for (const client of clients) choices.get(client)?.set(site, open);
      return;
    }
    const columns = clients.map((client) => {
      const name = options.labels && `assign_${options.labels.clients[client]}_${options.labels.sites[site]}`;
      const column = model.addColumn({ integer: !options.split, name });
      choices.get(client)?.set(site, column);
      model.term(column).term(open, -1).atMost(0);
      return column;
    });
    for (const [index, client] of clients.entries())
      model.term(columns[index], reach.demand[client] / this.unit);
    model.term(open, -reach.room[site] / this.unit).atMost(0);
  }

  /**
   * Writes a whole solution's assignment. If the solver's tolerances let it overload a site, that choice is cut
   * off instead and the answer is false.
   */
  read(values: Float64Array, assignment: Int32Array): boolean {
    const { reach, model } = this;
    const chosen = new Map<number, number>();
    for (const [client, columns] of this.choices) {
      const [site, column] = [...columns].reduce((best, other) =>
        values[other[1]] > values[best[1]] ? other : best,
      );
      assignment[client] = site;
      chosen.set(client, column);
    }
    const overloaded = overloadedSites(reach.geometry, assignment, reach.clients);
    for (const site of overloaded) {
      const columns = [...chosen]
        .filter(([client]) => assignment[client] === site)
        .map(([, column]) => column);
      model.terms(columns).atMost(columns.length - 1);
    }
    return overloaded.size === 0;
  }
}

/** An exported model gets numbers that suit other solvers' tolerances. A power of two keeps them exact. */
function unitOf({ clients, demand }: PairsInReach): number {
  const largest = clients.reduce((most, client) => Math.max(most, demand[client]), 0);
  return largest <= 1e4 ? 1 : 2 ** Math.floor(Math.log2(largest / 100));
}
