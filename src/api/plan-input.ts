import { checkKeys, checkNumber, quote } from "../common/checks";
import { InputError } from "../common/errors";
import { idAt, mention, sitePositions } from "../instance/ids";
import type { Id, InstanceData } from "../instance/instance-data";
import { variantOf } from "../problems/registry";
import type { EdgePoint, Plan, Spec, VariantName } from "../problems/variant";

/** A center inside an edge of a graph. */
export interface EdgeCenter {
  readonly from: Id;
  readonly to: Id;
  /** The distance from `from`, along the edge. */
  readonly offset: number;
}

/** What some variants' plans have besides their centers. */
export interface PlanParts {
  /** Hardening: the centers that cannot fail. Default none. */
  readonly hardened?: readonly Id[];
  /** Capacitated: a center per client, in client order. */
  readonly assignment?: readonly Id[];
  /** Absolute: the centers inside edges. */
  readonly edgePoints?: readonly EdgeCenter[];
}

/** A plan by ids. A result is one too. */
export interface PlanByIds extends PlanParts {
  readonly centers: readonly Id[];
}

export const PART_OF: Readonly<Partial<Record<VariantName, keyof PlanParts>>> = {
  hardening: "hardened",
  capacitated: "assignment",
  absoluteCenter: "edgePoints",
};

const PART_NAMES = ["hardened", "assignment", "edgePoints"] as const;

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

function readAssignment(instance: InstanceData, ids: unknown, centers: number[], call: string): number[] {
  const { count } = instance.clients;
  if (!Array.isArray(ids) || ids.length !== count) {
    const given = Array.isArray(ids) ? `it has ${ids.length}` : "it is missing";
    throw new InputError(
      `${call} needs an assignment with a center for each of the ${count} clients: ${given}.`,
    );
  }
  const place = `the assignment of ${call}`;
  return amongCenters(instance, sitePositions(instance.sites, ids, place), centers, place);
}

function readEdgePoint({ sites, geometry }: InstanceData, point: EdgeCenter, place: string): EdgePoint {
  checkKeys(`Each of ${place}`, point, ["from", "to", "offset"]);
  const [from, to] = sitePositions(sites, [point.from, point.to], place);
  const edge = `${mention(sites, from)} and ${mention(sites, to)}`;
  const { graph } = geometry;
  const joins = (a: number, b: number, at: number): boolean => graph?.from[at] === a && graph.to[at] === b;
  const length = graph?.length.find((_, at) => joins(from, to, at) || joins(to, from, at));
  if (length === undefined) throw new InputError(`No edge joins ${edge}, in ${place}.`);
  const offset = checkNumber(`The offset between ${edge}`, point.offset, 0);
  if (offset > length)
    throw new InputError(`The offset ${offset} is beyond the edge of length ${length} between ${edge}.`);
  return { from, to, offset };
}

function readParts(
  instance: InstanceData,
  spec: Spec,
  centers: number[],
  parts: PlanParts,
  call: string,
): Plan {
  const part = PART_OF[spec.variant];
  const place = `the ${part} of ${call}`;
  if (part === "assignment")
    return { centers, assignment: readAssignment(instance, parts[part], centers, call) };
  if (part === "hardened") {
    const hardened = distinctSites(instance, parts.hardened ?? [], place);
    return { centers, hardened: amongCenters(instance, hardened, centers, place) };
  }
  if (part === undefined) return { centers };
  const { edgePoints = [] } = parts;
  if (!Array.isArray(edgePoints))
    throw new InputError(`edgePoints must be an array, not ${quote(edgePoints)}.`);
  return { centers, edgePoints: edgePoints.map((point) => readEdgePoint(instance, point, place)) };
}

/** Turns ids into positions. It checks that the plan makes sense, not that it meets the problem's constraints. */
export function readPlan(
  instance: InstanceData,
  spec: Spec,
  ids: unknown,
  parts: PlanParts,
  call: string,
): Plan {
  checkKeys(call, parts, PART_NAMES);
  const foreign = PART_NAMES.find((name) => name !== PART_OF[spec.variant] && parts[name]?.length);
  if (foreign) throw new InputError(`A plan of the ${variantOf(spec).title} has no ${foreign}, in ${call}.`);
  const plan = readParts(instance, spec, distinctSites(instance, ids, call), parts, call);
  if (plan.centers.length === 0 && !plan.edgePoints?.length)
    throw new InputError(`${call} needs at least one center.`);
  return plan;
}

export function planByIds(
  { sites }: InstanceData,
  plan: Plan | undefined,
): { centers: Id[]; hardened?: Id[]; assignment?: Id[]; edgePoints?: EdgeCenter[] } {
  const id = (site: number): Id => idAt(sites, site);
  return {
    centers: plan?.centers.map(id) ?? [],
    hardened: plan?.hardened?.map(id),
    assignment: plan?.assignment?.map(id),
    edgePoints: plan?.edgePoints?.map(({ from, to, offset }) => ({ from: id(from), to: id(to), offset })),
  };
}
