import type { InstanceData } from "../instance/instance-data";
import { evaluate } from "../problems/evaluate";
import { Distances } from "../space/distances";
import { type Axes, isParameter, specAt } from "./axes";
import type { Ledger } from "./ledger";

const TICK_MS = 200;

/** The seconds by which the rescoring may be planned to end after the limit. */
export const graceOf = (timeLimit: number): number => Math.max(0.3, 0.03 * timeLimit);

/** Ends a search once scoring its points anew would take the time that is left. It times one scoring to know. */
export class AuditReserve {
  private readonly stop = new AbortController();
  private readonly timer: NodeJS.Timeout;
  private secondsPerPoint = 0;
  private timedAt = 0;

  constructor(
    private readonly instance: InstanceData,
    private readonly axes: Axes,
    private readonly ledger: Ledger,
    timeLimit: number,
  ) {
    const end = timeLimit + graceOf(timeLimit);
    this.timer = setInterval(() => {
      const count = ledger.points.length;
      if (count > 2 * this.timedAt) this.time();
      if (ledger.seconds + this.seconds > end) this.stop.abort();
    }, TICK_MS);
  }

  /** About what scoring the present points takes. */
  get seconds(): number {
    return this.ledger.points.length * this.secondsPerPoint;
  }

  get signal(): AbortSignal {
    return this.stop.signal;
  }

  dispose(): void {
    clearInterval(this.timer);
  }

  private time(): void {
    const { instance, axes, ledger } = this;
    const { plan, against } = ledger.points[ledger.points.length >> 1];
    const distances = new Distances(instance.geometry);
    const before = ledger.seconds;
    evaluate(distances, specAt(instance, axes, against), plan);
    this.secondsPerPoint = (ledger.seconds - before) * (isParameter(axes.against) ? 1 : 2);
    this.timedAt = ledger.points.length;
  }
}
