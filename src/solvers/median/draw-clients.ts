import type { Random } from "../../common/random";
import type { Distances } from "../../space/distances";

/**
 * Up to `count` different clients, each as likely as its cost at the given length: the seeding of k-means++
 * (Arthur and Vassilvitskii 2007), a batch at a time. While some lengths are infinite, only those count.
 */
export function drawClients(
  distances: Distances,
  lengths: Float64Array,
  count: number,
  random: Random,
): number[] {
  const stranded = lengths.includes(Infinity);
  const odds = lengths.map((length, client) =>
    stranded ? Number(length === Infinity) : distances.weigh(client, length),
  );
  const spacing = odds.reduce((sum, share) => sum + share) / count;
  const drawn: number[] = [];
  for (let client = 0, due = random.fraction() * spacing; client < odds.length; client++) {
    due -= odds[client];
    if (due >= 0) continue;
    if (drawn.length < count) drawn.push(client);
    due = (due % spacing) + spacing;
  }
  return drawn;
}
