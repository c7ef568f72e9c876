import type { StarLayout } from "./star-layout";

/**
 * Opens points up to `count` centers, each among those farthest from their nearest center: the farthest
 * with `randomness` 0, and any with 1.
 */
export function addRemotePoints(layout: StarLayout, count: number, randomness: number): void {
  const { closed } = layout;
  while (layout.centers.length < count) {
    const lengths = closed.map((point) => Math.min(layout.lengthOf(point, 0), Number.MAX_VALUE));
    const most = lengths.reduce((one, other) => Math.max(one, other));
    const least = lengths.reduce((one, other) => Math.min(one, other));
    const threshold = most - randomness * (most - least);
    layout.open(layout.random.pick(closed.filter((_, rank) => lengths[rank] >= threshold)));
  }
  layout.offer();
}
