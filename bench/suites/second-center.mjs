import { timeToProof, timeToPublished } from "../support/against-published.mjs";

const family = {
  filter: (row) => row.variant === "alpha-closest" && row.params === "alpha=2",
  problemOf: (instance, { p }) => instance.secondCenter({ p }),
};

/** The 93 published p-second cases. */
export default async function secondCenter() {
  await timeToPublished("second-center-values", family, 60);
  await timeToProof("second-center-proofs", family, () => 120);
}
