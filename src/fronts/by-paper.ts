import { PCenterError } from "../common/errors";
import type { FrontFinding, PaperFrontInput } from "../papers/front-program";
import { methodsOf } from "../papers/registry";
import { type CrewEnding, runCrew } from "../runtime/crew";
import { type FrontJob, reachedTarget } from "./coordinator";
import type { Ledger } from "./ledger";

/** Fills the ledger by the front algorithm of the named method's paper. Undefined where it has none for this axis. */
export function traceByPaper(ledger: Ledger, job: FrontJob): Promise<CrewEnding> | undefined {
  const { geometry, against, settings, signal } = job;
  const { method } = settings;
  if (against !== "undisrupted" && against !== "p") return undefined;
  if (!methodsOf(job.spec.variant)[method]?.fronts?.[against]) return undefined;
  const isDone = (): boolean => ledger.complete || reachedTarget(ledger, settings);
  if (isDone()) return Promise.resolve({ cause: "dismissed", failures: [] });
  const spec = against === "p" ? { ...job.spec, p: ledger.window.most.against } : job.spec;
  return runCrew<never, FrontFinding>({
    program: "paperFront",
    inputs: [{ geometry, spec, method, against } satisfies PaperFrontInput],
    timeLimit: settings.timeLimit - ledger.seconds,
    signal,
    onMessage({ plan, scores }, _member, crew) {
      if (!(plan ? ledger.addPlan(plan, scores) : ledger.refute(scores))) return;
      if (isDone()) crew.dismiss();
      job.onNews?.();
    },
    onMemberEnd(_member, failure) {
      if (failure instanceof PCenterError) throw failure;
    },
  });
}
