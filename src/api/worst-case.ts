import type { WorstCaseData } from "../analysis/worst-case";
import { type DataFrame, toFrame } from "../frames/data-frame";
import type { Summary } from "../frames/display";
import { worstCaseSummary, worstCaseTable } from "../frames/worst-case-table";
import { idAt } from "../instance/ids";
import type { Id, InstanceData } from "../instance/instance-data";
import type { Spec } from "../problems/variant";
import { Summarised } from "./summarised";

/** The failures that hurt a plan most. */
export class WorstCase extends Summarised<{ instance: InstanceData; spec: Spec; worst: WorstCaseData }> {
  /** The centers that fail, nearest to `client` first. Failures that add nothing are left out. */
  readonly failed: Id[];
  /** The client that they hurt most. */
  readonly client: Id;
  /** The radius after the failures, which is the plan's objective. */
  readonly radius: number;
  /** The radius while nothing fails. */
  readonly undisrupted: number;

  constructor(instance: InstanceData, spec: Spec, worst: WorstCaseData) {
    super({ instance, spec, worst });
    this.failed = worst.failed.map((site) => idAt(instance.sites, site));
    this.client = idAt(instance.clients, worst.client);
    this.radius = worst.cost;
    this.undisrupted = worst.undisrupted;
  }

  /** A row per client: its center and distance after the failures, and before them. */
  assignments(): DataFrame {
    return toFrame(worstCaseTable(this.data.instance, this.data.worst));
  }

  protected summarise(): Summary {
    return worstCaseSummary(this.data.instance, this.data.spec, this.data.worst);
  }
}
