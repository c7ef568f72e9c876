import { timeToProof, timeToPublished } from "../support/against-published.mjs";

const family = {
  filter: (row) => row.variant === "pnext",
  problemOf: (instance, { p }) => instance.nextCenter({ p }),
};

/** The 445 published p-next cases. */
export default async function nextCenter() {
  await timeToPublished("next-center-values", family, 30);
  const rows = await timeToProof("next-center-proofs", family, ({ n }) => (n <= 100 ? 60 : 30));
  const small = rows.filter((row) => row.n <= 100);
  const proved = small.filter((row) => row.status === "optimal").length;
  const slowest = Math.max(...small.map((row) => row.seconds));
  console.log(`With n ≤ 100, proved ${proved} of ${small.length}, in at most ${slowest.toFixed(2)} s.`);
}
