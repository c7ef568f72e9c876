import { quote } from "../../common/checks";
import { mention } from "../../instance/ids";
import type { InstanceData } from "../../instance/instance-data";
import type { MatrixSpace } from "../../space/geometry";
import type { FileOptions } from "../load-options";
import { isGap } from "./matrix-labels";
import type { NumberColumn } from "./number-column";
import { cellError, type Row, type Table } from "./table";

/** Appends a distance, or NaN for a gap. */
export function addDistance(numbers: NumberColumn, table: Table, { cells, line }: Row, column: number): void {
  if (numbers.add(cells[column], line, column) >= 0 || isGap(cells[column])) return;
  const fault = `a distance must be a number of at least 0, or "inf" for unreachable, not ${quote(cells[column])}.`;
  throw cellError(table, line, column, fault);
}

/** Fills the NaN cells of a matrix that is still being built. A place is at no distance from itself. */
export function fillGaps(
  instance: InstanceData,
  missing: FileOptions["missing"],
  errorAt: (client: number, site: number, fault: string) => Error,
): InstanceData {
  const { siteCount, clientsAreSites, space } = instance.geometry;
  const { values } = space as MatrixSpace;
  for (let cell = 0; cell < values.length; cell++) {
    if (!Number.isNaN(values[cell])) continue;
    const [client, site] = [Math.floor(cell / siteCount), cell % siteCount];
    if (clientsAreSites && client === site) values[cell] = 0;
    else if (missing === "unreachable") values[cell] = Infinity;
    else if (missing === "mirror" && clientsAreSites) values[cell] = values[site * siteCount + client];
    if (!Number.isNaN(values[cell])) continue;
    const mirror = clientsAreSites && !missing ? ', or missing: "mirror" to use the way back' : "";
    throw errorAt(
      client,
      site,
      `the distance from ${mention(instance.clients, client)} to ${mention(instance.sites, site)} is missing. ` +
        `Pass missing: "unreachable" if there is no way${mirror}.`,
    );
  }
  return instance;
}
