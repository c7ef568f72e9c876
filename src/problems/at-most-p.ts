import { InputError } from "../common/errors";
import type { InstanceData } from "../instance/instance-data";
import type { SpecWithP } from "./variant";

/** `checkSites` of a variant whose plans may have fewer than p centers. */
export function checkSomeSiteAllowed(instance: InstanceData, { forbidden }: SpecWithP): void {
  if (forbidden.length < instance.sites.count) return;
  throw new InputError(`All ${instance.sites.count} sites of ${instance.name} are forbidden.`);
}

export function tooManyCenters(count: number, { p }: SpecWithP): string | undefined {
  return count > p ? `it has ${count} centers, but p = ${p}` : undefined;
}
