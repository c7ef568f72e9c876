import { heuristic, MOVE, type Moves } from "../define";
import { StarLayout } from "../layout/star-layout";
import { firstPlan, randomPlan } from "../plans";
import { descend, searchNeighborhoods, shakeParameters } from "../vns";

export const MLADENOVIC = "Mladenović, Labbé and Hansen 2003";

export const interchange = heuristic({
  name: "interchange",
  source: MLADENOVIC,
  parameters: (read) => ({ restarts: read.whole("restarts", 0, 0) }),
  *search(run, { restarts }) {
    const layout = new StarLayout(run);
    layout.moveTo(firstPlan(run));
    yield* descend(layout);
    for (let restart = 0; restart < restarts; restart++) {
      yield MOVE;
      layout.moveTo(randomPlan(run));
      yield* descend(layout);
    }
  },
});

export const vnsCenter = heuristic({
  name: "vns",
  source: MLADENOVIC,
  parameters: shakeParameters,
  search: (run, { largestShake }) => searchNeighborhoods(new StarLayout(run), largestShake),
});

/** A site is tabu while it is among the last to have moved. The lengths of both lists are drawn for each move. */
function* tabuSearch(layout: StarLayout, tabuLists: number): Moves {
  const { random } = layout;
  const movedAt = new Float64Array(layout.none).fill(-Infinity);
  for (let move = 0, improved = true; ; move++) {
    yield MOVE;
    const { movable, closed, radius } = layout;
    const [mayEnter, mayLeave] = [closed, movable].map(({ length }) => {
      const tenure = Math.min(length - 1, 1 + random.below(length - 1));
      return (site: number): boolean => movedAt[site] < move - tenure;
    });
    const promising = layout.promising().filter(mayEnter);
    // The promising sites stand first, and so win ties.
    const others: number[] = improved && promising.length > 0 ? [] : random.shuffle(closed.filter(mayEnter));
    const swap = layout.bestSwap(
      [...promising, ...others],
      Infinity,
      tabuLists === 2 ? movable.filter(mayLeave) : movable,
    );
    improved = swap !== undefined && swap.radius < radius;
    if (!swap) continue;
    layout.swap(swap);
    movedAt[swap.leaving] = movedAt[swap.entering] = move;
  }
}

export const tabu = heuristic({
  name: "tabu",
  source: MLADENOVIC,
  parameters: (read) => ({ tabuLists: read.oneOf("tabuLists", 2, 1) }),
  search(run, { tabuLists }) {
    const layout = new StarLayout(run);
    layout.moveTo(firstPlan(run));
    return tabuSearch(layout, tabuLists);
  },
});
