import { MessageChannel, type MessagePort, receiveMessageOnPort, type Worker } from "node:worker_threads";
import { InputError, LimitError } from "../common/errors";
import { type Assignment, type Envelope, MAIL, STOP } from "./link";
import { returnWorker, takeWorker } from "./pool";

/** How long a stopped thread may take to reach a pause before it is terminated. */
const GRACE_MS = 400;

export interface MemberEvents {
  onMessage(message: unknown): void;
  /** Called once, unless the member was stopped first. */
  onEnd(failure?: Error): void;
}

function revive({ name, message, stack }: Extract<Envelope, { kind: "failed" }>): Error {
  const type = name === "InputError" ? InputError : name === "LimitError" ? LimitError : Error;
  return Object.assign(new type(message), { stack });
}

/** One worker thread running one program, as the main thread sees it. */
export class Member {
  private readonly worker: Worker = takeWorker();
  private readonly signals = new Int32Array(new SharedArrayBuffer(8));
  private readonly port: MessagePort;
  private stopped = false;
  private released = false;
  private onRelease: (() => void) | undefined;
  private grace: NodeJS.Timeout | undefined;

  constructor(
    program: string,
    input: unknown,
    private readonly events: MemberEvents,
  ) {
    const { port1, port2 } = new MessageChannel();
    this.port = port1;
    this.worker.postMessage({ program, input, port: port2, signals: this.signals } satisfies Assignment, [
      port2,
    ]);
    this.worker.on("error", this.onDeath).on("exit", this.onExit);
    this.worker.ref();
    port1.on("message", (envelope: Envelope) => this.open(envelope));
  }

  send(message: unknown): void {
    if (this.stopped || this.released) return;
    this.port.postMessage(message);
    Atomics.add(this.signals, MAIL, 1);
    Atomics.notify(this.signals, MAIL);
  }

  /** Delivers what the thread has already sent. */
  drain(): void {
    while (!this.released) {
      const mail = receiveMessageOnPort(this.port);
      if (!mail) return;
      this.open(mail.message);
    }
  }

  /** Ends the program. Nothing more is delivered. */
  stop(): void {
    if (this.stopped || this.released) return;
    this.stopped = true;
    Atomics.store(this.signals, STOP, 1);
    Atomics.notify(this.signals, MAIL);
    this.grace = setTimeout(() => {
      // If the main thread was busy, the worker's answer may be waiting unread.
      this.drain();
      this.release(false);
    }, GRACE_MS);
  }

  /** Resolves once the thread is back in the pool, or gone. */
  whenReleased(): Promise<void> {
    return new Promise((resolve) => {
      if (this.released) resolve();
      else this.onRelease = resolve;
    });
  }

  private open(envelope: Envelope): void {
    if (envelope.kind === "done") this.release(true);
    else if (envelope.kind === "failed") this.release(false, revive(envelope));
    else if (!this.stopped) this.events.onMessage(envelope.message);
  }

  private readonly onExit = (code: number): void => {
    this.onDeath(new Error(`the thread exited with code ${code}`));
  };

  private readonly onDeath = (error: Error): void => {
    this.drain();
    this.release(false, error);
  };

  private release(reusable: boolean, failure?: Error): void {
    if (this.released) return;
    this.released = true;
    clearTimeout(this.grace);
    this.port.close();
    this.worker.off("error", this.onDeath).off("exit", this.onExit);
    if (reusable) returnWorker(this.worker);
    else void this.worker.terminate();
    this.onRelease?.();
    if (!this.stopped) this.events.onEnd(failure);
  }
}
