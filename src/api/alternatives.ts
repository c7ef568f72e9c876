import type { AlternativesData } from "../analysis/alternatives-data";
import { alternativesFigure } from "../figures/alternatives-figure";
import type { Figure } from "../figures/figure";
import { checkMapOptions, type MapOptions } from "../figures/map/map-options";
import { alternativesSummary, alternativesTable, siteUseTable } from "../frames/alternatives-tables";
import { type DataFrame, toFrame } from "../frames/data-frame";
import type { Summary } from "../frames/display";
import type { InstanceData } from "../instance/instance-data";
import type { Pending } from "./pending";
import { Result } from "./result";
import { Summarised } from "./summarised";

/** Different plans that are as good as the best, or nearly. */
export class Alternatives extends Summarised<AlternativesData & { readonly instance: InstanceData }> {
  /** The best first. No two have the same centers. */
  readonly results: Result[];
  /** Whether it is proved that there are no others. */
  readonly complete: boolean;
  readonly seconds: number;

  constructor(instance: InstanceData, data: AlternativesData) {
    super({ ...data, instance });
    this.results = data.outcomes.map((outcome) => new Result({ instance, spec: data.spec, outcome }));
    this.complete = data.complete;
    this.seconds = data.seconds;
  }

  /** A row per plan: its objective, its centers, and how many of them the first plan lacks. */
  table(): DataFrame {
    return toFrame(alternativesTable(this.data.instance, this.data));
  }

  /** A row per site that some plan uses: in how many plans, and in what share of them. */
  sites(): DataFrame {
    return toFrame(siteUseTable(this.data.instance, this.data));
  }

  /** A map of how often each site is used. */
  plot(options: MapOptions = {}): Figure {
    checkMapOptions("plot()", options);
    return alternativesFigure(this.data.instance, this.data, options);
  }

  protected summarise(): Summary {
    return alternativesSummary(this.data.instance, this.data);
  }
}

export type PendingAlternatives = Pending<Alternatives, "table" | "sites" | "plot">;
