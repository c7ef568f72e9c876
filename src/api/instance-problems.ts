import { checkChoice, checkKeys } from "../common/checks";
import { InputError } from "../common/errors";
import { openSites } from "../instance/assemble";
import type { InstanceData } from "../instance/instance-data";
import { type AbsoluteCenterParameters, absoluteCenter } from "../problems/absolute-center";
import { type AllNeighborParameters, allNeighbor } from "../problems/all-neighbor";
import { type AlphaClosestParameters, alphaClosest } from "../problems/alpha-closest";
import { type AlphaNeighborParameters, alphaNeighbor } from "../problems/alpha-neighbor";
import { type AlphaNeighborMedianParameters, alphaNeighborMedian } from "../problems/alpha-neighbor-median";
import { type CapacitatedParameters, capacitated } from "../problems/capacitated";
import { type CenterParameters, center } from "../problems/center";
import { restrictSites } from "../problems/constraints";
import { type CoverParameters, cover } from "../problems/cover";
import { type HardeningParameters, hardening } from "../problems/hardening";
import { type MaxCoverParameters, maxCover } from "../problems/max-cover";
import { type MedianParameters, median } from "../problems/median";
import { type NextCenterParameters, nextCenter } from "../problems/next-center";
import type { WithP } from "../problems/parameters";
import { type PartialCenterParameters, partialCenter } from "../problems/partial-center";
import { type RobustParameters, robust } from "../problems/robust";
import { type SecondPreferredParameters, secondPreferred } from "../problems/second-preferred";
import type { Spec, Variant } from "../problems/variant";
import type { TieBreakOption } from "../solve/tie-break-option";
import { Problem } from "./problem";
import { Summarised } from "./summarised";

/** The problems that an instance can pose. */
export abstract class InstanceProblems extends Summarised<InstanceData> {
  /** Minimises the largest distance from a client to its nearest center. */
  center(parameters: CenterParameters = {}): Problem {
    return this.pose(center, parameters);
  }

  /** Minimises the number of centers, or their cost, that puts r within the radius of every client. */
  cover(parameters: CoverParameters): Problem {
    return this.pose(cover, parameters);
  }

  /** Minimises the demand, or the clients, that p centers leave outside the radius. */
  maxCover(parameters: MaxCoverParameters): Problem {
    return this.pose(maxCover, parameters);
  }

  /** Minimises the radius that holds a share of the demand, or of the clients. */
  partialCenter(parameters: PartialCenterParameters): Problem {
    return this.pose(partialCenter, parameters);
  }

  /** Minimises the total distance to the nearest center; on a `.weighted()` instance, of demand × distance. */
  median(parameters: MedianParameters = {}): Problem {
    return this.pose(median, parameters);
  }

  /** The p-center of a graph, with centers allowed inside its edges. */
  absoluteCenter(parameters: AbsoluteCenterParameters = {}): Problem {
    return this.pose(absoluteCenter, parameters);
  }

  /** Minimises the largest distance to the r-th nearest center, over all clients. */
  allNeighbor(parameters: AllNeighborParameters & TieBreakOption): Problem {
    return this.poseWithTieBreak(allNeighbor, parameters);
  }

  /** Minimises the largest distance to the alpha-th nearest center, over the clients that are not centers. */
  alphaNeighbor(parameters: AlphaNeighborParameters & TieBreakOption): Problem {
    return this.poseWithTieBreak(alphaNeighbor, parameters);
  }

  /** Minimises the total of all clients' alpha nearest distances. */
  alphaNeighborMedian(parameters: AlphaNeighborMedianParameters): Problem {
    return this.pose(alphaNeighborMedian, parameters);
  }

  /** Minimises the largest sum of a client's alpha nearest distances. */
  alphaClosest(parameters: AlphaClosestParameters): Problem {
    return this.pose(alphaClosest, parameters);
  }

  /** Minimises the largest sum of a client's two nearest distances: `alphaClosest` with alpha 2. */
  secondCenter(parameters: WithP = {}): Problem {
    checkKeys("secondCenter()", parameters, ["p"]);
    if (parameters.p === 1)
      throw new InputError("secondCenter() needs p ≥ 2, not p = 1: each client uses two centers.");
    return this.pose(alphaClosest, { ...parameters, alpha: 2 });
  }

  /** Minimises the longest trip to the nearest center and on to that center's backup. */
  nextCenter(parameters: NextCenterParameters = {}): Problem {
    return this.pose(nextCenter, parameters);
  }

  /** Minimises the longest two-leg trip when users choose their centers by preference. */
  secondPreferred(parameters: SecondPreferredParameters = {}): Problem {
    return this.pose(secondPreferred, parameters);
  }

  /** Minimises the longest assignment, with each center's load within its capacity. */
  capacitated(parameters: CapacitatedParameters = {}): Problem {
    return this.pose(capacitated, parameters);
  }

  /** Minimises the radius after the worst failures, spending a budget on building and hardening centers. */
  hardening(parameters: HardeningParameters & TieBreakOption): Problem {
    return this.poseWithTieBreak(hardening, parameters);
  }

  /** Minimises the largest regret of demand × distance, when both are known only within intervals. */
  robust(parameters: RobustParameters): Problem {
    return this.pose(robust, parameters);
  }

  private poseWithTieBreak<Parameters>(
    variant: Variant<Spec, Parameters>,
    given: Parameters & TieBreakOption,
  ): Problem {
    if (typeof given !== "object" || given === null || !("tieBreak" in given))
      return this.pose(variant, given);
    const { tieBreak, ...parameters } = given;
    if (tieBreak !== undefined) checkChoice("tieBreak", tieBreak, ["total-distance"]);
    return new Problem({ ...this.pose(variant, parameters as Parameters).data, tieBreak });
  }

  private pose<Parameters>(variant: Variant<Spec, Parameters>, parameters: Parameters): Problem {
    const instance = this.data;
    const spec = variant.define(instance, parameters);
    const open = openSites(instance);
    return new Problem({ instance, spec: open.length > 0 ? restrictSites(instance, spec, { open }) : spec });
  }
}
