import type { Distances } from "../../space/distances";
import { type Spot, vertexSpot } from "./edge-points";

const MOST_ROUNDS = 100;

/** A client that comes in through one end of an edge. */
interface Approach {
  readonly weight: number;
  /** From the client to that end. */
  readonly way: number;
}

function worstAt(approaches: readonly Approach[], offset: number): Approach {
  const cost = ({ weight, way }: Approach): number => weight * (way + offset);
  return approaches.reduce((worst, other) => (cost(other) > cost(worst) ? other : worst));
}

/** Slides a center along its edge to where its worst clients on the two sides cost the same, or to an end. */
export function balance(distances: Distances, spot: Spot, clients: readonly number[]): Spot {
  const { from, to, length } = spot;
  const behind: Approach[] = [];
  const ahead: Approach[] = [];
  for (const client of clients) {
    const weight = distances.weigh(client, 1);
    const [back, front] = [distances.unweighted(client, from), distances.unweighted(client, to)];
    if (weight === 0) continue;
    if (back + spot.offset <= front + (length - spot.offset)) behind.push({ weight, way: back });
    else ahead.push({ weight, way: front });
  }
  if (behind.length === 0 || ahead.length === 0) return vertexSpot(ahead.length === 0 ? from : to);
  let offset = spot.offset;
  for (let round = 0, before = -1; round < MOST_ROUNDS && offset !== before; round++) {
    const [one, other] = [worstAt(behind, offset), worstAt(ahead, length - offset)];
    const even = (other.weight * (other.way + length) - one.weight * one.way) / (one.weight + other.weight);
    before = offset;
    offset = Math.max(0, Math.min(length, even));
  }
  return offset === 0 || offset === length ? vertexSpot(offset === 0 ? from : to) : { ...spot, offset };
}
