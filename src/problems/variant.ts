import type { InstanceData } from "../instance/instance-data";
import type { Distances } from "../space/distances";
import type { Geometry } from "../space/geometry";

// biome-ignore lint/suspicious/noEmptyInterface: the registry fills it, so that a variant is listed only there.
export interface Listed {}
export type VariantName = keyof Listed;

/** A problem's checked parameters, as plain data that a worker thread can receive. */
export interface Spec {
  readonly variant: VariantName;
  /** Absent where a budget or the objective decides the number of centers. */
  readonly p?: number;
  /** Sites that every plan contains. They count towards p. */
  readonly open: readonly number[];
  readonly forbidden: readonly number[];
  /** Set only where the problem stands beside another on one instance, and differs from it in being weighted. */
  readonly weighted?: boolean;
}

export interface SpecWithP extends Spec {
  readonly p: number;
}

/** A point on an edge of the graph, `offset` along it from the vertex `from`. */
export interface EdgePoint {
  readonly from: number;
  readonly to: number;
  readonly offset: number;
}

/** A solution, by position. */
export interface Plan {
  /** The open sites. In the absolute variant, the centers that stand on a vertex. */
  readonly centers: readonly number[];
  /** The centers that cannot fail. */
  readonly hardened?: readonly number[];
  /** A site per client. */
  readonly assignment?: readonly number[];
  /** The centers inside edges. */
  readonly edgePoints?: readonly EdgePoint[];
}

/** How a plan serves one client. */
export interface Service {
  /** The client's term in the objective. */
  readonly cost: number;
  /**
   * The centers behind that cost: first the one used when nothing fails, then its backups in order.
   * Edge point k of a plan counts as site `siteCount + k`.
   */
  readonly centers: readonly number[];
}

/** An objective that is neither the largest nor the sum of the clients' costs. */
interface Aggregate {
  of(geometry: Geometry, spec: Spec, costs: Float64Array, plan: Plan): number;
}

/** One problem of the family: its parameters and its plain objective. */
export interface Variant<S extends Spec = Spec, Parameters = never> {
  readonly name: VariantName;
  /** Such as "all-neighbor p-center". */
  readonly title: string;
  /** What the objective measures, for an axis: "radius", "total distance", "regret". */
  readonly measures: string;
  /** How the clients' costs make the objective. */
  readonly aggregate: "max" | "sum" | Aggregate["of"];
  /** Whether a backup is reached from the center before it ("chain") or from the client ("star"). */
  readonly legs: "star" | "chain";
  /** Whether the objective is a radius after failures, so that there is a worst case and an undisrupted radius. */
  readonly faultTolerant?: boolean;
  /** Whether a plan is exactly p sites, and their distances alone decide the objective. */
  readonly plain?: boolean;
  /** Whether one more center can hurt, so that a bound at one p says nothing of a smaller p. */
  readonly moreCanHurt?: boolean;
  /** Whether the objective is a regret in demand × distance, against the best plans in hindsight. */
  readonly regret?: boolean;
  /** What a plan holds besides its centers. */
  part?(spec: S): "hardened" | "assignment" | "edgePoints" | "twins" | undefined;
  /** Where a client pays the sum of its nearest distances: how many. */
  summed?(spec: S): number;
  /** What the objective counts, where it is no distance: "centers", "cost", "clients" or "demand". */
  counts?(spec: S): string;
  /** The cost beyond which a client is left out, where the problem has such a standard. */
  reach?(spec: S, objective: number): number;
  /** The parameter besides p that a front may vary. */
  readonly varies?: "radius" | "share";
  /** Checks a user's parameters. `open` and `forbidden` start empty. */
  define(instance: InstanceData, parameters: Parameters): S;
  /** The parameters for a summary, such as "p = 8, r = 2". */
  describe(spec: S): string;
  /** The least p that `define` accepts with the other parameters unchanged. Default 1. */
  leastP?(spec: S): number;
  /** Throws if `open` and `forbidden` leave no plan. By default they must leave exactly p centers. */
  checkSites?(instance: InstanceData, spec: S): void;
  /** Why a plan is not one of this problem's plans, beyond `open` and `forbidden`. By default it needs exactly p centers. */
  faultOf?(instance: InstanceData, spec: S, plan: Plan): string | undefined;
  /** A quick reason why no plan exists, naming the client or site. */
  whyInfeasible?(instance: InstanceData, spec: S): string | undefined;
  /** The plain evaluator. It shares nothing with the solvers. An unserved client costs Infinity. */
  serve(distances: Distances, spec: S, plan: Plan): (client: number) => Service;
}
