import { timeToProof, timeToPublished } from "../support/against-published.mjs";

const family = {
  filter: (row) => row.variant === "alpha-neighbor-median",
  problemOf: (instance, { p, params }) =>
    instance.alphaNeighborMedian({ p, alpha: Number(params.replace("alpha=", "")) }),
};

/** The 80 published alpha-neighbor median cases. */
export default async function median() {
  await timeToPublished("median-values", family, 10);
  await timeToProof("median-proofs", family, () => 60);
}
