import type { Steps } from "../../runtime/method";

/** Runs work to its end, without pauses. */
export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
