import { checkKeys, checkNumber, quote } from "../common/checks";
import { InputError } from "../common/errors";
import { mention, sitePositions } from "../instance/ids";
import type { InstanceData } from "../instance/instance-data";
import { edgeLength } from "../problems/absolute-center";
import type { EdgeCenter, PlanParts } from "../problems/plan-by-ids";
import { needsAssignment, partOf, variantOf } from "../problems/registry";
import type { TwinPlan } from "../problems/second-preferred";
import type { EdgePoint, Spec } from "../problems/variant";

const PART_NAMES = ["hardened", "assignment", "edgePoints", "twins"] as const;

function distinctSites({ sites }: InstanceData, ids: unknown, place: string): number[] {
  const positions = sitePositions(sites, ids, place);
  const seen = new Set<number>();
  for (const site of positions) {
    if (seen.has(site)) throw new InputError(`Site ${mention(sites, site)} appears twice in ${place}.`);
    seen.add(site);
  }
  return positions;
}

function amongCenters(instance: InstanceData, sites: number[], centers: number[], place: string): number[] {
  const known = new Set(centers);
  const stray = sites.find((site) => !known.has(site));
  if (stray === undefined) return sites;
  throw new InputError(`Site ${mention(instance.sites, stray)} in ${place} is not one of the centers.`);
}

function readAssignment({ clients, sites }: InstanceData, ids: unknown, call: string): number[] {
  if (Array.isArray(ids) && ids.length === clients.count)
    return sitePositions(sites, ids, `the assignment of ${call}`);
  throw new InputError(
    `${call} needs { assignment } with a center for each of the ${clients.count} clients, ` +
      `but ${Array.isArray(ids) ? `it has ${ids.length}` : `it is ${ids === undefined ? "missing" : quote(ids)}`}.`,
  );
}

function readEdgePoint({ sites, geometry }: InstanceData, given: EdgeCenter, place: string): EdgePoint {
  checkKeys(place, given, ["from", "to", "offset"]);
  const [from, to] = sitePositions(sites, [given.from, given.to], place);
  const ends = `${mention(sites, from)} and ${mention(sites, to)}`;
  const point = { from, to, offset: checkNumber(`The offset between ${ends}`, given.offset, 0) };
  const length = edgeLength(geometry.graph, point);
  if (Number.isNaN(length)) throw new InputError(`No edge joins ${ends}, in ${place}.`);
  if (point.offset <= length) return point;
  throw new InputError(`The offset ${point.offset} is beyond the edge of length ${length} between ${ends}.`);
}

function readPart(
  instance: InstanceData,
  spec: Spec,
  centers: number[],
  parts: PlanParts,
  call: string,
): Partial<TwinPlan> {
  const part = partOf(spec);
  if (part === undefined) return {};
  const place = `the ${part} of ${call}`;
  if (part === "assignment") {
    if (!needsAssignment(spec) && parts.assignment === undefined) return {};
    return {
      assignment: amongCenters(instance, readAssignment(instance, parts.assignment, call), centers, place),
    };
  }
  if (part !== "edgePoints") {
    return {
      [part]: amongCenters(instance, distinctSites(instance, parts[part] ?? [], place), centers, place),
    };
  }
  const { edgePoints = [] } = parts;
  if (!Array.isArray(edgePoints))
    throw new InputError(`edgePoints must be an array, not ${quote(edgePoints)}.`);
  return { edgePoints: edgePoints.map((point) => readEdgePoint(instance, point, place)) };
}

/** Turns ids into positions. It checks that the plan makes sense, not that it meets the problem's constraints. */
export function readPlan(
  instance: InstanceData,
  spec: Spec,
  ids: unknown,
  parts: PlanParts,
  call: string,
): TwinPlan {
  checkKeys(call, parts, PART_NAMES);
  const foreign = PART_NAMES.find((name) => name !== partOf(spec) && parts[name]?.length);
  if (foreign) throw new InputError(`A plan of the ${variantOf(spec).title} has no ${foreign}, in ${call}.`);
  const centers = distinctSites(instance, ids, call);
  const plan = { centers, ...readPart(instance, spec, centers, parts, call) };
  if (centers.length === 0 && !plan.edgePoints?.length)
    throw new InputError(`${call} needs at least one center.`);
  return plan;
}
