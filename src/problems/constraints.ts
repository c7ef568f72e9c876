import { InputError } from "../common/errors";
import { mention } from "../instance/ids";
import type { InstanceData } from "../instance/instance-data";
import { variantOf } from "./registry";
import type { Plan, Spec } from "./variant";

/** A copy of the spec with more open or forbidden sites, checked. */
export function restrictSites<S extends Spec>(
  instance: InstanceData,
  spec: S,
  more: { open?: readonly number[]; forbidden?: readonly number[] },
): S {
  const open = new Set([...spec.open, ...(more.open ?? [])]);
  const forbidden = [...new Set([...spec.forbidden, ...(more.forbidden ?? [])])];
  const both = forbidden.find((site) => open.has(site));
  if (both !== undefined) {
    throw new InputError(`Site ${mention(instance.sites, both)} cannot be both open and forbidden.`);
  }
  const restricted = { ...spec, open: [...open], forbidden };
  if (spec.p !== undefined && open.size > spec.p) {
    throw new InputError(`${open.size} sites are open, but p = ${spec.p}. Open sites count towards p.`);
  }
  (variantOf(spec).checkSites ?? checkEnoughSites)(instance, restricted);
  return restricted;
}

function checkEnoughSites(instance: InstanceData, { p = 1, forbidden }: Spec): void {
  const allowed = instance.sites.count - forbidden.length;
  if (allowed >= p) return;
  throw new InputError(`Forbidding ${forbidden.length} sites leaves ${allowed}, fewer than p = ${p}.`);
}

/** Why a plan is not a solution of the problem, or undefined if it is one. */
export function faultOf(instance: InstanceData, spec: Spec, plan: Plan): string | undefined {
  const site = (position: number): string => `site ${mention(instance.sites, position)}`;
  const centers = new Set<number>();
  for (const center of plan.centers) {
    if (centers.has(center)) return `it lists ${site(center)} twice`;
    centers.add(center);
  }
  const missing = spec.open.find((open) => !centers.has(open));
  if (missing !== undefined) return `it lacks the open ${site(missing)}`;
  const banned = spec.forbidden.find((forbidden) => centers.has(forbidden));
  if (banned !== undefined) return `it uses the forbidden ${site(banned)}`;
  const variant = variantOf(spec);
  if (variant.faultOf) return variant.faultOf(instance, spec, plan);
  return centers.size === spec.p ? undefined : `it has ${centers.size} centers, but p = ${spec.p}`;
}
