import { setTimeout as sleep } from "node:timers/promises";
import { currentHost } from "../common/host";
import { Member } from "./member";

/** setTimeout fires at once beyond this. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const HAND_OVER_MS = 30;

export interface Crew<ToWorker> {
  send(member: number, message: ToWorker): void;
  broadcast(message: ToWorker, except?: number): void;
  /** Ends the job now. No more messages are delivered. */
  dismiss(): void;
}

export interface CrewJob<ToWorker, FromWorker> {
  /** Its name in the worker's list of programs. */
  readonly program: string;
  /** One thread per input. */
  readonly inputs: readonly unknown[];
  /** Seconds. */
  readonly timeLimit: number;
  /** The host's interrupt is watched as well. */
  readonly signal?: AbortSignal;
  onMessage(message: FromWorker, member: number, crew: Crew<ToWorker>): void;
  /** A thread has returned or died. The others go on. */
  onMemberEnd?(member: number, failure: Error | undefined, crew: Crew<ToWorker>): void;
}

export interface CrewEnding {
  /** "finished" means that every thread returned or died. */
  readonly cause: "finished" | "dismissed" | "time" | "interrupt";
  readonly failures: readonly Error[];
}

/** The caller's signal and the host's, whichever exist. */
export function interruptSignals(signal?: AbortSignal): AbortSignal[] {
  return [signal, currentHost().interruptSignal?.()].filter((found) => found !== undefined);
}

/** Gives the threads a moment to return to the pool, or the caller's next job would start new ones. */
async function handOver(members: readonly Member[]): Promise<void> {
  const patience = sleep(HAND_OVER_MS, undefined, { ref: false });
  await Promise.race([patience, Promise.all(members.map((member) => member.whenReleased()))]);
}

/** Runs one program on several threads. It returns when the job ends, without waiting for a busy thread. */
export function runCrew<ToWorker, FromWorker>(job: CrewJob<ToWorker, FromWorker>): Promise<CrewEnding> {
  const signals = interruptSignals(job.signal);
  const failures: Error[] = [];
  if (signals.some((signal) => signal.aborted)) return Promise.resolve({ cause: "interrupt", failures });
  if (job.timeLimit <= 0) return Promise.resolve({ cause: "time", failures });

  return new Promise((resolve, reject) => {
    const members: Member[] = [];
    let running = job.inputs.length;
    let ending: CrewEnding | undefined;
    let cutBy: "time" | "interrupt" | undefined;
    const close = (): void => {
      clearTimeout(timer);
      for (const signal of signals) signal.removeEventListener("abort", interrupt);
      for (const member of members) member.stop();
    };
    const end = (cause: CrewEnding["cause"]): void => {
      close();
      ending ??= { cause: cause === "finished" ? (cutBy ?? cause) : cause, failures };
      const first = ending;
      void handOver(members).then(() => resolve(first));
    };
    const cutShort = (cause: "time" | "interrupt"): void => {
      cutBy = cause;
      for (const member of members) member.drain();
      end(cause);
    };
    const guarded = (action: () => void): void => {
      try {
        action();
      } catch (error) {
        close();
        reject(error);
      }
    };
    const interrupt = (): void => cutShort("interrupt");
    const timer = setTimeout(() => cutShort("time"), Math.min(1000 * job.timeLimit, LONGEST_TIMER_MS));
    for (const signal of signals) signal.addEventListener("abort", interrupt);

    const crew: Crew<ToWorker> = {
      send: (member, message) => members[member].send(message),
      broadcast(message, except) {
        for (const [index, member] of members.entries()) if (index !== except) member.send(message);
      },
      dismiss: () => end("dismissed"),
    };
    const hire = (input: unknown, index: number): Member =>
      new Member(job.program, input, {
        onMessage: (message) => guarded(() => job.onMessage(message as FromWorker, index, crew)),
        onEnd(failure) {
          if (failure) failures.push(failure);
          guarded(() => job.onMemberEnd?.(index, failure, crew));
          if (--running === 0) end("finished");
        },
      });
    guarded(() => {
      for (const [index, input] of job.inputs.entries()) members.push(hire(input, index));
    });
  });
}
