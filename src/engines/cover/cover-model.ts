import { LinearModel } from "../milp/linear-model";
import type { CoverMatrix } from "./matrix";

/** The cheapest cover, with the matrix's own numbering of rows and columns. */
export function coverModel({ rows, costs, demands }: CoverMatrix): LinearModel {
  const model = new LinearModel();
  for (const cost of costs) model.addColumn({ cost });
  for (let row = 0; row < rows.count; row++) {
    for (let entry = rows.starts[row]; entry < rows.starts[row + 1]; entry++) {
      model.term(rows.items[entry], rows.coefficients?.[entry] ?? 1);
    }
    model.atLeast(demands[row]);
  }
  return model;
}
