import { InputError } from "../common/errors";
import { mention } from "../instance/ids";
import type { InstanceData } from "../instance/instance-data";

/** The clients' demands, for a call that cannot do without them. */
export function requireDemand(instance: InstanceData, call: string): Float64Array {
  if (instance.geometry.demand) return instance.geometry.demand;
  throw new InputError(
    `${call} needs a demand for every client, but client ${mention(instance.clients, 0)} of ` +
      `${instance.name} has none. Give the instance a demand column or option.`,
  );
}
