import { ascend } from "../../engines/cover/cover-solver";
import type { SpecWithP } from "../../problems/variant";
import type { Steps } from "../../runtime/method";
import { type News, Run } from "../../runtime/run";
import { CenterRule } from "./center-rule";

const EFFORT_PER_CLIENT = 200;

/** A quick bound on the classic radius, for a variant whose objective is never below it. Its plans stay behind. */
export function* raiseToClassicBound(run: Run<SpecWithP>): Steps {
  const { distances, spec } = run;
  const send = (news: News): void => {
    if (news.kind === "bound") run.raiseBound(news.bound);
  };
  const nothing = (): undefined => undefined;
  const wire = { send, stopped: run.isOver, receive: nothing, wait: nothing };
  const relaxed = new Run({ ...run.settings, start: undefined, target: -Infinity }, wire);
  const p = Math.min(spec.p, distances.siteCount - spec.forbidden.length);
  let left = EFFORT_PER_CLIENT * distances.clientCount;
  for (const spent of ascend(relaxed, new CenterRule(distances, { ...spec, p }).withShortcuts())) {
    yield spent;
    left -= spent;
    if (left <= 0) return;
  }
}
