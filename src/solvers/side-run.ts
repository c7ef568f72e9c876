import type { Spec } from "../problems/variant";
import type { Steps } from "../runtime/method";
import { type News, Run } from "../runtime/run";

/** A run of another problem on the same instance, whose news only `hear` gets. It ends with the first. */
export function sideRun<S extends Spec>(run: Run, spec: S, hear: (news: News) => void): Run<S> {
  const nothing = (): undefined => undefined;
  const wire = { send: hear, stopped: run.isOver, receive: nothing, wait: nothing };
  return new Run({ ...run.settings, spec, start: undefined, target: -Infinity }, wire);
}

/** Closes a task once it has used up the effort. */
export function* cutShort(task: Steps, effort: number): Steps {
  let left = effort;
  for (const spent of task) {
    yield spent;
    left -= spent;
    if (left <= 0) return;
  }
}
