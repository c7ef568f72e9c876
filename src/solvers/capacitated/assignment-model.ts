import { LinearModel } from "../../engines/milp/linear-model";
import { type Reach, totalDemand } from "./pairs-in-reach";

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
export class AssignmentModel {
  readonly model = new LinearModel();
  readonly siteColumns = new Map<number, number>();
  /** Per client, the column that sends it to each site. */
  private readonly choices = new Map<number, Map<number, number>>();
  private readonly unit: number;

  constructor(
    private readonly reach: Reach,
    private readonly options: ModelOptions = {},
  ) {
    const { model, choices } = this;
    this.unit = unitOf(reach);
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
    model.atLeast((total / this.unit) * (1 - 1e-9));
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
    const members = new Map<number, { load: number; columns: number[] }>();
    for (const [client, columns] of this.choices) {
      const [site, column] = [...columns].reduce((best, other) =>
        values[other[1]] > values[best[1]] ? other : best,
      );
      assignment[client] = site;
      const member = members.get(site) ?? { load: 0, columns: [] };
      member.load += reach.demand[client];
      member.columns.push(column);
      members.set(site, member);
    }
    const overloaded = [...members].filter(([site, { load }]) => load > reach.room[site]);
    for (const [, { columns }] of overloaded) model.terms(columns).atMost(columns.length - 1);
    return overloaded.length === 0;
  }
}

/** Small whole demands stay whole, which the solver's cuts use; others are scaled to suit its tolerances. */
function unitOf({ clients, demand }: Reach): number {
  const largest = clients.reduce((most, client) => Math.max(most, demand[client]), 0);
  return largest <= 1e4 && clients.every((client) => Number.isInteger(demand[client])) ? 1 : largest / 100;
}
