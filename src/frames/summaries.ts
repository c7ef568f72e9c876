import { openSites } from "../instance/assemble";
import { describeMetric } from "../instance/describe-metric";
import { idAt } from "../instance/ids";
import type { InstanceData, Places, Streets } from "../instance/instance-data";
import { streetsOf } from "../instance/network/on-streets";
import { coveredBy } from "../problems/covered";
import { headsOf } from "../problems/own-weighting";
import { summedBy, variantOf } from "../problems/registry";
import type { TwinPlan } from "../problems/second-preferred";
import type { Spec } from "../problems/variant";
import type { Outcome, StoppedBy } from "../solve/outcome";
import { countText, digitsApart, percentText, shortText } from "./cell-text";
import type { Summary } from "./display";
import { allCenters, centerLabel } from "./services";

const MOST_NAMED = 12;

export const STOPPED_BY: Readonly<Record<StoppedBy, string>> = {
  proof: "ended with a proof",
  time: "stopped at the time limit",
  target: "stopped at the target",
  iterations: "stopped after its iterations",
  interrupt: "interrupted",
};

/** Names such as "Austin, TX" are set apart by semicolons. */
function listText(texts: readonly string[]): string {
  const shown = texts.slice(0, MOST_NAMED).join(texts.some((text) => text.includes(",")) ? "; " : ", ");
  return texts.length > MOST_NAMED ? `${shown} and ${texts.length - MOST_NAMED} more` : shown || "none";
}

export function placeText(places: Places, position: number): string {
  const [id, name] = [String(idAt(places, position)), places.names?.[position]];
  return name && name !== id ? `${id} (${name})` : id;
}

export function placesText(places: Places, positions: readonly number[]): string {
  return listText(positions.map((position) => placeText(places, position)));
}

/** Such as "matrix, in minutes, weighted by demand". */
export function metricText(instance: InstanceData): string {
  const { name, unit } = describeMetric(instance);
  const inUnit = unit === undefined || name.endsWith(`-${unit}`) ? "" : `, in ${unit}`;
  return `${name}${inUnit}${instance.geometry.weighted ? ", weighted by demand" : ""}`;
}

const COUNTED: Readonly<Record<string, string>> = {
  centers: "number of centers",
  cost: "cost of the centers",
};

/** What the objective measures, such as "radius" or "demand left out". */
export function measureText(spec: Spec): string {
  const { measures, counts } = variantOf(spec);
  return counts ? (COUNTED[counts(spec)] ?? `${counts(spec)} ${measures}`) : measures;
}

/** A share that is not all or nothing never reads as 100% or 0%. */
export function shareText(share: number): string {
  return `${shortText(100 * share, digitsApart(100 * share, 100))}%`;
}

/** What is covered, or the mean distance, where the objective does not say it. */
export function sideFact(
  instance: InstanceData,
  spec: Spec,
  outcome: Outcome,
): readonly [label: string, value: string] | undefined {
  const covered = coveredBy(instance.geometry, spec, outcome);
  if (covered) {
    const { amount, total, by } = covered;
    const [part, whole] = [amount, total].map((value) => shortText(value, digitsApart(amount, total)));
    return ["covered", `${shareText(amount / total)} of the ${by} (${part} of ${whole})`];
  }
  if (!outcome.plan || summedBy(spec, "sum") !== 1) return undefined;
  const mean = outcome.objective / headsOf(instance.geometry) || 0;
  return ["mean", `${shortText(mean)} ${describeMetric(instance).unit ?? ""}`.trim()];
}

/** With its unit, unless it is a count or demand is a factor in it. */
function objectiveText(instance: InstanceData, spec: Spec, objective: number, digits: number): string {
  const { unit } = describeMetric(instance);
  const { regret, counts } = variantOf(spec);
  const plain = !instance.geometry.weighted && !regret && !counts;
  return unit && plain ? `${shortText(objective, digits)} ${unit}` : shortText(objective, digits);
}

export function secondsText(seconds: number): string {
  return `${seconds.toFixed(seconds < 1 ? 3 : 1)} s`;
}

/** Such as "all-neighbor p-center (p = 8, r = 2)". */
export function problemText(spec: Spec): string {
  const variant = variantOf(spec);
  return `${variant.title} (${variant.describe(spec)})`;
}

export function warningFacts({ warnings = [] }: Pick<InstanceData, "warnings">): Summary["facts"] {
  return warnings.map((warning) => ["warning", warning]);
}

function graphText({ graph, directed, snapped }: Streets): string {
  const edges = countText(graph.length.length, directed ? "one-way edge" : "edge");
  return snapped ? `${edges}; each place is moved to the nearest of ${graph.vertexCount} vertices` : edges;
}

export function instanceSummary(instance: InstanceData): Summary {
  const { clients, sites, geometry, p } = instance;
  const columns = (["demand", "capacity", "cost"] as const).filter((name) => geometry[name]);
  const streets = streetsOf(instance);
  const open = openSites(instance);
  const siteText = geometry.clientsAreSites ? "each also a site" : countText(sites.count, "site");
  return {
    title: instance.name,
    facts: [
      ["size", `${countText(clients.count, "client")}, ${siteText}`],
      ["metric", metricText(instance)],
      streets && ["graph", graphText(streets)],
      columns.length > 0 && ["data", columns.join(", ")],
      clients.crs && ["system", clients.crs.name],
      open.length > 0 && ["open", placesText(sites, open)],
      p !== undefined && ["p", String(p)],
      ...(instance.reading ?? []).map((text) => ["read", text] as const),
      ...warningFacts(instance),
    ],
  };
}

export function problemSummary(instance: InstanceData, spec: Spec): Summary {
  return {
    title: `${problemText(spec)} on ${instance.name}`,
    facts: [
      ["metric", metricText(instance)],
      spec.open.length > 0 && ["open", placesText(instance.sites, spec.open)],
      spec.forbidden.length > 0 && ["forbidden", placesText(instance.sites, spec.forbidden)],
      ...warningFacts(instance),
    ],
  };
}

export function resultSummary(instance: InstanceData, spec: Spec, outcome: Outcome): Summary {
  const { plan, status, reason, settings, objective, lowerBound, gap, seconds } = outcome;
  const { sites } = instance;
  const { title, facts } = problemSummary(instance, spec);
  const twins = (plan as TwinPlan | undefined)?.twins ?? [];
  const digits = digitsApart(objective, lowerBound);
  const settled = status === "optimal" || status === "infeasible";
  const centers = allCenters(instance, plan).map((center) =>
    center < sites.count ? placeText(sites, center) : String(centerLabel(instance, plan, center)),
  );
  return {
    title,
    facts: [
      ["status", settled ? status : `${status}, ${STOPPED_BY[outcome.stoppedBy]}`],
      reason !== undefined && ["reason", reason],
      plan && [measureText(spec), objectiveText(instance, spec, objective, digits)],
      !settled && [
        "lower bound",
        `${objectiveText(instance, spec, lowerBound, digits)}${plan ? ` (gap ${percentText(gap)})` : ""}`,
      ],
      sideFact(instance, spec, outcome),
      plan && ["centers", listText(centers)],
      plan?.hardened && ["hardened", placesText(sites, plan.hardened)],
      twins.length > 0 && ["twins", placesText(sites, twins)],
      ...(instance.reading ?? []).map((text) => ["read", text] as const),
      ...facts,
      ["run", `${secondsText(seconds)}, method ${settings.method}, seed ${settings.seed}`],
      ...warningFacts(outcome),
    ],
  };
}
