import { robustReport, type WorstScenario as ScenarioData, worstScenario } from "../analysis/robust-report";
import { checkKeys } from "../common/checks";
import { InputError } from "../common/errors";
import type { Figure } from "../figures/figure";
import { checkMapOptions, type MapOptions } from "../figures/map/map-options";
import { nominalFigure } from "../figures/nominal-figure";
import { idAt } from "../instance/ids";
import type { Id, InstanceData } from "../instance/instance-data";
import { variantOf } from "../problems/registry";
import type { RobustSpec } from "../problems/robust";
import type { Plan, Spec } from "../problems/variant";
import type { SolverOptions } from "../solve/options";

/** The scenario of the largest regret: one client at its high ends, and all else at the low ends. */
export interface WorstScenario
  extends Omit<ScenarioData, "client" | "center" | "slowed" | "hindsightCenters"> {
  readonly client: Id;
  /** The center that serves the client in this scenario. */
  readonly center: Id;
  /** The centers to which the client's distance is at its high end. */
  readonly slowed: Id[];
  /** A plan whose radius is `hindsightRadius`. */
  readonly hindsightCenters: Id[];
}

/** A radius is the largest demand × distance on the nominal data. */
export interface PlanUnderNominal {
  readonly centers: Id[];
  readonly radius: number;
  readonly regret: number;
}

export interface NominalComparison {
  readonly robust: PlanUnderNominal;
  /** The best plan found for the nominal data. */
  readonly nominal: PlanUnderNominal;
  /** The price of robustness: by what share the robust plan's radius exceeds the nominal plan's. */
  readonly price: number;
  /** Whether the nominal plan is proved optimal. */
  readonly proved: boolean;
  /** Maps of the two plans on the nominal data. */
  plot(options?: MapOptions): Figure;
}

export type NominalOptions = Pick<SolverOptions, "timeLimit" | "seed" | "threads" | "signal">;

function robustSpec(spec: Spec, call: string): RobustSpec {
  if (variantOf(spec).regret) return spec as RobustSpec;
  throw new InputError(`${call} needs a robust problem, not the ${variantOf(spec).title}.`);
}

function siteIds({ sites }: InstanceData, positions: readonly number[]): Id[] {
  return positions.map((site) => idAt(sites, site));
}

export function worstScenarioByIds(
  instance: InstanceData,
  spec: Spec,
  plan: Plan,
): WorstScenario | undefined {
  const scenario = worstScenario(instance, robustSpec(spec, "worstScenario()"), plan);
  return (
    scenario && {
      ...scenario,
      client: idAt(instance.clients, scenario.client),
      center: idAt(instance.sites, scenario.center),
      slowed: siteIds(instance, scenario.slowed),
      hindsightCenters: siteIds(instance, scenario.hindsightCenters),
    }
  );
}

export async function compareWithNominal(
  instance: InstanceData,
  spec: Spec,
  plan: Plan,
  options: NominalOptions,
): Promise<NominalComparison> {
  checkKeys("againstNominal()", options, ["timeLimit", "seed", "threads", "signal"]);
  const robust = robustSpec(spec, "againstNominal()");
  const report = await robustReport(instance, robust, plan, options);
  const { nominal, price, regret, nominalRadius } = report;
  if (!nominal || price === undefined) {
    throw new InputError(
      `againstNominal() found no plan that serves every client on the nominal data of ${instance.name}.`,
    );
  }
  const comparison: NominalComparison = {
    robust: { centers: siteIds(instance, plan.centers), radius: nominalRadius, regret },
    nominal: { centers: siteIds(instance, nominal.centers), radius: nominal.radius, regret: nominal.regret },
    price,
    proved: nominal.proved,
    plot: (map = {}) =>
      nominalFigure(instance, robust, plan, { ...report, nominal, price }, checkMapOptions("plot()", map)),
  };
  // Not enumerable, so that the comparison prints, copies and compares as plain data.
  return Object.defineProperty(comparison, "plot", { enumerable: false });
}
