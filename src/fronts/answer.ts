import { Random } from "../common/random";
import { loadMilpSolver } from "../engines/milp/highs";
import type { Plan, Spec } from "../problems/variant";
import type { Link } from "../runtime/link";
import { Distances } from "../space/distances";
import type { Geometry } from "../space/geometry";
import type { Against, Question, Scores } from "./oracle";
import { oracleFor } from "./oracles";
import { within } from "./staircase";

export interface AnswerInput {
  readonly job: "answer";
  readonly geometry: Geometry;
  readonly spec: Spec;
  readonly against: Against;
  readonly seed: number;
  readonly thread: number;
  readonly iterations: number;
}

/** "drop" ends the present question. */
export type Request = Question | "drop";

export type Reply =
  | { readonly kind: "plan"; readonly plan: Plan; readonly scores: Scores }
  /** The thread wants a question. `refuted` answers its last one. */
  | { readonly kind: "ready"; readonly refuted?: Scores };

/** One thread of a front: answers the coordinator's questions until it has made its moves. */
export async function answerQuestions(input: AnswerInput, link: Link<Request, Reply>): Promise<void> {
  const { spec, against, iterations } = input;
  let dropped = false;
  let reported: Scores[] = [];
  const oracle = oracleFor({
    distances: new Distances(input.geometry),
    spec,
    against,
    random: new Random(input.seed, input.thread),
    report(plan, scores) {
      if (reported.some((known) => within(known, scores))) return;
      reported = [...reported.filter((known) => !within(scores, known)), scores];
      link.send({ kind: "plan", plan, scores });
    },
    abandon(): boolean {
      dropped ||= link.receive() === "drop";
      return dropped || link.stopped() || oracle.moves >= iterations;
    },
  });
  link.send({ kind: "ready" });
  for (let request = link.wait(); request; request = link.wait()) {
    if (request === "drop") continue;
    if (request.mayProve) await loadMilpSolver();
    dropped = false;
    const steps = oracle.ask(request);
    let step = steps.next();
    while (!step.done) step = link.stopped() ? steps.return(undefined) : steps.next();
    link.send({ kind: "ready", refuted: step.value });
    if (oracle.moves >= iterations) return;
  }
}
