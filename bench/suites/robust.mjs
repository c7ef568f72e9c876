import { randomRobust } from "../../dist/index.js";
import { runProofs } from "../support/proofs.mjs";

const SPREADS = [
  [0.1, 0.3],
  [0.4, 0.6],
  [0.7, 0.9],
];

/** The largest random cases of Duran-Mateluna et al.: n = m = 100 and p = 5, with two stages. */
export default function robust() {
  const cases = SPREADS.flatMap((spread) =>
    [1, 2, 3, 4, 5].map((seed) => ({
      key: `spread=${spread} seed=${seed}`,
      problem() {
        const { instance, parameters } = randomRobust({ n: 100, p: 5, spread, seed });
        return instance.robust(parameters);
      },
    })),
  );
  return runProofs("robust", cases, 120);
}
