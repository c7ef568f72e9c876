import { Distances } from "../../space/distances";

/** Costs by client and site as a plain p-center instance. */
export function asDistances({ clientCount, siteCount }: Distances, values: Float64Array): Distances {
  const space = { kind: "matrix", metric: "matrix", values } as const;
  return new Distances({ clientCount, siteCount, clientsAreSites: false, weighted: false, space });
}
