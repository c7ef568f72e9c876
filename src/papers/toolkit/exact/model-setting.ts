import type { Spec } from "../../../problems/variant";
import type { Distances } from "../../../space/distances";

/** How an exported model spells clients and sites in its column names. */
export interface Labels {
  readonly clients: readonly string[];
  readonly sites: readonly string[];
}

/** The problem that a model is built for. */
export interface Setting<S extends Spec = Spec> {
  /** The method's name, for messages. */
  readonly name: string;
  readonly distances: Distances;
  readonly spec: S;
  /** Only for a model that is exported. */
  readonly labels?: Labels;
}

/** The objective values that a model can tell apart. Those below `lb` count as `lb`. */
export interface Bracket {
  readonly lb: number;
  /** Plans above this are left out. */
  readonly ub: number;
  /** In a model with a column per distance, plans above `ub` stay, and count as the next distance. */
  readonly clamp?: boolean;
}
