import { digitsApart, numberText, shortText } from "../frames/cell-text";
import { measureText, sideFact } from "../frames/summaries";
import { idAt } from "../instance/ids";
import type { InstanceData, Places } from "../instance/instance-data";
import { variantOf } from "../problems/registry";
import type { EdgePoint, Spec } from "../problems/variant";
import type { Outcome } from "../solve/outcome";
import { capitalize, escapeText } from "./text";
import type { Heading } from "./theme";
import { objectiveUnitsOf, unitsOf } from "./units";

const LONGEST_LABEL = 32;

/** A name as a legend, an axis or a map has room for it. */
export function shortLabel(name: string | number): string {
  const characters = [...String(name)];
  return escapeText(
    characters.length > LONGEST_LABEL ? `${characters.slice(0, LONGEST_LABEL - 1).join("")}…` : name,
  );
}

export function placeLabel(places: Places, position: number): string {
  return shortLabel(places.names?.[position] || idAt(places, position));
}

export function edgePointLabel(vertices: Places, { from, to, offset }: EdgePoint): string {
  return `${shortText(offset)} along ${placeLabel(vertices, from)}–${placeLabel(vertices, to)}`;
}

/** The name and the id, by which a place is opened or forbidden. */
export function placeHover(places: Places, position: number): string {
  const id = idAt(places, position);
  const name = places.names?.[position];
  return escapeText(name && name !== id ? `${name} (${id})` : id);
}

/** Such as "all-neighbor p-center, p = 8, r = 2". */
export function problemLabel(spec: Spec): string {
  const variant = variantOf(spec);
  // A radius or a share that a front found has all its digits.
  const parameters = variant
    .describe(spec)
    .replace(/\d+\.\d{7,}(?![\de])/g, (digits) => numberText(Number(digits)));
  return escapeText(`${variant.title}, ${parameters}`);
}

export function problemTitle(instance: InstanceData, spec: Spec): string {
  return `${escapeText(instance.name)}: ${problemLabel(spec)}`;
}

/** The objective and how far it is proved. */
export function verdict(instance: InstanceData, spec: Spec, outcome: Outcome, onHover = false): string {
  if (outcome.status === "infeasible") return "infeasible";
  const units = objectiveUnitsOf(instance, spec);
  const digits = digitsApart(outcome.objective, outcome.lowerBound);
  const amount = (value: number): string => (onHover ? units.exact(value) : units.amount(value, digits));
  const bound = `lower bound ${amount(outcome.lowerBound)}`;
  if (!outcome.plan) return `no plan found, ${bound}`;
  const proof = outcome.status === "optimal" ? "optimal" : bound;
  return `${measureText(spec)} ${amount(outcome.objective)}, ${proof}`;
}

export function solveHeading(instance: InstanceData, spec: Spec, outcome: Outcome): Heading {
  const aside = escapeText(sideFact(instance, spec, outcome)?.join(" ") ?? "");
  const subtitle = [capitalize(verdict(instance, spec, outcome)), aside, unitsOf(instance, spec).metric]
    .filter(Boolean)
    .join(" · ");
  return {
    title: problemTitle(instance, spec),
    subtitle,
    note: outcome.reason && escapeText(outcome.reason),
  };
}

/** The text that all have in common, if they do. */
export function sharedBy(texts: readonly string[]): string | undefined {
  return new Set(texts).size === 1 ? texts[0] : undefined;
}
