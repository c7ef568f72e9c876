import { type MessagePort, receiveMessageOnPort } from "node:worker_threads";

/** Slots of the shared counters, which a busy thread can read without turning its event loop. */
export const STOP = 0;
export const MAIL = 1;

/** What a worker thread is asked to run. */
export interface Assignment {
  readonly program: string;
  readonly input: unknown;
  readonly port: MessagePort;
  readonly signals: Int32Array;
}

export type Envelope =
  | { readonly kind: "message"; readonly message: unknown }
  | { readonly kind: "done" }
  | { readonly kind: "failed"; readonly name: string; readonly message: string; readonly stack?: string };

/** A worker's line to the main thread. */
export class Link<Incoming, Outgoing> {
  private received = 0;

  constructor(
    private readonly port: MessagePort,
    private readonly signals: Int32Array,
  ) {}

  /** True once the job has ended. A thread that ignores this for long is terminated. */
  stopped(): boolean {
    return Atomics.load(this.signals, STOP) !== 0;
  }

  send(message: Outgoing): void {
    this.port.postMessage({ kind: "message", message } satisfies Envelope);
  }

  /** The next message, if there is one. Cheap when there is none. */
  receive(): Incoming | undefined {
    if (Atomics.load(this.signals, MAIL) <= this.received) return undefined;
    const mail = receiveMessageOnPort(this.port);
    if (mail) this.received++;
    return mail?.message;
  }

  /** Sleeps until the next message. Undefined once the job has ended. */
  wait(): Incoming | undefined {
    while (!this.stopped()) {
      const message = this.receive();
      if (message !== undefined) return message;
      Atomics.wait(this.signals, MAIL, this.received, 100);
    }
    return undefined;
  }
}
