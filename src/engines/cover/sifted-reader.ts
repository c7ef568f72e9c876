import type { Sieve } from "../../space/sieve";
import { transpose } from "./matrix";
import { MatrixBuilder } from "./matrix-builder";
import type { BuiltMatrix, CoverRule, Measurement, RuleReader, Shortcuts } from "./rule";

/** The costs of the sites' first columns, unless they are all the same. */
function unequalCosts({ costs }: CoverRule, siteCount: number): Float64Array | undefined {
  const first = costs?.subarray(0, siteCount);
  return first?.some((cost) => cost !== first[0]) ? first : undefined;
}

/** Reads a rule by its shortcuts: a matrix has columns only for the sites that the space's sieve lets through. */
export class SiftedReader implements RuleReader {
  private readonly builder: MatrixBuilder;
  private lazySieve: Sieve | undefined;

  constructor(
    private readonly rule: CoverRule,
    private readonly shortcuts: Shortcuts,
  ) {
    this.builder = new MatrixBuilder(rule);
  }

  private get sieve(): Sieve {
    const { rule } = this;
    const { distances, copies } = this.shortcuts;
    this.lazySieve ??= distances.space.sieve({
      banned: rule.banned.filter((column) => column < distances.siteCount),
      copies,
      costs: unequalCosts(rule, distances.siteCount),
    });
    return this.lazySieve;
  }

  matrixOf(clients: readonly number[], radius: number, present: readonly number[]): BuiltMatrix {
    const { rule, shortcuts, builder } = this;
    if (rule.dense) return { matrix: builder.build(clients, radius), effort: rule.columnCount / 20 };
    const { siteCount } = shortcuts.distances;
    const asked = clients.map((client) => shortcuts.reachOf(client, radius));
    const reaches = { clients: asked.map(({ client }) => client), limits: asked.map(({ limit }) => limit) };
    const kept = [...rule.forced, ...present].map((column) => column % siteCount);
    const { sites, starts, items, effort } = this.sieve.sift(
      reaches,
      shortcuts.ownSiteCounts ? [...kept, ...reaches.clients] : kept,
    );

    const rows = transpose({ count: sites.length, starts, items, coefficients: undefined }, clients.length);
    for (let entry = 0; entry < rows.items.length; entry++) rows.items[entry] = sites[rows.items[entry]];
    const columns = new Int32Array((sites.length * rule.columnCount) / siteCount);
    for (let at = 0; at < columns.length; at++)
      columns[at] = sites[at % sites.length] + siteCount * Math.floor(at / sites.length);
    const matrix = builder.buildOn(columns, clients, (client, row) =>
      shortcuts.writeRowsOn(client, rows.items.subarray(rows.starts[row], rows.starts[row + 1]), builder),
    );
    return { matrix, effort };
  }

  measureOutside(columns: readonly number[], radius: number): Measurement {
    return this.shortcuts.measureOutside(columns, radius);
  }
}
