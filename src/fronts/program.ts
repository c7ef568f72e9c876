import type { Link } from "../runtime/link";
import { type AnswerInput, answerQuestions, type Reply, type Request } from "./answer";
import { lowerTotals, type TotalReply, type TotalsInput } from "./total/lower-totals";

/** One thread of a front, or of the tie-break that follows it. */
export function frontProgram(input: AnswerInput | TotalsInput, link: Link<unknown, unknown>): Promise<void> {
  return input.job === "answer"
    ? answerQuestions(input, link as Link<Request, Reply>)
    : lowerTotals(input, link as Link<never, TotalReply>);
}
