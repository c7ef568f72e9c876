/** What a notebook front end can show, by MIME type. */
export interface MimeBundle {
  "text/plain": string;
  "text/html"?: string;
  "application/vnd.plotly.v1+json"?: { data: unknown[]; layout: object; config?: object };
}

/** The method by which instances, results and figures give their rich display. */
export const DISPLAY: unique symbol = Symbol.for("pcenter.display");

export interface Displayable {
  [DISPLAY](): MimeBundle;
}

/** One line that a long job keeps rewriting. */
export interface ProgressLine {
  /** Cheap to call often. `fraction` is how much of the job, or of its time, is used. */
  update(text: string, fraction: number): void;
  finish(): void;
}

/** The surroundings of a running job: a notebook kernel, the command line, or a plain script. */
export interface Host {
  /** Fires when the user interrupts the running cell or command. */
  interruptSignal?(): AbortSignal;
  startProgress?(): ProgressLine;
  display?(bundle: MimeBundle): void;
}

// On the global object, so that a second copy of the package finds the kernel too.
const HOST: unique symbol = Symbol.for("pcenter.host");
const globals = globalThis as { [HOST]?: Host };

export function setHost(host: Host | undefined): void {
  globals[HOST] = host;
}

export function currentHost(): Host {
  return globals[HOST] ?? {};
}
