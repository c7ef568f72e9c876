import { randomSecondPreferred } from "../../dist/index.js";
import { runProofs } from "../support/proofs.mjs";

/** Both random families of Hinojosa et al., with n = 100 and p = 10. */
export default function secondPreferred() {
  const cases = ["random", "euclidean"].flatMap((ranks) =>
    [1, 2, 3, 4, 5].map((seed) => ({
      key: `ranks=${ranks} seed=${seed}`,
      problem() {
        const { instance, parameters } = randomSecondPreferred({ n: 100, p: 10, ranks, seed });
        return instance.secondPreferred(parameters);
      },
    })),
  );
  return runProofs("second-preferred", cases, 300);
}
