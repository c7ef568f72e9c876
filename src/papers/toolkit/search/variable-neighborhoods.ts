import { justBelow } from "../../../common/numbers";
import { allowedSites } from "../../../problems/allowed-sites";
import type { SpecWithP } from "../../../problems/variant";
import type { Run } from "../../../runtime/run";
import type { Chosen, ParameterReader } from "../parameter-reader";
import { firstPlan } from "./first-plans";
import { MOVE, type Moves } from "./heuristic";
import type { Layout } from "./swap-layout";

export function shakeParameters(read: ParameterReader, { p }: SpecWithP): Chosen<"largestShake"> {
  return { largestShake: read.whole("largestShake", p, 1) };
}

/** Makes the best swap for as long as that lowers the radius. */
export function* descendByInterchange(layout: Layout): Moves {
  for (;;) {
    const swap = layout.bestSwap(layout.promising(), justBelow(layout.radius));
    if (!swap) return;
    yield MOVE;
    layout.swap(swap);
  }
}

/** Swaps a random center for a site that helps a critical client, if there is one. */
function shake(layout: Layout): void {
  const { random } = layout;
  const entering = layout.promising()[0] ?? random.pick(layout.closed);
  layout.swap({ leaving: random.pick(layout.movable), entering });
}

/** The variable neighborhood search of Mladenović et al., which Ristić et al. carry over to two variants. */
export function* searchNeighborhoods(layout: Layout, largestShake: number, descendFirst = false): Moves {
  layout.moveTo(firstPlan(layout.run));
  if (descendFirst) yield* descendByInterchange(layout);
  let incumbent = layout.snapshot();
  for (let swaps = 1; ; ) {
    for (let made = 0; made < swaps; made++) {
      yield MOVE;
      shake(layout);
    }
    yield* descendByInterchange(layout);
    // The descent can undo one swap, so the size would stay 1 if an equal plan reset it, as the papers print.
    // It grows until a shake is too strong to recover from: growing further wastes most moves where p is large.
    swaps = layout.radius === incumbent.radius ? (swaps % largestShake) + 1 : 1;
    if (layout.radius <= incumbent.radius) incumbent = layout.snapshot();
    else layout.moveTo(incumbent.centers);
  }
}

/** Ristić et al. stop, with a proof, once a critical client costs the least that it can in any plan. */
export function stopAtFloor(run: Run, floorOf: (client: number, sites: readonly number[]) => number): void {
  const sites = allowedSites(run.distances.siteCount, run.spec.forbidden);
  let floor = 0;
  for (let client = 0; client < run.distances.clientCount; client++) {
    floor = Math.max(floor, floorOf(client, sites));
  }
  if (floor < Infinity) run.raiseBound(floor);
}
