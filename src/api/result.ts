import { worstCase } from "../analysis/worst-case";
import { checkKeys, quote } from "../common/checks";
import { InputError } from "../common/errors";
import type { Figure } from "../figures/figure";
import { checkMapOptions } from "../figures/map/map-options";
import { type PlanFigureOptions, planFigure } from "../figures/plan-figure";
import { progressFigure } from "../figures/progress-figure";
import { assignmentTable } from "../frames/assignment-table";
import { type DataFrame, toFrame } from "../frames/data-frame";
import type { Summary } from "../frames/display";
import { facilityTable } from "../frames/facility-table";
import { historyTable } from "../frames/outcome-tables";
import type { KeepOption } from "../frames/place-columns";
import { tripsOf } from "../frames/services";
import { resultSummary } from "../frames/summaries";
import { saveByExtension } from "../frames/write/by-extension";
import { type PlanGeoJson, planGeoJson } from "../frames/write/geojson";
import { variantOf } from "../problems/registry";
import type { Plan } from "../problems/variant";
import { ResultFields } from "./result-fields";
import {
  compareWithNominal,
  type NominalComparison,
  type NominalOptions,
  type WorstScenario,
  worstScenarioByIds,
} from "./robust-report";
import { describeProblem, documentText, type SavedDocument, toDocument } from "./saved/document";
import { WorstCase } from "./worst-case";

/** What a solve found and proved. */
export class Result extends ResultFields {
  /** A row per client: its center, the distance, and its backups where the variant has them. */
  assignments(options: KeepOption = {}): DataFrame {
    checkKeys("assignments()", options, ["keep"]);
    const { instance, spec, outcome } = this.data;
    return toFrame(
      assignmentTable(instance, spec, outcome.plan, tripsOf(instance, spec, outcome.plan), options),
    );
  }

  /** A row per center: where it is, how many clients and how much demand it serves, and how far it reaches. */
  facilities(options: KeepOption = {}): DataFrame {
    checkKeys("facilities()", options, ["keep"]);
    const { instance, spec, outcome } = this.data;
    return toFrame(
      facilityTable(instance, spec, outcome.plan, tripsOf(instance, spec, outcome.plan), options),
    );
  }

  /** A row for each better plan or bound, and one for the end. */
  history(): DataFrame {
    return toFrame(historyTable(this.data.outcome));
  }

  /** The plan: a map for latitudes and longitudes, a plane or a layout otherwise. */
  plot(options: PlanFigureOptions = {}): Figure {
    checkMapOptions("plot()", options, ["witness"]);
    if (options.witness !== undefined && typeof options.witness !== "boolean") {
      throw new InputError(`witness must be true or false, not ${quote(options.witness)}.`);
    }
    const { instance, spec, outcome } = this.data;
    return planFigure(instance, spec, outcome, options);
  }

  /** The objective and the lower bound over time. */
  plotProgress(): Figure {
    const { instance, spec, outcome } = this.data;
    return progressFigure(instance, spec, outcome);
  }

  /** All-neighbor, alpha-neighbor and hardening: the failures that hurt most, and what they do. */
  worstCase(): WorstCase {
    const { instance, spec } = this.data;
    if (variantOf(spec).regret) throw new InputError("A robust plan has no failures. Use worstScenario().");
    return new WorstCase(instance, spec, worstCase(instance, spec, this.planFor("worstCase()")));
  }

  /** Robust: the demands and distances that cause the largest regret. Undefined where the regret is 0. */
  worstScenario(): WorstScenario | undefined {
    return worstScenarioByIds(this.data.instance, this.data.spec, this.planFor("worstScenario()"));
  }

  /** Robust: solves for the nominal data, and gives both plans' radius and regret and the price of robustness. */
  async againstNominal(options: NominalOptions = {}): Promise<NominalComparison> {
    return compareWithNominal(this.data.instance, this.data.spec, this.planFor("againstNominal()"), options);
  }

  /** Centers, clients and assignments for a GIS. It needs latitudes and longitudes, or a known coordinate system. */
  toGeoJSON(): PlanGeoJson {
    return planGeoJson(this.data.instance, this.data.spec, this.planFor("toGeoJSON()"));
  }

  /** The versioned JSON that `save` writes and `loadResult` reads. */
  toJSON(): SavedDocument {
    const { instance, spec, outcome } = this.data;
    const fields = { problem: describeProblem(instance, spec), ...this };
    return toDocument("result", instance, fields, { spec, outcome });
  }

  /** Writes a .json file for `loadResult`, or the plan as .geojson, atomically. Returns the path. */
  save(path: string): string {
    return saveByExtension(path, {
      ".json": () => documentText(this.toJSON()),
      ".geojson": () => JSON.stringify(this.toGeoJSON()),
    });
  }

  protected summarise(): Summary {
    const { instance, spec, outcome } = this.data;
    return resultSummary(instance, spec, outcome);
  }

  private planFor(call: string): Plan {
    const { plan, status, reason = "" } = this.data.outcome;
    if (plan) return plan;
    throw new InputError(`${call} needs a plan, and this result is "${status}". ${reason}`.trim());
  }
}
