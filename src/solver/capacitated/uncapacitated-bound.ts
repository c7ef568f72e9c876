import type { SpecWithP } from "../../problems/variant";
import { CenterRule } from "../cover/center-rule";
import { ascend } from "../cover/cover-solver";
import type { Steps } from "../method";
import { type News, Run } from "../run";

/** Passes on what the covering engine proves without capacities, within so much effort. Its plans stay behind. */
export function* boundWithoutCapacities(run: Run<SpecWithP>, effort: number): Steps {
  const { distances, spec } = run;
  const send = (news: News): void => {
    if (news.kind === "bound") run.raiseBound(news.bound);
  };
  const nothing = (): undefined => undefined;
  const wire = { send, stopped: run.isOver, receive: nothing, wait: nothing };
  const relaxed = new Run({ ...run.settings, start: undefined, target: -Infinity }, wire);
  const p = Math.min(spec.p, distances.siteCount - spec.forbidden.length);
  let left = effort;
  for (const spent of ascend(relaxed, new CenterRule(distances, { ...spec, p }))) {
    yield spent;
    left -= spent;
    if (left <= 0) return;
  }
}
