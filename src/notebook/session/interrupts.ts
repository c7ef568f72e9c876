import { getEventListeners, setMaxListeners } from "node:events";
import { PCenterError } from "../../common/errors";

/** How long a cell may go on with the plans that its interrupted solves returned. */
const GRACE_MS = 10_000;

/** The interrupt button: it asks solves to return, and gives up on a cell that has none or does not end. */
export class Interrupts {
  private controller = new AbortController();
  private cellHasSolved = false;
  private deadline = Infinity;
  private timer?: NodeJS.Timeout;
  private giveUp?: () => void;

  /** Resolves if the cell is to be abandoned. A solve left running by an earlier cell keeps its signal. */
  watchCell(): Promise<void> {
    this.cellHasSolved = false;
    return new Promise((resolve) => {
      this.giveUp = resolve;
    });
  }

  endCell(): void {
    clearTimeout(this.timer);
    this.deadline = Infinity;
    this.giveUp = undefined;
    if (this.controller.signal.aborted) this.controller = new AbortController();
  }

  signal(): AbortSignal {
    // An endless loop of solves that return at once never lets the timer fire.
    if (performance.now() > this.deadline) throw new PCenterError("The cell was interrupted.");
    this.cellHasSolved = true;
    setMaxListeners(Infinity, this.controller.signal);
    return this.controller.signal;
  }

  press(): void {
    const { signal } = this.controller;
    const isSolving = this.cellHasSolved || getEventListeners(signal, "abort").length > 0;
    const waits = isSolving && !signal.aborted;
    this.controller.abort();
    if (!this.giveUp) this.endCell();
    else if (!waits) this.giveUp();
    else {
      this.deadline = performance.now() + GRACE_MS;
      this.timer = setTimeout(this.giveUp, GRACE_MS);
    }
  }
}
