import { range } from "../../../common/numbers";
import { LinearModel } from "../../../engines/milp/linear-model";
import { withSession } from "../../../engines/milp/session";
import type { Opening, SiteRow } from "./demand-cuts";

const LEAST_SHARE = 1e-6;
/** The cost of a column that meets every row, so that too few sites show as high prices. */
const STOPGAP_COST = 1000;
/** What rounding may have added to a bound, as a share of the terms in it. */
const ROUNDING = 1e-12;

export interface Priced {
  /** No fewer centers meet the rows. It holds for all the sites, whatever the prices. */
  readonly bound: number;
  readonly opening: Opening;
  /** Per row. */
  readonly prices: Float64Array;
  /** Per site: opening it raises the bound by this much. */
  readonly reducedCosts: Float64Array;
  readonly effort: number;
}

export interface SiteShares {
  /** The sites that may open, those of them that must, and those that the LP gets. */
  readonly sites: readonly number[];
  readonly forced: ReadonlySet<number>;
  readonly columns: readonly number[];
}

/** The fewest centers that meet the rows, as an LP on a few sites whose prices then judge all. Undefined if it fails. */
export function priceSites(
  rows: readonly SiteRow[],
  { sites, forced, columns }: SiteShares,
): Priced | undefined {
  const model = new LinearModel();
  for (const site of columns) model.addColumn({ cost: 1, lower: Number(forced.has(site)) });
  const stopgap = model.addColumn({ cost: STOPGAP_COST, upper: Infinity });
  for (const { coefficients, demand } of rows) {
    for (let column = 0; column < columns.length; column++) model.term(column, coefficients[columns[column]]);
    model.term(stopgap).atLeast(demand);
  }
  const { values, rowDuals, effort } = withSession(model, (session) => {
    session.native.options.set("presolve", "off");
    return session.solveLp();
  });
  if (!values || !rowDuals) return undefined;
  const prices = rowDuals.map((price) => Math.max(0, price));
  const reducedCosts = new Float64Array(rows[0].coefficients.length).fill(1);
  let bound = 0;
  for (const [row, { coefficients, demand }] of rows.entries()) {
    const price = prices[row];
    if (price === 0) continue;
    bound += price * (demand - ROUNDING * (sites.length + Math.abs(demand)));
    for (let at = 0; at < sites.length; at++) reducedCosts[sites[at]] -= price * coefficients[sites[at]];
  }
  for (const site of sites) if (reducedCosts[site] < 0 || forced.has(site)) bound += reducedCosts[site];
  const used = range(columns.length).filter((column) => values[column] > LEAST_SHARE);
  const shares = Float64Array.from(used, (column) => values[column]);
  const opening = { sites: used.map((column) => columns[column]), shares };
  return { bound, opening, prices, reducedCosts, effort: effort + (rows.length * sites.length) / 500 };
}
