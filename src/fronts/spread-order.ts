/** The ends first, then the middle of each gap. */
export function spreadOrder(least: number, most: number): number[] {
  const order = least < most ? [most, least] : [most];
  const gaps = [[least, most]];
  for (const [low, high] of gaps) {
    if (high - low < 2) continue;
    const middle = (low + high) >> 1;
    order.push(middle);
    gaps.push([low, middle], [middle, high]);
  }
  return order;
}
