import { readFileSync } from "node:fs";
import type { PosedProblem } from "../analysis/solve-posed";
import { packagePath } from "../common/paths";
import { fingerprint } from "../instance/fingerprint";
import type { VariantName } from "../problems/variant";

/** The papers round or cut real distances to two decimals. */
const PRINTED_PRECISION = 0.011;

export interface PublishedValue {
  readonly variant: VariantName;
  readonly p: number;
  readonly alpha?: number;
  readonly value: number;
  readonly lowerBound?: number;
  readonly proved: boolean;
  readonly source: string;
}

export interface PublishedInstance {
  readonly name: string;
  /** The first n points. */
  readonly n: number;
  readonly metric: string;
  readonly fingerprint?: string;
  readonly values: readonly PublishedValue[];
}

export interface BestKnown {
  readonly value: number;
  /** An objective this near prints as the value. */
  readonly tolerance: number;
  readonly source: string;
}

let cached: readonly PublishedInstance[] | undefined;

export function publishedInstances(): readonly PublishedInstance[] {
  cached ??= JSON.parse(readFileSync(packagePath("instances", "best-known.json"), "utf8"))
    .instances as PublishedInstance[];
  return cached;
}

/** Matches by content, not by name, so a weighted, altered or differently measured instance finds nothing. */
export function bestKnownOf({ instance, spec }: PosedProblem): BestKnown | undefined {
  if (spec.open.length > 0 || spec.forbidden.length > 0) return undefined;
  const published = publishedInstances().find((entry) => entry.fingerprint === fingerprint(instance));
  const match = published?.values.find(
    ({ variant, p, alpha }) =>
      variant === spec.variant && p === spec.p && alpha === Reflect.get(spec, "alpha"),
  );
  const tolerance = published?.metric === "euclidean" ? PRINTED_PRECISION : 0;
  return match && { value: match.value, tolerance, source: match.source };
}
