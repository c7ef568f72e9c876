import { mention } from "../instance/ids";
import type { InstanceData } from "../instance/instance-data";

/** Why an assignment does not send every client to one of the centers, or undefined if it does. */
export function faultOfAssignment(
  { clients, sites }: InstanceData,
  centers: readonly number[],
  assignment: readonly number[],
): string | undefined {
  if (assignment.length !== clients.count) {
    return `its assignment has ${assignment.length} entries for ${clients.count} clients`;
  }
  const open = new Set(centers);
  const stray = assignment.findIndex((site) => !open.has(site));
  if (stray < 0) return undefined;
  const site = mention(sites, assignment[stray]);
  return `it sends client ${mention(clients, stray)} to site ${site}, which is not one of its centers`;
}
